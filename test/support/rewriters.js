import { createRequire } from "node:module";
import path from "node:path";
import { findSites, transform } from "string-ponyfills";
import plugin from "string-ponyfills/babel";
import { REPO } from "./realm.js";
import { rewriteWithSwc } from "./swc-plugin.js";

/** `npm run test:babel8` points this at another install of Babel. */
const requireBabel = createRequire(path.resolve(REPO, process.env.BABEL_FOLDER ?? ".", "index.js"));

export const babel = requireBabel("@babel/core");
export const preset = (name) => requireBabel.resolve(`@babel/preset-${name}`);

export function runBabel(code, options, babelOptions) {
  return babel.transformSync(code, {
    configFile: false,
    babelrc: false,
    plugins: [[plugin, options]],
    ...babelOptions
  });
}

function syntaxOf(filename) {
  if (/\.[cm]?ts$/.test(filename)) return ["typescript", "decorators-legacy"];
  return filename.endsWith(".tsx") ? ["typescript", "jsx"] : ["jsx", "decorators"];
}

/** The three ways to rewrite, behind one signature. Each gives `{ code, map, sites }`. */
export const rewriters = {
  babel(source, { filename = "input.js", sourceType, root = REPO, ...options } = {}) {
    const { code, map, metadata } = runBabel(
      source,
      { targets: "ie 11", ...options },
      {
        cwd: root,
        filename,
        sourceType,
        sourceMaps: true,
        parserOpts: { plugins: syntaxOf(filename) }
      }
    );
    return { code, map, sites: metadata.stringPonyfills.sites };
  },
  text(source, options) {
    const complete = { filename: "input.js", targets: "ie 11", root: REPO, ...options };
    return (
      transform(source, complete) ?? { code: source, map: null, sites: findSites(source, complete) }
    );
  },
  swc: rewriteWithSwc
};

/** With another Babel, only its own rows tell anything new. */
export const eachRewriter = Object.entries(rewriters).filter(
  ([name]) => !process.env.BABEL_FOLDER || name === "babel"
);

/** The guards that rewritten code imports, by their file names. */
export function allImportedGuards(code) {
  return Array.from(code.matchAll(/string-ponyfills\/guards\/([\w-]+)/g), ([, slug]) => slug);
}

/** The same without those for arrays, which come with `at` and `includes` by default. */
export function importedGuards(code) {
  return allImportedGuards(code).filter((slug) => !slug.startsWith("array-"));
}
