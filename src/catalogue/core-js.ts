// core-js names its modules after the built-ins, so both come to one key: "objecthasown".
import { featureNamed } from "./features.js";

export const coreJsKeyOf = (fullName: string): string =>
  fullName.replace(/\.prototype\b|\W/g, "").toLowerCase();

/** "es.", "esnext." or "web.", and the "typed-array." of a module such as "es.typed-array.int8-array". */
const MODULE_PREFIX = /^(es\w*|web)\.(typed-array\.(?=.*array))?/;
/** What core-js adds to tell two modules of one built-in apart, and a file's ending. */
const MODULE_SUFFIX = /(\.v\d|\.constructor|-alternative)?(\/index)?(\.js)?$/;

/** Its entries for what only a `Uint8Array` has are with those of all typed arrays. */
const OF_BYTES = /^typed-array(?=\/.*-(base64|hex))/;

/** For "es.object.has-own", and for the end of an entry's path: "object/has-own". */
export function coreJsKeyOfModule(name: string): string {
  const bare = name.replace(MODULE_PREFIX, "").replace(MODULE_SUFFIX, "");
  return coreJsKeyOf(bare.replace("virtual", "").replace(OF_BYTES, "uint8-array"));
}

const CORE_JS = "core-js(?:/(modules|actual|stable|es|features|full|web))?";
const WHOLE_BUNDLES = "core-js-bundle|@?babel[-/]polyfill";
/** It captures the folder of core-js, and the rest of the path. */
const PATH = new RegExp(`(?:^|/)(?:${CORE_JS}|${WHOLE_BUNDLES})(?:/(.*))?$`);

/**
 * What a specifier or a file of core-js installs, as "core-js:" and a key. An entry's key ends in
 * `*`, as it stands for all that starts with it.
 */
export function coreJsKeyOfPath(path: string): string | undefined {
  const match = PATH.exec(path);
  if (!match) return undefined;
  const [, folder, rest = ""] = match;
  const isIndex = rest.startsWith("index");
  if (!folder && rest && !isIndex && !rest.startsWith("minified")) return undefined;
  const key = folder && !isIndex ? coreJsKeyOfModule(rest) : "";
  return `core-js:${key}${folder === "modules" ? "" : "*"}`;
}

/** Whether what a file installs, by its full name or by a key of core-js, gives a built-in. */
export function provides(installed: string, fullName: string): boolean {
  const key = `core-js:${coreJsKeyOf(fullName)}`;
  if (!installed.endsWith("*")) return installed === fullName || installed === key;
  const feature = featureNamed(fullName);
  return (!feature || Boolean(feature.coreJs)) && key.startsWith(installed.slice(0, -1));
}
