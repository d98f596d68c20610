import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Plugin, UserConfig } from "vite";
import type { Options } from "../config/options.js";
import { validateOptions } from "../config/validate-options.js";
import { pinFinder } from "../finish/pinned-scripts.js";
import { Build } from "./common/build.js";
import { asElement, type Template } from "./frameworks/templates.js";
import { Website } from "./frameworks/website.js";
import { vitePlugins } from "./vite/plugins.js";
import { ASTRO_PLUGIN } from "./vite/targets.js";

/** The part of an `AstroIntegration` that this one is. Astro's own types need not be installed. */
export interface Integration {
  name: string;
  hooks: {
    "astro:config:setup"(context: {
      config: AstroConfig;
      updateConfig(config: object): unknown;
    }): void;
    "astro:config:done"(context: { config: AstroConfig; buildOutput?: string }): void;
    "astro:build:generated"(context: { dir: URL }): void;
    "astro:build:done"(context: { dir: URL; logger: { info(text: string): void } }): Promise<void>;
  };
}

interface AstroConfig {
  root: URL;
  publicDir: URL;
  adapter?: unknown;
  vite?: object;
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
  let hasServer: boolean;

  /** Astro then hashes each inline script as it was before any plugin. */
  const hasPolicy = (): boolean =>
    [config.security, config.experimental].some((part) => part && Reflect.get(part, "csp"));

  async function guardOwnScript(_: string, id: string): Promise<string | undefined> {
    if (!OWN_SCRIPT.test(id)) return undefined;
    const { default: code } = (await import(pathToFileURL(id).href)) as { default: string };
    const finisher = build.finisher(pinFinder({ root: website.root }));
    const served = hasPolicy() ? code : finisher.guardInlineScript({ code, filename: id });
    templates.set(id, { filename: id, html: asElement(served) });
    return `export default ${JSON.stringify(served)};`;
  }
  const pagesPlugin: Plugin = {
    name: ASTRO_PLUGIN,
    apply: "build",
    transform: { filter: { id: OWN_SCRIPT }, handler: guardOwnScript },
    // Astro puts "esnext" in the place of the target that the summary advises.
    configEnvironment(name, environment) {
      const { target } = (config.vite as UserConfig).environments?.client?.build ?? {};
      if (name === "client" && target) environment.build = { ...environment.build, target };
    }
  };

  const folderAt = (dir: URL): { path: string } => ({ path: path.resolve(fileURLToPath(dir)) });
  function finish({ dir }: { dir: URL }): void {
    // A website with no island has no build for browsers.
    website.client ??= { build };
    if (!hasPolicy()) website.finish(folderAt(dir), { publicDir: fileURLToPath(config.publicDir) });
  }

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
        hasServer = context.buildOutput
          ? context.buildOutput === "server"
          : Boolean(config.adapter);
      },
      // An adapter copies the pages in the last hook, and Astro skips this one if it has written none.
      "astro:build:generated": finish,
      async "astro:build:done"({ dir, logger }) {
        finish({ dir });
        const output = {
          folders: [folderAt(dir)],
          publicDir: fileURLToPath(config.publicDir),
          templates: [...templates.values()],
          rendersOnDemand: hasServer
        };
        await website.summarize(output, (summary) => logger.info(summary));
      }
    }
  };
}
