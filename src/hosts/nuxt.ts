import path from "node:path";
import type { Options } from "../config/options.js";
import { validateOptions } from "../config/validate-options.js";
import { pinFinder } from "../finish/pinned-scripts.js";
import { isJavaScriptType } from "../parse/embedded-scripts.js";
import { StringPonyfillsError } from "../util/error.js";
import { isFile } from "../util/paths.js";
import { Build } from "./common/build.js";
import { asElement, type Template } from "./frameworks/templates.js";
import { Website } from "./frameworks/website.js";
import { vitePlugins } from "./vite/plugins.js";

/** The part of Nuxt that this module uses. */
interface Nuxt {
  options: {
    rootDir: string;
    dev: boolean;
    builder?: unknown;
    dir: { public: string };
    app: { head: { script?: HeadScript[] } };
    routeRules?: unknown;
  };
  hook(name: "vite:extend", run: (context: { config: { plugins?: unknown[] } }) => void): void;
  hook(name: "nitro:build:public-assets", run: (nitro: Nitro) => Promise<void>): void;
}

interface Nitro {
  options: { static?: boolean; output: { publicDir: string } };
}

interface HeadScript {
  type?: string;
  innerHTML?: unknown;
  textContent?: unknown;
}

/** The module for Nuxt. */
export default function stringPonyfills(options: Options | undefined, given: object): void {
  options ??= {};
  validateOptions(options);
  const nuxt = given as Nuxt;
  const { rootDir: root, builder, dev, dir, routeRules } = nuxt.options;
  if (/webpack|rspack|rsbuild/.test(String(builder)))
    throw new StringPonyfillsError(
      "string-ponyfills/nuxt needs Nuxt's Vite builder. With another, add string-ponyfills/webpack or string-ponyfills/rspack to that builder's plugins."
    );
  const website = new Website(path.resolve(root));
  nuxt.hook("vite:extend", ({ config }) => {
    config.plugins = [...(config.plugins ?? []), ...vitePlugins(options, website)];
  });
  if (dev) return;

  const build = new Build(options, { root: website.root });
  const templates = [guardHead(nuxt, build)];
  nuxt.hook("nitro:build:public-assets", async (nitro) => {
    const folder = { path: nitro.options.output.publicDir };
    const publicDir = path.resolve(root, dir.public);
    website.finish(folder, { publicDir, configured: routeRules });
    const output = {
      folders: [folder],
      publicDir,
      templates,
      rendersOnDemand: !nitro.options.static
    };
    await website.summarize(output, (summary) => console.info(`string-ponyfills: ${summary}`));
  });
}

/** The scripts of `app.head` go into every page, also into those that a server writes on demand. */
function guardHead({ options }: Nuxt, build: Build): Template {
  const configs = ["ts", "js", "mjs"].map((ending) =>
    path.join(build.root, `nuxt.config.${ending}`)
  );
  const filename = configs.find(isFile) ?? configs[0];
  const configured = [options.routeRules, options.app.head];
  const finisher = build.finisher(pinFinder({ root: build.root, configured }));
  const elements: string[] = [];
  for (const script of options.app.head.script ?? []) {
    for (const key of ["innerHTML", "textContent"] as const) {
      const code = script[key];
      if (typeof code !== "string" || !isJavaScriptType(script.type)) continue;
      const served = finisher.guardInlineScript({ code, filename, lang: "js" });
      script[key] = served;
      elements.push(asElement(served, script.type));
    }
  }
  return { filename, html: elements.join("\n") };
}
