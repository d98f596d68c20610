import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

export default defineConfig(
  globalIgnores(["dist", "guards", "**/.cache", "**/fixtures", "examples/*/dist"]),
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
    // No work hides in an expression, no function does many jobs, and no name or number needs guessing.
    files: ["{src,polyfills}/**/*.ts"],
    rules: {
      "@typescript-eslint/no-magic-numbers": [
        "error",
        { ignore: [-1, 0, 1, 2], ignoreNumericLiteralTypes: true, ignoreTypeIndexes: true }
      ],
      "@typescript-eslint/no-shadow": "error",
      complexity: ["error", { max: 15, variant: "modified" }],
      "max-depth": ["error", 4],
      "no-cond-assign": ["error", "always"],
      "no-multi-assign": "error",
      "no-nested-ternary": "error",
      "no-return-assign": ["error", "always"],
      "no-sequences": ["error", { allowInParentheses: false }],
      "no-void": ["error", { allowAsStatement: true }],
      "no-restricted-syntax": [
        "error",
        {
          selector: "AssignmentExpression:not(ExpressionStatement > *, ForStatement > *)",
          message: "Make this assignment a statement of its own."
        },
        {
          selector: "UpdateExpression:not(ExpressionStatement > *, ForStatement > *)",
          message: "Make this step a statement of its own."
        }
      ]
    }
  },
  {
    // These are tables, whose columns say what their numbers are.
    files: ["**/*.generated.ts", "src/catalogue/{built-ins,syntax}.ts"],
    rules: { "@typescript-eslint/no-magic-numbers": "off" }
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
  {
    files: ["src/{syntax,analysis,rules,plan}/**"],
    // These stages read Babel's trees and oxc's alike.
    rules: {
      "no-restricted-imports": ["error", { patterns: [{ group: ["@babel/*", "oxc-parser"] }] }]
    }
  },
  { files: ["examples/**", "test/{hosts,apps}/**"], languageOptions: { globals: globals.browser } },
  { files: ["**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } }
);
