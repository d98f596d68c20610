// What runs at build time is bundled as CommonJS, which every host can load and Node loads fastest.
import { chmodSync, rmSync } from "node:fs";
import path from "node:path";
import { build } from "rolldown";
import { hostEntries, NAMED_EXPORTS } from "./entries.js";
import { write } from "./write.js";

const INDEX_EXPORTS = ["StringPonyfillsError", "missingMethods", "transform"];

/** What the project's own scripts read, as ES modules. */
const FOR_SCRIPTS = [
  ...["methods/catalogue", "methods/compare-versions", "methods/support.generated"],
  ...["methods/slug", "prelude/cost", "prelude/inline-runtime"]
];

const shared = {
  platform: "node",
  external: (id, importer) => importer !== undefined && !/^[./]/.test(id) && !path.isAbsolute(id),
  // src/index.ts means to have a default export beside its named ones.
  onwarn: (warning, warn) => warning.code === "MIXED_EXPORTS" || warn(warning),
  transform: { target: "node20" },
  experimental: { attachDebugInfo: "none" }
};

export async function writeTools() {
  rmSync("dist/cjs/chunks", { recursive: true, force: true });
  const hosts = hostEntries();
  const hasOnlyDefault = (name) => name.startsWith("entries/") && !NAMED_EXPORTS[name.slice(8)];
  await build({
    ...shared,
    input: {
      ...Object.fromEntries(hosts.map(([name, source]) => [`entries/${name}`, `${source}.ts`])),
      "src/index": "src/index.ts",
      "src/cli": "src/cli/main.ts",
      "src/child": "src/text/child.ts"
    },
    output: {
      dir: "dist/cjs",
      format: "cjs",
      strict: true,
      chunkFileNames: "chunks/[name].js",
      footer: ({ name }) => (hasOnlyDefault(name) ? "module.exports.default = module.exports;" : "")
    }
  });
  await build({
    ...shared,
    input: FOR_SCRIPTS.map((name) => `src/${name}.ts`),
    output: { dir: "dist/esm/src", preserveModules: true, preserveModulesRoot: "src" }
  });

  for (const [name] of hosts) writeWrapper(`entries/${name}.js`, NAMED_EXPORTS[name]);
  writeWrapper("src/index.js", INDEX_EXPORTS, true);
  write(
    "dist/esm/src/cli/main.js",
    `#!/usr/bin/env node\n${loading("../../../cjs/src/cli.js")};\n`
  );
  chmodSync("dist/esm/src/cli/main.js", 0o755);
}

const loading = (file, into = "") =>
  `import { createRequire } from "node:module";\n${into}createRequire(import.meta.url)("${file}")`;

function writeWrapper(file, names, hasDefault = !names) {
  const lines = [
    `${loading(`../../cjs/${file}`, "const entry = ")};`,
    ...(names ? [`export const { ${names.join(", ")} } = entry;`] : []),
    ...(hasDefault ? ["export default entry.default;"] : [])
  ];
  write(`dist/esm/${file}`, `${lines.join("\n")}\n`);
}
