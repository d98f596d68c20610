// SvelteKit ends a build by calling its adapter, and only the adapter knows the final folder.
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { ResolvedConfig } from "vite";
import { isFile } from "../../util/paths.js";
import { readText } from "../../util/read-file.js";
import type { Build } from "../common/build.js";
import { guardInlineScripts } from "../common/inline-scripts.js";
import { type Folder, guardPagesIn, policiesIn } from "./pages.js";
import { Website, type Template } from "./website.js";

/** The part of SvelteKit's `Builder` that an adapter writes a website with. */
interface KitBuilder {
  routes: { prerender: unknown }[];
  writeClient(folder: string): string[];
  writePrerendered(folder: string): string[];
  generateFallback(file: string): Promise<void>;
}

interface KitConfig {
  adapter?: { adapt(builder: KitBuilder): unknown };
  csp: unknown;
  files: { appTemplate: string; assets: string };
  outDir: string;
}

export function svelteKitIn({ plugins }: ResolvedConfig): KitConfig | undefined {
  const plugin = plugins.find(({ name }) => name === "vite-plugin-sveltekit-setup");
  const { options } = (plugin?.api ?? {}) as { options?: KitConfig & { kit?: KitConfig } };
  // Before SvelteKit 3, they are under `kit`.
  return options && ("outDir" in options ? options : (options as { kit?: KitConfig }).kit);
}

/** SvelteKit may resolve its config several times for one build. */
const websitesByRoot = new Map<string, Website>();
const joined = new WeakSet<KitConfig>();

/** Undefined without an adapter, as then nothing is written after the bundler. */
export function joinSvelteKit(kit: KitConfig, build: Build): Website | undefined {
  const { adapter } = kit;
  if (!adapter) return undefined;
  const website = websitesByRoot.get(build.root) ?? new Website(build.root);
  websitesByRoot.set(build.root, website);
  if (joined.has(kit)) return website;
  joined.add(kit);

  const templates = guardTemplate(kit, build);
  const output = path.resolve(build.root, kit.outDir, "output");
  const prerendered = { path: path.join(output, "prerendered") };
  kit.adapter = {
    ...adapter,
    async adapt(builder) {
      guardPagesIn(prerendered, build, kit.csp);
      const written: Folder[] = [];
      await adapter.adapt(watching(builder, written));
      await website.summarize(
        {
          folders:
            written.length > 0 ? written : [{ path: path.join(output, "client") }, prerendered],
          publicDir: path.resolve(build.root, kit.files.assets),
          templates,
          rendersOnDemand: builder.routes.some(({ prerender }) => prerender !== true)
        },
        (summary) => console.info(`string-ponyfills: ${summary}`)
      );
    }
  };
  return website;
}

/** Has SvelteKit read a guarded copy of app.html, which then serves pages on demand too. */
function guardTemplate(kit: KitConfig, build: Build): Template[] {
  const filename = path.resolve(build.root, kit.files.appTemplate);
  if (!isFile(filename)) return [];
  const code = readText(filename);
  const policies = policiesIn(build.root) + JSON.stringify(kit.csp);
  const html = guardInlineScripts({ code, filename }, build, { policies });
  if (html !== code) {
    kit.files.appTemplate = path.resolve(build.root, kit.outDir, "string-ponyfills/app.html");
    mkdirSync(path.dirname(kit.files.appTemplate), { recursive: true });
    writeFileSync(kit.files.appTemplate, html);
  }
  return [{ filename, html }];
}

/** A builder that also notes, in `written`, what it writes for browsers. */
function watching(builder: KitBuilder, written: Folder[]): KitBuilder {
  function note(folder: string, names: string[]): string[] {
    written.push({ path: path.resolve(folder), names });
    return names;
  }
  return Object.assign(Object.create(builder) as KitBuilder, {
    writeClient: (folder: string) => note(folder, builder.writeClient(folder)),
    writePrerendered: (folder: string) => note(folder, builder.writePrerendered(folder)),
    async generateFallback(file: string) {
      await builder.generateFallback(file);
      note(path.dirname(file), [path.basename(file)]);
    }
  });
}
