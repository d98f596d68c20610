import { catalogue } from "../../dist/esm/src/catalogue/built-ins.js";

/** The String methods that IE 11 lacks, each once. */
export const IE11_METHODS = catalogue.filter(
  ({ name, owner, aliasOf }) =>
    owner === "String" && !aliasOf && !["split", "substr"].includes(name)
);

export const ALL_BUT_NORMALIZE = IE11_METHODS.filter(({ name }) => name !== "normalize");
