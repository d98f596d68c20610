// Which browsers load a script. A page may have one set for engines with modules, and one for the rest.
import path from "node:path";
import { featureNamed } from "../catalogue/features.js";
import { parseBrowser, browsersWithout } from "../config/targets/browser.js";
import { isModuleScript, type ScriptElement, scriptElements } from "../parse/script-elements.js";
import { memoize } from "../util/memoize.js";
import { once } from "../util/once.js";
import { readManifest } from "../util/package-json.js";
import { isFile } from "../util/paths.js";
import type { Links } from "./links.js";
import { type Paged, scriptsOfPage } from "./page-scripts.js";

/** Tells by a browser's id whether it loads the script. */
export type Audience = (browser: string) => boolean;

export const EVERYONE: Audience = () => true;

interface Audiences {
  withModules: Audience;
  withoutModules: Audience;
}

/** A browser on which there is no data is in both. */
const audiencesBy = memoize((featureName: string): Audiences => {
  const feature = featureNamed(featureName);
  const lacksIt = memoize((id: string) => {
    const browser = parseBrowser(id);
    return feature && browser.engine ? browsersWithout(feature, [browser]).length > 0 : undefined;
  });
  return {
    withModules: (id) => lacksIt(id) !== true,
    withoutModules: (id) => lacksIt(id) !== false
  };
});

/** It loads what an engine without modules runs instead. */
export const standsInForModules = ({ attributes }: ScriptElement): boolean =>
  attributes.has("nomodule") && (attributes.has("src") || attributes.has("data-src"));

/** @vitejs/plugin-legacy also sends an engine to the other set if it fails a test of later syntax. */
export function audiencesOfPage(page: string): Audiences {
  if (!page.includes("__vite_is_modern_browser")) return audiencesBy("module-scripts");
  return audiencesBy(page.includes("import.meta.resolve") ? "import-meta-resolve" : "import-meta");
}

/** Gives the audience of each script of a build. One that no page is seen to load is for everyone. */
export function audienceFinder<File extends Paged<File>>(
  files: File[],
  links: () => Links<File>
): (script: File) => Audience {
  const byScript = once(() => audiencesOfScripts(files, links));
  const polyfillsIn = memoize(polyfillsOfNext);
  return (script) => {
    const [distDir] = script.filename.split(path.normalize("/static/chunks/"));
    if (polyfillsIn(distDir).includes(script.filename))
      return audiencesBy("module-scripts").withoutModules;
    const audiences = [...(byScript().get(script) ?? [EVERYONE])];
    return audiences.includes(EVERYONE) ? EVERYONE : (id) => audiences.some((loads) => loads(id));
  };
}

function audiencesOfScripts<File extends Paged<File>>(
  files: File[],
  links: () => Links<File>
): Map<File, Set<Audience>> {
  const byScript = new Map<File, Set<Audience>>();
  const pages = files.filter(({ inline }) => inline);
  if (!pages.some((page) => /nomodule/i.test(page.text()))) return byScript;

  function spread(script: File, audience: Audience): void {
    const known = byScript.get(script) ?? new Set();
    if (known.has(audience)) return;
    byScript.set(script, known.add(audience));
    const { now = [], later = [] } = links().get(script) ?? {};
    for (const next of [...now, ...later]) spread(next, audience);
  }

  for (const page of pages) {
    const text = page.text();
    const elements = scriptElements(text, true);
    const { withModules, withoutModules } = audiencesOfPage(text);
    // With nothing in their place, the modules are all that any browser is meant to run.
    const ofModules = elements.some(standsInForModules) ? withModules : EVERYONE;
    for (const { element, script } of scriptsOfPage(page, elements, files)) {
      if (element.attributes.has("nomodule")) spread(script, withoutModules);
      else spread(script, isModuleScript(element) ? ofModules : EVERYONE);
    }
  }
  return byScript;
}

/** Next's server writes its pages on demand, and loads these files under `nomodule`. */
function polyfillsOfNext(distDir: string): string[] {
  const manifest = path.join(distDir, "build-manifest.json");
  const listed: unknown = isFile(manifest) && Reflect.get(readManifest(manifest), "polyfillFiles");
  return Array.isArray(listed) ? listed.map((name) => path.join(distDir, String(name))) : [];
}
