import { babelData } from "./babel-data.js";
import { methodsPage, setupPage, summaryPage } from "./doc-tables.js";
import { featureTable } from "./feature-table.js";
import { propertyNames } from "./property-names.js";
import { runtimeScripts, rustTables } from "./rust-tables.js";
import { supportTable } from "./support-table.js";
import { unicodeTables } from "./unicode-tables.js";

/** Each generated file that is committed, and what writes it. A test compares the two. */
export const generatedFiles = {
  "src/catalogue/support.generated.ts": supportTable,
  "src/catalogue/feature-rows.generated.ts": featureTable,
  "src/catalogue/property-names.generated.ts": propertyNames,
  "src/config/targets/babel-data.generated.ts": babelData,
  "polyfills/unicode/packed.generated.ts": unicodeTables,
  "swc-plugin/inline-runtime.generated.txt": runtimeScripts,
  "swc-plugin/src/catalogue/tables.generated.rs": rustTables,
  "docs/methods.md": methodsPage,
  "docs/setup.md": setupPage,
  "docs/summary.md": summaryPage
};
