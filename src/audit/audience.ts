// Which browsers load a script. A page may have one set for engines with modules, and one for the rest.
import path from "node:path";
import { featureNamed } from "../catalogue/features.js";
import { parseBrowser, browsersWithout } from "../config/targets/browser.js";
import { isPage } from "../parse/embedded-scripts.js";
import { isModuleScript, type ScriptElement, scriptElements } from "../parse/script-elements.js";
import { memoize } from "../util/memoize.js";
import { once } from "../util/once.js";
import { readManifest } from "../util/package-json.js";
import { isFile } from "../util/paths.js";
import { fileAt, type Linked, type Links } from "./links.js";
import type { Problem } from "./problem.js";

/** Tells by a browser's id whether it loads the script. */
export type Audience = (browser: string) => boolean;

const EVERYONE: Audience = () => true;

/** A browser on which there is no data is in every audience. */
function audienceBy(featureName: string, hasIt: boolean): Audience {
  const feature = featureNamed(featureName);
  return (id) => {
    const browser = parseBrowser(id);
    if (!feature || !browser.engine) return true;
    return (browsersWithout(feature, [browser]).length === 0) === hasIt;
  };
}

/** It loads what an engine without modules runs instead. */
export const standsInForModules = ({ attributes }: ScriptElement): boolean =>
  attributes.has("nomodule") && (attributes.has("src") || attributes.has("data-src"));

/** Gives the audience of each of a page's scripts. */
export function audiencesIn(
  page: string,
  scripts: ScriptElement[]
): (script: ScriptElement) => Audience {
  const decisive = once(() => featureThatDecides(page));
  // With nothing in their place, the modules are all that any browser is meant to run.
  const hasTwoSets = scripts.some(standsInForModules);
  return (script) => {
    if (script.attributes.has("nomodule")) return audienceBy(decisive(), false);
    return isModuleScript(script) && hasTwoSets ? audienceBy(decisive(), true) : EVERYONE;
  };
}

/** @vitejs/plugin-legacy also sends an engine to the other set if it fails a test of later syntax. */
function featureThatDecides(page: string): string {
  if (!page.includes("__vite_is_modern_browser")) return "module-scripts";
  return page.includes("import.meta.resolve") ? "import-meta-resolve" : "import-meta";
}

/** Gives the audience of each file of a build. A file that no page is seen to load is for everyone. */
export function audienceFinder<File extends Linked>(
  files: File[],
  links: () => Links<File>
): (file: File) => Audience {
  const byFile = once(() => audiencesOfFiles(files, links));
  const polyfillsIn = memoize(polyfillsOfNext);
  return (file) => {
    const [distDir] = file.filename.split(path.normalize("/static/chunks/"));
    if (polyfillsIn(distDir).includes(file.filename)) return audienceBy("module-scripts", false);
    const audiences = [...(byFile().get(file) ?? [EVERYONE])];
    return (browser) => audiences.some((audience) => audience(browser));
  };
}

function audiencesOfFiles<File extends Linked>(
  files: File[],
  links: () => Links<File>
): Map<File, Set<Audience>> {
  const byFile = new Map<File, Set<Audience>>();
  const pages = files.filter(({ filename }) => isPage(filename));
  if (!pages.some((page) => /nomodule/i.test(page.text()))) return byFile;
  // A site's pages load the same few scripts, and each of those is followed once.
  const followed = new Set<string>();

  function spread(file: File, audience: Audience): void {
    const known = byFile.get(file) ?? new Set();
    if (known.has(audience)) return;
    byFile.set(file, known.add(audience));
    const { now = [], later = [] } = links().get(file) ?? {};
    for (const next of [...now, ...later]) spread(next, audience);
  }

  for (const page of pages) {
    const text = page.text();
    const scripts = scriptElements(text, true);
    const audienceOf = audiencesIn(text, scripts);
    const hasTwoSets = scripts.some(standsInForModules);
    for (const script of scripts) {
      const file = fileAt(script.attributes.get("src") ?? "", page, files);
      const key = [
        file?.filename,
        isModuleScript(script),
        standsInForModules(script),
        hasTwoSets
      ].join();
      if (file && !followed.has(key)) spread(file, audienceOf(script));
      followed.add(key);
    }
  }
  return byFile;
}

/** Next's server writes its pages on demand, and loads these files under `nomodule`. */
function polyfillsOfNext(distDir: string): string[] {
  const manifest = path.join(distDir, "build-manifest.json");
  const listed: unknown = isFile(manifest) && Reflect.get(readManifest(manifest), "polyfillFiles");
  return Array.isArray(listed) ? listed.map((name) => path.join(distDir, String(name))) : [];
}

/** The problems that some browser of the audience has, each with those browsers alone. */
export function seenBy(audience: Audience, problems: Problem[]): Problem[] {
  return problems.flatMap((problem) => {
    const browsers = problem.browsers.filter(audience);
    // One with no browsers is a call that `include` asks to have guarded.
    return browsers.length > 0 || problem.browsers.length === 0 ? { ...problem, browsers } : [];
  });
}
