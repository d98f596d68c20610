import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** Imports run one way: each folder of src/ may not import those listed for it. */
const FORBIDDEN = {
  methods: ["targets", "sites", "options", "prelude", "report", "babel", "text", "hosts", "cli"],
  targets: ["sites", "options", "prelude", "report", "babel", "text", "hosts", "cli"],
  sites: ["targets", "bundles", "options", "prelude", "report", "babel", "text", "hosts", "cli"],
  bundles: ["targets", "options", "prelude", "report", "babel", "text", "hosts", "cli"],
  options: ["prelude", "report", "babel", "text", "hosts", "cli"],
  prelude: ["report", "babel", "text", "hosts", "cli"],
  report: ["babel", "text", "hosts", "cli"],
  babel: ["text", "hosts", "cli"],
  text: ["babel", "hosts", "cli"],
  hosts: ["cli"]
};
const forbid = (group) => ({ "no-restricted-imports": ["error", { patterns: [{ group }] }] });

export default defineConfig(
  globalIgnores(["dist", "guards", "**/.cache", "fixtures", "examples/*/dist"]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", caughtErrorsIgnorePattern: "^_", varsIgnorePattern: "^_" }
      ]
    }
  },
  {
    files: ["**/*.ts"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" }
  },
  {
    files: ["polyfills/**"],
    rules: {
      // Rest parameters and spread would compile to more bytes, or change a function's `length`.
      "prefer-rest-params": "off",
      "prefer-spread": "off",
      "no-restricted-imports": ["error", { patterns: [{ regex: "^[^.]|/src/" }] }]
    }
  },
  Object.entries(FORBIDDEN).map(([folder, others]) => ({
    files: [`src/${folder}/**`],
    rules: forbid([
      ...others.map((other) => `**/${other}/*`),
      ...(folder === "sites" ? ["@babel/*", "oxc-parser"] : [])
    ])
  })),
  { files: ["examples/**", "test/hosts/**"], languageOptions: { globals: globals.browser } },
  { files: ["**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } }
);
