// What runs at build time is bundled as CommonJS, which every host can load and Node loads fastest.
import { rmSync } from "node:fs";
import path from "node:path";
import { build } from "rolldown";
import { hostEntries, NAMED_EXPORTS } from "./entries.js";

/** What the project's own scripts and tests read, as ES modules. */
const FOR_SCRIPTS = [
  ...[
    "catalogue/built-ins",
    "catalogue/core-js",
    "catalogue/syntax",
    "catalogue/features",
    "catalogue/host-versions",
    "catalogue/marks",
    "catalogue/regexps",
    "catalogue/unicode-properties",
    "catalogue/property-names.generated",
    "catalogue/compare-versions",
    "catalogue/support.generated"
  ],
  ...[
    "catalogue/guard-names",
    "plan/prelude/cost",
    "plan/prelude/inline-runtime",
    "plan/prelude/plan-prelude"
  ],
  ...["syntax/comments", "rules/doubts", "catalogue/names", "config/validate-options"],
  ...["config/file-filter", "config/settings", "plan/prelude/specifiers"],
  ...[
    "config/targets/browser",
    "config/targets/browserslist-config",
    "config/targets/choose-targets"
  ],
  ...[
    "audit/all-excuses",
    "audit/verdicts",
    "cli/program",
    "config/project",
    "hosts/frameworks/templates",
    "parse/script-elements",
    "pipeline/audit-file",
    "pipeline/build-reading",
    "pipeline/judge-shipped"
  ],
  ...["config/targets/babel-data.generated", "hosts/swc-family/describe-file"]
];

const SELF_AS_DEFAULT = "module.exports.default = module.exports;";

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
      "src/answer": "src/pipeline/answer.ts",
      "src/thread": "src/pipeline/isolation/thread-main.ts",
      "src/watcher": "src/pipeline/isolation/watcher-main.ts",
      "src/next-verdict": "src/hosts/frameworks/next-verdict.ts",
      "src/child": "src/pipeline/isolation/child-main.ts"
    },
    output: {
      dir: "dist/cjs",
      format: "cjs",
      strict: true,
      chunkFileNames: "chunks/[name].js",
      footer({ name }) {
        if (name === "src/index") return `module.exports = exports.default;\n${SELF_AS_DEFAULT}`;
        return hasOnlyDefault(name) ? SELF_AS_DEFAULT : "";
      }
    }
  });
  await build({
    ...shared,
    input: FOR_SCRIPTS.map((name) => `src/${name}.ts`),
    output: { dir: "dist/esm/src", preserveModules: true, preserveModulesRoot: "src" }
  });
}
