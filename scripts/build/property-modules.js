// Writes one module for each property that `\p{…}` can name, so that a bundle holds only those it needs.
import { PROPERTY_KINDS, slugOfProperty } from "../../dist/esm/src/catalogue/unicode-properties.js";
import { packProperty } from "../unicode-properties.js";
import { write } from "./write.js";

export function writePropertyModules() {
  for (const [kind, { start, rows }] of Object.entries(PROPERTY_KINDS)) {
    for (const [longName] of rows.map((row) => row.split(" "))) {
      const file = `polyfills/guards/${slugOfProperty(start, longName)}.js`;
      const value = `{ packed: "${packProperty(kind, longName)}" }`;
      write(`dist/esm/${file}`, `export default ${value};\n`);
      write(
        `dist/cjs/${file}`,
        `module.exports = ${value};\nmodule.exports["default"] = module.exports;\n`
      );
    }
  }
  write(
    "dist/cjs/polyfills/regexp/property-module.d.cts",
    "declare const property: { packed: string };\nexport = property;\n"
  );
}
