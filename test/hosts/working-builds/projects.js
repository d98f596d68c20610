// Projects that build without the plugin. Each leaves its answer in the global `result`.
import { readFileSync } from "node:fs";
import { VueLoaderPlugin } from "vue-loader";
import * as hosts from "./hosts.js";

const {
  resolve,
  withBun,
  withEsbuild,
  withRolldown,
  withRollup,
  withRspack,
  withVite,
  withWebpack
} = hosts;

const VITES = [4, 5, 6, 7, 8];
const vites = (config) =>
  Object.fromEntries(VITES.map((major) => [`Vite ${major}`, withVite(major, config)]));
const compilers = (configure) => ({
  webpack: withWebpack(configure),
  Rspack: withRspack(configure)
});

const UMD = (name, value) => `(function (root, factory) {
  if (typeof module === "object" && module.exports) module.exports = factory();
  root.${name} = factory();
})(globalThis, function () { return ${value}; });`;

const MIXED = {
  "src/main.js": `import last from "esm-dependency"; import tidy from "cjs-dependency";
    import "./umd.js"; import "./probe.js"; import "umd-dependency";
    globalThis.result = [last("ab"), tidy(" a"), own, theirs, probed].join();`,
  "src/umd.js": UMD("own", 'String(7).padStart(3, "0")'),
  "src/probe.js": 'globalThis.probed = String(typeof require === "symbol").at(0);',
  "node_modules/umd-dependency/index.js": UMD("theirs", "String(1).repeat(2)"),
  "node_modules/esm-dependency/index.js": "export default (text) => text.at(-1);",
  "node_modules/cjs-dependency/index.js": "module.exports = (text) => text.trimStart();",
  ...Object.fromEntries(
    ["umd", "esm", "cjs"].map((kind) => [
      `node_modules/${kind}-dependency/package.json`,
      '{ "main": "index.js" }'
    ])
  )
};

const DEFINE = {
  __STAGE__: '"production"',
  "process.env.REGION": '"eu-west"',
  "globalThis.__API__": '"api"',
  "globalThis.process.env.ZONE": '"a"'
};
const defining = (bundler, plugins) => ({
  plugins: [new bundler.DefinePlugin(DEFINE), ...plugins],
  optimization: { minimize: true }
});
const splitting = {
  rollupOptions: { input: "src/main.js", output: { entryFileNames: "main.js" } }
};

const LIBRARY = {
  "package.json": '{ "name": "library", "type": "module" }',
  "src/main.js":
    'import { last } from "./deep/last.js"; export const first = (globalThis.result = last("ab"));',
  "src/deep/last.js": "export const last = (text) => text.at(-1);"
};
const DEPENDING = {
  ...LIBRARY,
  "package.json":
    '{ "name": "library", "type": "module", "dependencies": { "string-ponyfills": "*" } }'
};
const preserving = (rollupOptions) => ({
  build: {
    lib: { entry: "src/main.js", formats: ["es"] },
    rollupOptions: {
      ...rollupOptions,
      output: { preserveModules: true, entryFileNames: "[name].js" }
    }
  }
});
const unbundlers = {
  "Vite 7": withVite(7, preserving()),
  "Vite 8": withVite(8, preserving()),
  tsdown: hosts.withTsdown({ unbundle: true })
};

const vueRules = (...more) => ({
  rules: [{ test: /\.vue$/, loader: resolve("vue-loader") }, ...more]
});
const RENDERS_VUE = `import Part from "./a.vue";
  const props = { text: "ab" };
  const render = Part.render ?? Part.setup(props, { expose() {} });
  globalThis.result = render(props, [], props, props, {}, {}).children;`;

/**
 * `dead`: text that must not ship unless the plain build ships it.
 * `layout`: the output has the same files, or at least has them. `imports`: guards stay external.
 */
export const PROJECTS = [
  {
    name: "modules of every kind",
    files: MIXED,
    hosts: {
      ...vites(),
      ...compilers(),
      "Rollup 3": withRollup(3),
      "Rollup 4": withRollup(4),
      "Rollup, converting only dependencies": withRollup(4, {
        commonjs: { include: /node_modules/ }
      }),
      "Rollup, requiring defaults": withRollup(4, {
        commonjs: { requireReturnsDefault: "preferred" }
      }),
      Rolldown: withRolldown(),
      esbuild: withEsbuild(),
      "webpack 4 with the plugin": hosts.withWebpack4("plugin"),
      "webpack 4 with the loader": hosts.withWebpack4("loader"),
      "webpack 4 with Babel": hosts.withWebpack4("babel"),
      Bun: withBun("bun"),
      "Bun with esbuild's entry": withBun("esbuild"),
      Rsbuild: hosts.withRsbuild(),
      Metro: hosts.withMetro()
    }
  },
  {
    name: "a direct entry",
    files: {
      "src/main.js": `import padStart from "string-ponyfills/pad-start";
        globalThis.result = padStart("7", 3, "0") + require("string-ponyfills/at")("ab", 1);`
    },
    hosts: { "webpack 4": hosts.withWebpack4("plugin") }
  },
  {
    name: "a file that is not parsed",
    files: {
      "src/main.js": 'import last from "./vendor.js"; globalThis.result = last("ab");',
      "src/vendor.js": "module.exports = function (text) { return text.at(-1); };"
    },
    hosts: {
      ...compilers(() => ({ module: { noParse: /vendor/ } })),
      "webpack, by a function": withWebpack(() => ({
        module: { noParse: (file) => file.includes("vendor") }
      }))
    }
  },
  {
    name: "CommonJS turned off",
    files: {
      "src/main.js": 'import "./probe.js"; globalThis.result = probed;',
      "src/probe.js": MIXED["src/probe.js"]
    },
    hosts: {
      ...compilers(() => ({ module: { parser: { javascript: { commonjs: false } } } })),
      "webpack, by a rule": withWebpack(() => ({
        module: { rules: [{ test: /probe/, parser: { commonjs: false } }] }
      })),
      "Rspack, by a rule": withRspack(() => ({
        module: { rules: [{ test: /probe/, parser: { commonjs: false } }] }
      }))
    }
  },
  {
    name: "a sloppy script",
    files: {
      "src/main.js": 'import "./old.js";',
      "src/old.js": "var static = 010; result = String(static).padStart(2);"
    },
    hosts: { esbuild: withEsbuild(), webpack: withWebpack() }
  },
  {
    name: "a binary asset named like a script",
    files: {
      "src/main.js": 'import url from "./clip.mts"; globalThis.result = url.padEnd(3);',
      "src/clip.mts": Buffer.from("G\x00\xff\xfe.at(0)\x80", "latin1")
    },
    hosts: compilers((_, __, options) => ({
      plugins: [],
      module: {
        rules: [
          {
            test: /\.mts$/,
            type: "asset/inline",
            generator: { dataUrl: { mimetype: "video/mp2t" } }
          },
          ...(options
            ? [{ test: /\.m?[jt]s$/, loader: resolve("string-ponyfills/loader"), options }]
            : [])
        ]
      }
    }))
  },
  {
    name: "a Vue template in a file of its own",
    files: {
      "src/main.js": RENDERS_VUE,
      "src/a.vue": '<template src="./a.html"></template>',
      "src/a.html": "<p>{{ text.at(-1) }}</p>"
    },
    linked: ["vue"],
    hosts: {
      "webpack, ours first": withWebpack((_, ours) => ({
        module: vueRules(),
        plugins: [...ours, new VueLoaderPlugin()]
      })),
      "webpack, ours last": withWebpack((_, ours) => ({
        module: vueRules(),
        plugins: [new VueLoaderPlugin(), ...ours]
      }))
    }
  },
  {
    name: "TypeScript in a Vue component",
    files: {
      "src/main.js": RENDERS_VUE,
      "src/a.vue": `<script setup lang="ts">const props = defineProps<{ text: string }>();
        const last: string = props.text.at(-1)!;</script><template><p>{{ last }}</p></template>`
    },
    linked: ["vue"],
    hosts: {
      "the loader": withWebpack((_, __, options) => ({
        plugins: [new VueLoaderPlugin()],
        module: vueRules({
          test: /\.[jt]s$/,
          use: [
            {
              loader: resolve("swc-loader"),
              options: { jsc: { target: "es2022", parser: { syntax: "typescript" } } }
            },
            ...(options ? [{ loader: resolve("string-ponyfills/loader"), options }] : [])
          ]
        })
      }))
    }
  },
  {
    name: "a TypeScript script, in a project without Node's types",
    files: {
      "src/main.js": 'import "./script.ts";',
      "src/script.ts": `const words = (text: string) => text.trimStart().split(" ").map((word) => word.length);
        (globalThis as { result?: string }).result = words(" a bc").join();`,
      "tsconfig.json": '{ "compilerOptions": { "strict": true, "types": [], "target": "es2022" } }'
    },
    hosts: {
      "ts-loader": withWebpack(() => ({
        module: { rules: [{ test: /\.ts$/, loader: resolve("ts-loader") }] }
      }))
    }
  },
  {
    name: "what a browser field turns off",
    files: {
      "src/main.js": 'globalThis.result = require("both").at(-1);',
      "node_modules/both/package.json": '{ "browser": { "./server": false, "native": false } }',
      "node_modules/both/index.js":
        'module.exports = JSON.stringify([require("./server"), require("native")]) + "!";',
      "node_modules/both/server.js": 'exports.a = require("node:fs").realpathSync(".").at(0);',
      "node_modules/native/index.js": 'exports.a = require("node:os").EOL.at(0);'
    },
    hosts: { esbuild: withEsbuild() }
  },
  {
    name: "a script imported as text",
    files: {
      "src/main.js":
        'import text from "./a.js" with { type: "text" }; globalThis.result = text.padEnd(9, ".");',
      "src/a.js": "x.at(0)"
    },
    hosts: { esbuild: withEsbuild() }
  },
  {
    name: "other plugins that load",
    files: {
      "src/main.js":
        'import a from "made:a.js"; import b from "./b.js"; globalThis.result = a + b.at(0);',
      "src/b.js": 'export default String("PLACEHOLDER").repeat(2);'
    },
    hosts: {
      esbuild: withEsbuild({ plugins: [loadingPlugin(readFileSync)] }),
      Bun: withBun("bun", `(${loadingPlugin})(require("fs").readFileSync)`)
    }
  },
  {
    name: "standard input",
    hosts: {
      esbuild: withEsbuild({
        stdin: { contents: "globalThis.result = String(12).at(-1); export {};" }
      })
    }
  },
  {
    name: "source maps that are not here",
    files: {
      "src/main.js":
        'import "./a.js"; result += String(12).at(-1);\n//# sourceMappingURL=//host/a.map',
      "src/a.js": "globalThis.result = String(34).at(0);\n//# sourceMappingURL=100%.map"
    },
    hosts: { esbuild: withEsbuild({ sourcemap: true }) }
  },
  {
    name: "a branch behind Vite's mode",
    files: {
      "src/main.js": `if (import.meta.env.MODE.startsWith("dev")) { log(import.meta.env.VITE_TOKEN); import("./mocks.js"); }
        globalThis.result = import.meta.env.MODE.at(0);`,
      "src/mocks.js": 'log("DEAD mocks");',
      ".env": "VITE_TOKEN=DEAD token"
    },
    dead: ["DEAD token", "DEAD mocks"],
    layout: "same",
    hosts: { "Vite 8": withVite(8, { build: splitting }) }
  },
  {
    name: "branches behind defined constants",
    files: {
      "src/config.js": "export const STAGE = __STAGE__;",
      "src/main.js": `import { STAGE } from "./config.js"
        const stage = __STAGE__
        __STAGE__.startsWith("dev") && log("DEAD 1")
        if (process.env.REGION.toUpperCase().includes("US")) log("DEAD 2");
        if (__STAGE__?.replaceAll("o", "0").trim() === "dev") log("DEAD 3");
        if (stage.endsWith("ment")) log("DEAD 4");
        if (STAGE.startsWith("dev")) log("DEAD 5");
        if (__STAGE__.at(0) === "d") log("DEAD 6");
        if (__STAGE__.codePointAt(0) === 100) log("DEAD 7");
        globalThis.result = __STAGE__.padEnd(globalThis.width ?? 12, ".") + STAGE.includes("duct");`
    },
    dead: [1, 2, 3, 4, 5, 6, 7].map((number) => `DEAD ${number}`),
    hosts: {
      "Vite 8": withVite(8, { define: DEFINE }),
      Rolldown: withRolldown({ transform: { define: DEFINE }, output: { minify: true } }),
      ...compilers(defining)
    }
  },
  {
    name: "defined constants behind optional links",
    options: { beyondStrings: true },
    files: {
      "src/main.js": `globalThis.result = [globalThis?.__API__, globalThis.process?.env?.ZONE,
        process.env?.REGION.padEnd(9, ".")].join();`
    },
    hosts: {
      "Vite 8": withVite(8, { define: DEFINE }),
      esbuild: withEsbuild({ define: DEFINE }),
      webpack: withWebpack(defining)
    }
  },
  {
    name: "unused constants",
    files: {
      "src/main.js": 'import { used } from "./text.js"; globalThis.result = used;',
      "src/text.js": `export const used = "a", RULE = "-".repeat(40), E = "é".normalize("NFD");
        export const TITLE = "[" + "a".padEnd(9), PATTERN = String.raw\`\\d\`;`
    },
    // Every guard has the first, and normalize the second.
    dead: ["prototype", "NFKC"],
    hosts: {
      ...vites(),
      "Rollup 4": withRollup(4),
      Rolldown: withRolldown(),
      webpack: withWebpack(defining)
    }
  },
  { name: "a library, file by file", files: LIBRARY, layout: "same", hosts: unbundlers },
  {
    name: "a library that depends on us",
    files: DEPENDING,
    layout: "same",
    imports: true,
    hosts: unbundlers
  },
  {
    name: "a library that marks us external",
    files: LIBRARY,
    layout: "same",
    imports: true,
    hosts: {
      "Vite 8": withVite(8, preserving({ external: [/^string-ponyfills/] })),
      "Rollup 4": withRollup(4, { external: (id) => !/^[./]/.test(id), output: { format: "es" } }),
      esbuild: withEsbuild({ format: "esm", external: ["string-ponyfills"] })
    }
  },
  {
    name: "a library whose output is told late",
    files: LIBRARY,
    layout: "kept",
    hosts: {
      "Rollup 4": withRollup(4, { output: { format: "es", preserveModules: true } }),
      Rolldown: withRolldown({ output: { format: "es", preserveModules: true } })
    }
  },
  {
    name: "a page that leaves every package out",
    files: LIBRARY,
    hosts: {
      esbuild: withEsbuild({ packages: "external" }),
      "Vite 8": withVite(8, {
        build: {
          lib: { entry: "src/main.js", name: "a", formats: ["umd"], fileName: () => "main.js" },
          rollupOptions: { external: (id) => /^\w/.test(id) }
        }
      })
    }
  }
];

function loadingPlugin(read) {
  return {
    name: "loading",
    setup(build) {
      build.onResolve({ filter: /^made:/ }, ({ path }) => ({ path, namespace: "made" }));
      build.onLoad({ filter: /./, namespace: "made" }, () => ({
        contents: "export default String(1).padEnd(2)",
        loader: "js"
      }));
      build.onLoad({ filter: /b\.js$/ }, ({ path }) => ({
        contents: read(path, "utf8").replace("PLACEHOLDER", "b"),
        loader: "js"
      }));
    }
  };
}
