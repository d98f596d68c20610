import { inspect, types } from "node:util";
import { catalogue, methodNames, nameIn } from "../catalogue/built-ins.js";
import { featureNames } from "../catalogue/features.js";
import { propertyNamed } from "../catalogue/unicode-properties.js";
import { StringPonyfillsError } from "../util/error.js";
import { unknownNameError } from "../util/suggest.js";
import type { Options } from "./options.js";

export type Check = readonly [expected: string, accepts: (value: unknown) => boolean];

const isString = (value: unknown): value is string => typeof value === "string";
const isStrings = (value: unknown): boolean => Array.isArray(value) && value.every(isString);
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !types.isRegExp(value);
const isQuery = (value: unknown): boolean => isString(value) || isStrings(value);
const isBoolean = (value: unknown): boolean => typeof value === "boolean";
const isMatchers = (value: unknown): boolean =>
  [value ?? []].flat().every((item) => (isString(item) && item !== "") || types.isRegExp(item));

const IDENTIFIER = /^[$_\p{ID_Start}][$\p{ID_Continue}]*$/u;

export const BOOLEAN: Check = ["true or false", isBoolean];
export const STRING: Check = ["a string", isString];
export const oneOf = (...allowed: string[]): Check => [
  allowed.map((value) => `"${value}"`).join(" or "),
  (value: unknown): boolean => allowed.includes(value as string)
];

export const CHECKS: Record<keyof Options, Check> = {
  targets: [
    'a browserslist query, a list of them, or an object such as { chrome: "80" }',
    (value: unknown): boolean =>
      isQuery(value) || (isRecord(value) && isQuery(value.browsers ?? []))
  ],
  configPath: STRING,
  browserslistEnv: STRING,
  ignoreBrowserslistConfig: BOOLEAN,
  beyondStrings: BOOLEAN,
  include: ['a list of method names (to choose files, use "files")', isStrings],
  exclude: ['a list of method names (to choose files, use "files")', isStrings],
  normalize: oneOf("auto", "always"),
  helpers: oneOf("auto", "import", "inline"),
  absoluteImports: [
    "true, false or a folder",
    (value: unknown): boolean => isString(value) || isBoolean(value)
  ],
  arrays: [
    'true, false or "auto"',
    (value: unknown): boolean => value === "auto" || isBoolean(value)
  ],
  extensions: [
    'an object such as { fulltrim: "./fulltrim.js" }',
    (value: unknown): boolean =>
      isRecord(value) && Object.values(value).every((item) => isString(item) && item)
  ],
  files: [
    "{ include, exclude }, each a glob, a regular expression or a list of them",
    (value: unknown): boolean =>
      isRecord(value) &&
      Object.entries(value).every(
        ([key, item]) => (key === "include" || key === "exclude") && isMatchers(item)
      )
  ],
  unserved: oneOf("log", "error", "ignore"),
  rehearse: BOOLEAN,
  debug: BOOLEAN
};

/** Throws on the first mistake. `extraChecks` are for the options that only one entry has. */
export function validateOptions(
  options: unknown,
  extraChecks: Record<string, Check> = {}
): asserts options is Options {
  if (!isRecord(options)) {
    throw new StringPonyfillsError(`The options must be an object, not ${inspect(options)}.`);
  }
  for (const name of Object.keys(options)) {
    const checks: Record<string, Check> = Object.hasOwn(extraChecks, name) ? extraChecks : CHECKS;
    if (!Object.hasOwn(checks, name)) {
      throw unknownNameError("option", name, Object.keys({ ...CHECKS, ...extraChecks }));
    }
    const value = options[name];
    const [expected, accepts] = checks[name];
    if (value !== undefined && !accepts(value)) {
      const given = inspect(value, { breakLength: Infinity });
      throw new StringPonyfillsError(`The option "${name}" must be ${expected}, not ${given}.`);
    }
  }
  const { include = [], exclude = [], extensions = {} } = options as Options;
  for (const name of include) validateIncluded(name, exclude);
  for (const item of exclude) validateExcluded(item);
  validateExtensionNames(Object.keys(extensions));
}

function validateIncluded(name: string, exclude: readonly string[]): void {
  if (!methodNames.includes(name) && !propertyNamed(name)) {
    if (!featureNames().includes(name)) throw unknownMethodError(name, methodNames);
    throw new StringPonyfillsError(
      `"${name}" has no ponyfill here. Remove it from "include". Where a target lacks it, "string-ponyfills check" says what to do.`
    );
  }
  if (exclude.includes(name))
    throw new StringPonyfillsError(
      `"${name}" is in both include and exclude. Remove it from one of them.`
    );
}

function validateExcluded(item: string): void {
  // "WeakRef in some-package" only silences a line of the summary.
  const [name] = item.split(" in ");
  const known = [...methodNames, ...featureNames()];
  if (!known.includes(name)) throw unknownMethodError(name, known);
}

function unknownMethodError(name: string, known: readonly string[]): StringPonyfillsError {
  // "hasOwn" is nearer to "raw" in spelling than to "Object.hasOwn".
  const endsAlike = known.filter((one) => one.endsWith(`.${nameIn(name)}`));
  return unknownNameError("method", name, endsAlike.length > 0 ? endsAlike : known);
}

function validateExtensionNames(names: string[]): void {
  for (const name of names) {
    if (!IDENTIFIER.test(name)) {
      throw new StringPonyfillsError(
        `The extension ${JSON.stringify(name)} is not a valid name for a method. Use an identifier such as "fulltrim".`
      );
    }
    if (catalogue.some((row) => !row.isBeyondStrings && row.name === name) || isBuiltIn(name)) {
      throw new StringPonyfillsError(
        `The extension "${name}" is a built-in member of strings. Give yours another name.`
      );
    }
  }
}

/** The build's own process may have loaded the very patch that the extension replaces. */
function isBuiltIn(name: string): boolean {
  if (!(name in String.prototype)) return false;
  const member: unknown = Reflect.get(String.prototype, name);
  return typeof member !== "function" || String(member).includes("[native code]");
}
