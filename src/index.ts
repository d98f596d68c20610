import { missingMethods } from "./hosts/api/missing-methods.js";
import { findSites, transform } from "./hosts/api/transform.js";
import plugin from "./hosts/babel.js";
import { StringPonyfillsError } from "./util/error.js";

export type { Position } from "./util/error.js";
export type { FileFilter, Options } from "./config/options.js";
export type { Site } from "./rules/site.js";
export type { Targets } from "./config/targets/browsers-of.js";
export type { SourceMap } from "./emit/maps/source-map.js";
export type { TransformOptions, TransformResult } from "./hosts/api/transform.js";
export { findSites, missingMethods, StringPonyfillsError, transform };

/**
 * The Babel plugin, which is what Babel loads for "module:string-ponyfills". It carries the named
 * exports, as a compiled default import of this entry gives them.
 */
export default Object.assign((...given: Parameters<typeof plugin>): object => plugin(...given), {
  findSites,
  missingMethods,
  StringPonyfillsError,
  transform
});
