import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Plugin } from "vite";
import type { Options } from "../config/options.js";
import { validateOptions } from "../config/validate-options.js";
import { scriptElements } from "../parse/script-elements.js";
import { isFile } from "../util/paths.js";
import { readText } from "../util/read-file.js";
import { Build } from "./common/build.js";
import { guardScript } from "./common/inline-scripts.js";
import { guardPagesIn, policiesIn } from "./frameworks/pages.js";
import { Website, type Template } from "./frameworks/website.js";
import { vitePlugins } from "./vite/plugins.js";

/** The part of an `AstroIntegration` that this one is. Astro's own types need not be installed. */
export interface Integration {
  name: string;
  hooks: {
    "astro:config:setup"(context: {
      config: AstroConfig;
      updateConfig(config: object): unknown;
    }): void;
    "astro:config:done"(context: { config: AstroConfig; buildOutput?: string }): void;
    "astro:build:done"(context: { dir: URL; logger: { info(text: string): void } }): Promise<void>;
  };
}

interface AstroConfig {
  root: URL;
  publicDir: URL;
  adapter?: unknown;
  security?: object;
  experimental?: object;
}

/** Astro keeps the script that hydrates its islands as a text, and writes that into each page. */
const OWN_SCRIPT = /astro-island\.prebuilt\.js$/;

/** The integration for Astro. */
export default function stringPonyfills(options: Options = {}): Integration {
  validateOptions(options);
  const templates = new Map<string, Template>();
  let website: Website;
  let config: AstroConfig;
  let build: Build;

  /** Astro then hashes each inline script as it was before any plugin. */
  const hasPolicy = (): boolean =>
    [config.security, config.experimental].some((part) => part && Reflect.get(part, "csp"));

  async function transform(_: string, id: string): Promise<string | undefined> {
    if (id.endsWith(".astro")) templates.set(id, { filename: id, html: inlineScriptsOf(id) });
    if (!OWN_SCRIPT.test(id)) return undefined;
    const { default: code } = (await import(pathToFileURL(id).href)) as { default: string };
    const script = { code, filename: id };
    const served = hasPolicy() ? code : guardScript(script, build, policiesIn(website.root));
    templates.set(id, { filename: id, html: `<script>${served}</script>` });
    return `export default ${JSON.stringify(served)};`;
  }
  const pagesPlugin: Plugin = {
    name: "string-ponyfills:astro",
    apply: "build",
    transform: { filter: { id: [/\.astro$/, OWN_SCRIPT] }, handler: transform }
  };

  return {
    name: "string-ponyfills",
    hooks: {
      "astro:config:setup"(context) {
        website = new Website(path.resolve(fileURLToPath(context.config.root)));
        build = new Build(options, { root: website.root });
        context.updateConfig({
          vite: { plugins: [...vitePlugins(options, website), pagesPlugin] }
        });
      },
      "astro:config:done"(context) {
        ({ config } = context);
      },
      async "astro:build:done"({ dir, logger }) {
        // A website with no island has no build for browsers.
        website.client ??= { build };
        const folder = { path: path.resolve(fileURLToPath(dir)) };
        if (!hasPolicy()) guardPagesIn(folder, website.client.build, undefined);
        const output = {
          folders: [folder],
          publicDir: fileURLToPath(config.publicDir),
          templates: [...templates.values()],
          rendersOnDemand: Boolean(config.adapter)
        };
        await website.summarize(output, (summary) => logger.info(summary));
      }
    }
  };
}

/** Astro bundles a script only if it has no attribute but `src`. */
function inlineScriptsOf(component: string): string {
  const code = isFile(component) ? readText(component) : "";
  return scriptElements(code, false)
    .filter(({ attributes }) => attributes.size > 0 && !attributes.has("src"))
    .map(({ start, end, attributes }) => {
      return `<script type="${attributes.get("type") ?? ""}">${code.slice(start, end)}</script>`;
    })
    .join("\n");
}
