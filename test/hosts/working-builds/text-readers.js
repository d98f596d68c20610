// Projects whose texts are read by another compiler. Each text has a feature that the targets lack.
import { transformFileSync } from "@babel/core";
import { babel } from "@rollup/plugin-babel";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import * as swc from "@swc/core";
import { readFileSync } from "node:fs";
import path from "node:path";
import { writeFiles } from "../../support/project.js";
import { requireTool, toolPath } from "../../support/tools.js";
import { ours, resolve, withEsbuild, withRollup, withWebpack } from "./hosts.js";

const options = { targets: "firefox 68, safari 15", beyondStrings: true, include: ["padEnd"] };

const ORDERS = {
  first: (own, theirs) => [...own, ...theirs],
  last: (own, theirs) => [...theirs, ...own]
};

const inBothOrders = (host, buildIn) =>
  Object.fromEntries(
    Object.entries(ORDERS).map(([name, order]) => [`${host}, ours ${name}`, buildIn(order)])
  );

/** Bundles what a compiler has made of the entry. */
function bundled(root, code) {
  writeFiles(root, { "src/main.js": code });
  const define = { "process.env.NODE_ENV": '"production"' };
  return withEsbuild({ nodePaths: [toolPath("")], define })(root);
}

const besideRollupPlugins = (makeTheirs) =>
  inBothOrders("Rollup", (order) => async (root, given) => {
    const plugins = order(ours("rollup", given), await makeTheirs(root));
    const external = (id) => /^@?\w/.test(id) && !id.startsWith("string-ponyfills");
    await withRollup(4, { plugins: [plugins, nodeResolve()], external, output: { format: "es" } })(
      root
    );
    await bundled(root, readFileSync(path.join(root, "out/main.js")));
  });

function besideBabelPlugin(plugin, presets = []) {
  const config = (cwd, plugins) => ({ cwd, configFile: false, plugins, presets });
  return {
    ...inBothOrders("Babel", (order) => (root, given) => {
      const plugins = order(given ? [["string-ponyfills/babel", given]] : [], [plugin()]);
      return bundled(root, transformFileSync("src/main.js", config(root, plugins)).code);
    }),
    ...besideRollupPlugins((root) => [
      babel({ ...config(root, [plugin()]), babelHelpers: "bundled" })
    ])
  };
}

async function linaria() {
  const { default: wyw } = await import(toolPath("@wyw-in-js/rollup/esm/index.mjs"));
  const cssAsScript = {
    name: "css",
    transform: (css, id) =>
      id.endsWith(".css") ? `globalThis.css = ${JSON.stringify(css)};` : null
  };
  return [wyw(), cssAsScript];
}

const ENUM = {
  "src/main.js": 'import "./route.ts";',
  "src/route.ts": String.raw`const ID = "(?<id>\\d+)";
    enum Route { User = ID }
    interface Table { [${"`(?<=a)`"}]: string }
    const table: Table = { "(?<=a)": "b" };
    Object.assign(globalThis, { result: JSON.stringify([Object.values(Route), table]) });
    export {};`,
  "tsconfig.json":
    '{ "compilerOptions": { "strict": true, "types": [], "target": "es2022", "moduleResolution": "bundler" } }'
};

function withSwcPlugin(root, given) {
  const plugins = given ? [[resolve("string-ponyfills/swc-plugin"), given]] : [];
  const jsc = { target: "es2022", experimental: { plugins, cacheRoot: path.join(root, ".swc") } };
  return bundled(root, swc.transformFileSync(path.join(root, "src/route.ts"), { jsc }).code);
}

const withLoader = (name, loaderOptions) =>
  withWebpack(() => ({
    module: { rules: [{ test: /\.ts$/, loader: resolve(name), options: loaderOptions }] }
  }));

const PROJECTS = [
  {
    name: "a message of formatjs",
    files: {
      "src/main.js": `const defineMessage = (message) => message;
        const message = defineMessage({ defaultMessage: "Use (?<=x) to look behind" });
        globalThis.result = JSON.stringify(message).padEnd(99);
        export {};`
    },
    hosts: besideBabelPlugin(() => toolPath("babel-plugin-formatjs"))
  },
  {
    name: "a message of Lingui",
    files: {
      "lingui.config.js": 'module.exports = { locales: ["en"] };',
      "src/main.js": `import { i18n } from "@lingui/core";
        import { t } from "@lingui/core/macro";
        i18n._ = JSON.stringify;
        globalThis.result = t\`Use (?<=x)\`.padEnd(99);`
    },
    hosts: besideBabelPlugin(() => requireTool("@lingui/babel-plugin-lingui-macro"))
  },
  {
    name: "a template for Angular's linker",
    files: {
      "src/main.js": String.raw`const i0 = { "ɵɵdefineComponent": ({ consts }) => JSON.stringify(consts) };
        class Field {}
        globalThis.result = i0.ɵɵngDeclareComponent({
          minVersion: "14.0.0", version: "20.0.0", type: Field, isStandalone: true, selector: "a-field",
          ngImport: i0, template: '<input pattern="\\p{L}+">', isInline: true
        }).padEnd(99);
        export {};`
    },
    hosts: besideBabelPlugin(() => requireTool("@angular/compiler-cli/linker/babel").default)
  },
  {
    name: "a style of Linaria",
    files: {
      "src/main.js": `import { css } from "@linaria/core";
        const name = css\`&[pattern="(?<a>b)"] { color: red; }\`;
        globalThis.result = name.padEnd(20) + globalThis.css;`
    },
    linked: ["@linaria/core"],
    hosts: besideRollupPlugins(linaria)
  },
  {
    name: "a style of StyleX",
    files: {
      "src/main.js": `import * as stylex from "@stylexjs/stylex";
        export const styles = stylex.create({ hint: { content: '"(?<a>b)"' } });
        globalThis.result = JSON.stringify(styles).padEnd(99);`
    },
    hosts: besideBabelPlugin(() => requireTool("@stylexjs/babel-plugin"))
  },
  {
    name: "a style of styled-jsx",
    files: {
      "src/main.js": `const h = (_, props, ...children) => [props, children];
        const part = <p><style jsx>{\`input[pattern="(?<a>b)"] { color: red; }\`}</style></p>;
        globalThis.result = JSON.stringify(part).padEnd(99);
        export {};`
    },
    hosts: besideBabelPlugin(
      () => [toolPath("styled-jsx/babel.js"), { sourceMaps: false }],
      [[resolve("@babel/preset-react"), { pragma: "h" }]]
    )
  },
  {
    name: "code for preval",
    files: {
      "src/main.js": `const year = preval\`module.exports = /(?<y>.)/.exec("7").groups.y\`;
        globalThis.result = year.padEnd(3);
        export {};`
    },
    hosts: besideBabelPlugin(() => toolPath("babel-plugin-preval"))
  },
  {
    name: "an enum and a key of an interface",
    files: ENUM,
    hosts: {
      "the SWC plugin": withSwcPlugin,
      "swc-loader": withLoader("swc-loader"),
      "ts-loader": withLoader("ts-loader")
    }
  }
];

export const TEXT_READERS = PROJECTS.map((project) => ({ ...project, options }));
