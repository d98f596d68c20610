export { type Position, StringPonyfillsError } from "./error.js";
export { missingMethods } from "./missing-methods.js";
export type { FileFilter, Options } from "./options/options.js";
export type { Site } from "./sites/types.js";
export type { Targets } from "./targets/browsers-of.js";
export type { SourceMap } from "./text/maps/source-map.js";
export { transform, type TransformOptions, type TransformResult } from "./text/transform.js";
