import plugin from "./babel/plugin.js";
import { StringPonyfillsError } from "./error.js";
import { missingMethods } from "./missing-methods.js";
import { transform } from "./text/transform.js";

export type { Position } from "./error.js";
export type { FileFilter, Options } from "./options/options.js";
export type { Site } from "./sites/types.js";
export type { Targets } from "./targets/browsers-of.js";
export type { SourceMap } from "./text/maps/source-map.js";
export type { TransformOptions, TransformResult } from "./text/transform.js";
export { missingMethods, StringPonyfillsError, transform };

/**
 * The Babel plugin, which is what Babel loads for "module:string-ponyfills". It carries the named
 * exports, as a compiled default import of this entry gives them.
 */
export default Object.assign((...given: Parameters<typeof plugin>): object => plugin(...given), {
  missingMethods,
  StringPonyfillsError,
  transform
});
