// The syntax that a build names. `npm run generate` takes its versions from the data at `source`.

type Row = [shown: string, edition: number, source: string, search: string];

/** Such syntax has no mark of its own in the text. */
const ANYWHERE = "[({[]";
const CLASS = "\\bclass\\b";

const PRIVATE = "\\.#[\\w$]|[\\s{};]#[\\w$]+\\s*[=;(}]";

export const SYNTAX = {
  "arrow-functions": ["=>", 2015, "functions.arrow_functions", "=>"],
  classes: ["class", 2015, "statements.class", CLASS],
  "block-scoping": ["let or const", 2015, "statements.let", "\\b(?:let|const)\\b"],
  "template-literals": ["`…`", 2015, "grammar.template_literals", "`"],
  destructuring: ["{ a } = b", 2015, "operators.destructuring", ANYWHERE],
  spread: ["...list", 2015, "functions.rest_parameters", "\\.{3}"],
  "default-parameters": ["(a = b)", 2015, "functions.default_parameters", ANYWHERE],
  "object-shorthand": ["{ a, [b]: c }", 2015, "functions.method_definitions", ANYWHERE],
  "for-of": ["for…of", 2015, "statements.for_of", "\\bfor\\b"],
  generators: ["function*", 2015, "statements.generator_function", "\\*"],
  // Of a page, and so never searched for in a script.
  "module-scripts": ['<script type="module">', 2015, "html.elements.script.type.module", "$."],
  "module-workers": [
    'new Worker(url, { type: "module" })',
    2020,
    "api.Worker.Worker.ecmascript_modules",
    "Worker\\s*\\("
  ],
  exponentiation: ["**", 2016, "operators.exponentiation", "\\*\\*"],
  "async-functions": ["async", 2017, "statements.async_function", "\\basync\\b"],
  "async-iteration": ["for await", 2018, "statements.for_await_of", "\\b(?:async|await)\\b"],
  "object-spread": ["{ ...a }", 2018, "operators.destructuring.rest_in_objects", "\\.{3}"],
  "template-escapes": [
    "tag`\\1`",
    2018,
    "grammar.template_literals.template_literal_revision",
    "\\\\[\\dux]"
  ],
  "optional-catch": ["catch {}", 2019, "statements.try_catch.optional_catch_binding", "catch\\s*{"],
  "optional-chaining": ["?.", 2020, "operators.optional_chaining", "\\?\\."],
  "nullish-coalescing": ["??", 2020, "operators.nullish_coalescing", "\\?\\?"],
  "bigint-literals": ["1n", 2020, "builtins.BigInt", "\\b\\d\\w*n\\b"],
  "dynamic-import": ["import()", 2020, "operators.import", "\\bimport\\s*\\("],
  "import-meta": ["import.meta", 2020, "operators.import_meta", "\\bimport\\.meta"],
  "import-meta-resolve": [
    "import.meta.resolve",
    2020,
    "operators.import_meta.resolve",
    "\\bimport\\.meta\\.resolve"
  ],
  "export-namespace": ["export * as", 2020, "statements.export.namespace", "\\*\\s*as\\b"],
  "logical-assignment": ["??=, ||= or &&=", 2021, "operators.logical_or_assignment", "[?|&]{2}="],
  "numeric-separators": ["1_000", 2021, "grammar.numeric_separators", "\\b\\d\\w*_"],
  "class-fields": ["a class's field", 2022, "classes.public_class_fields", CLASS],
  "static-fields": [
    "a static field",
    2022,
    "classes.static.class_fields",
    "\\bstatic\\s*[^\\s(=;}]+\\s*[=;}\\n]"
  ],
  "private-fields": ["#field", 2022, "classes.private_class_fields", PRIVATE],
  "private-methods": ["#method()", 2022, "classes.private_class_methods", PRIVATE],
  "private-in": ["#field in", 2022, "classes.private_class_fields_in", "#[\\w$]+ in\\b"],
  "static-blocks": ["static {}", 2022, "classes.static.initialization_blocks", "static\\s*{"],
  "top-level-await": ["a top-level await", 2022, "operators.await.top_level", "\\bawait\\b"],
  "import-attributes": ["with {}", 2025, "statements.import.import_attributes", "\\bwith\\s*{"],
  using: ["using", 2026, "statements.using", "\\busing\\s+[\\w$]+\\s*="]
} satisfies Record<string, Row>;

export type SyntaxName = keyof typeof SYNTAX;

/** `shown` is what a report calls it, and `search` matches every text that may have it. */
export function syntaxRow(name: SyntaxName): { shown: string; search: string } {
  const [shown, , , search] = SYNTAX[name];
  return { shown, search };
}

/** A bundler leaves these as they are, whatever its target. */
export const NEVER_LOWERED: readonly string[] = [
  ...["module-scripts", "dynamic-import", "import-meta", "import-meta-resolve"],
  ...["top-level-await", "bigint-literals", "template-escapes", "module-workers"]
];

/** A file with one of these loads, and fails only when that code runs. */
export const FAILS_LATE: readonly string[] = ["import-meta-resolve", "module-workers"];

/** In `exclude`, it stands for all of them, and for the line about the bundler's own target. */
export const ALL_SYNTAX = "syntax";
