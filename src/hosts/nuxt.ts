import path from "node:path";
import type { Options } from "../config/options.js";
import { validateOptions } from "../config/validate-options.js";
import { StringPonyfillsError } from "../util/error.js";
import { isFile } from "../util/paths.js";
import { Build } from "./common/build.js";
import { guardScript } from "./common/inline-scripts.js";
import { guardPagesIn, policiesIn } from "./frameworks/pages.js";
import { Website, type Template } from "./frameworks/website.js";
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
    guardPagesIn(folder, website.client?.build ?? build, routeRules);
    const output = {
      folders: [folder],
      publicDir: path.resolve(root, dir.public),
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
  const policies = policiesIn(build.root) + JSON.stringify(options.routeRules);
  const elements: string[] = [];
  for (const script of options.app.head.script ?? []) {
    for (const key of ["innerHTML", "textContent"] as const) {
      const code = script[key];
      if (typeof code !== "string" || /json|importmap/.test(script.type ?? "")) continue;
      script[key] = guardScript({ code, filename, lang: "js" }, build, policies);
      elements.push(`<script>${String(script[key])}</script>`);
    }
  }
  return { filename, html: elements.join("\n") };
}
