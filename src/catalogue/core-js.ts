// core-js names its modules after the built-ins, so both come to one key: "objecthasown".
import { features } from "./features.js";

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

export function isInstalledByCoreJs(fullName: string, installs: ReadonlySet<string>): boolean {
  const key = `core-js:${coreJsKeyOf(fullName)}`;
  if (installs.has(key)) return true;
  const isInCoreJs = features().find((one) => one.fullName === fullName)?.isInCoreJs ?? true;
  return (
    isInCoreJs && [...installs].some((one) => one.endsWith("*") && key.startsWith(one.slice(0, -1)))
  );
}
