// core-js names its modules after the built-ins, so both come to one key: "objecthasown".
import { featureNamed } from "./features.js";

export const coreJsKeyOf = (fullName: string): string =>
  fullName.replace(/\.prototype\b|\W/g, "").toLowerCase();

/** For "es.object.has-own", and for the end of an entry's path: "object/has-own". */
export const coreJsKeyOfModule = (name: string): string =>
  coreJsKeyOf(
    name.replace(
      /^(es\w*|web)\.(typed-array\.(?=.*array))?|(\.v\d|\.constructor|-alternative)?(\/index)?(\.js)?$|virtual/g,
      ""
    )
  );

const PATH =
  /(?:^|\/)(?:core-js(?:\/(modules|actual|stable|es|features|full|web))?|core-js-bundle|@?babel[-/]polyfill)(?:\/(.*))?$/;

/**
 * What a specifier or a file of core-js installs, as "core-js:" and a key. An entry's key ends in
 * `*`, as it stands for all that starts with it.
 */
export function coreJsKeyOfPath(path: string): string | undefined {
  const match = PATH.exec(path);
  if (!match) return undefined;
  const [, folder, rest = ""] = match;
  if (!folder && rest && !/^(index|minified)/.test(rest)) return undefined;
  const key = folder && !/^index/.test(rest) ? coreJsKeyOfModule(rest) : "";
  return `core-js:${key}${folder === "modules" ? "" : "*"}`;
}

/** Whether what a file installs, by its full name or by a key of core-js, gives a built-in. */
export function provides(installed: string, fullName: string): boolean {
  const key = `core-js:${coreJsKeyOf(fullName)}`;
  if (!installed.endsWith("*")) return installed === fullName || installed === key;
  const feature = featureNamed(fullName);
  return (!feature || Boolean(feature.coreJs)) && key.startsWith(installed.slice(0, -1));
}
