import { catalogue, holderOf } from "../../dist/esm/src/catalogue/built-ins.js";

const namesOf = (holder) =>
  JSON.stringify(
    catalogue
      .filter(
        (method) =>
          !method.isBeyondStrings &&
          holderOf(method) === holder &&
          !["split", "substr"].includes(method.name)
      )
      .map(({ name }) => name)
  );

/** ES5 source that deletes every String method that IE 11 lacks or has wrong. */
export const DELETE_NATIVES = `
${namesOf("String.prototype")}.forEach(function (name) { delete String.prototype[name]; });
${namesOf("String")}.forEach(function (name) { delete String[name]; });
`;

export const DELETE_ARRAY_NATIVES = `
${namesOf("Array.prototype")}.forEach(function (name) {
  delete Array.prototype[name];
  delete Object.getPrototypeOf(Int8Array.prototype)[name];
});
`;

/** Together with DELETE_NATIVES, an engine from before 2019. */
export const DELETE_REGEXP_MATCH_ALL = "delete RegExp.prototype[Symbol.matchAll];";

/** Together with DELETE_NATIVES, an engine that shows no symbols. */
export const DELETE_SYMBOLS = "delete globalThis.Symbol;";

/** All that `beyondStrings` serves. */
export const DELETE_BEYOND_STRINGS = `(function (globalThis) {
${catalogue
  .filter(({ isBeyondStrings }) => isBeyondStrings)
  .flatMap((row) =>
    [
      holderOf(row),
      ...(row.owner === "Array" ? ["Object.getPrototypeOf(Int8Array.prototype)"] : [])
    ].map(
      (holder) =>
        `if (typeof ${holder.split(".")[0].replace(/\(.*/, "")} !== "undefined") delete ${holder}["${row.name}"];`
    )
  )
  .join("\n")}
})(Function("return this")());
`;
