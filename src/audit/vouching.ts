// Which of a program's likely tests speak for a lacking feature.
import type { Lacking, Unserved } from "../config/unserved.js";
import { memoize } from "../util/memoize.js";
import type { Accepts } from "./likely-tests.js";

/** A minifier's names are shorter, and it gives one name to many variables. */
const TELLING_NAME = /^\w{4,}$/;

/** A test of another built-in will do, if every target without this one is without that too. */
export function vouchesFor(lacking: Lacking, unserved: Unserved, code: string): Accepts {
  const { fullName, name, kind, browsers } = lacking;
  // `hasWeakRef`, `weakRefSupported`
  const flagNamedAfterIt = new RegExp(
    `^(has|is|can|supports?).*${name}|${name}.*(support|available)`,
    "i"
  );
  const isSetByTest = memoize(
    (flag: string) => TELLING_NAME.test(flag) && assignmentMentioning(flag, name).test(code)
  );
  return ({ path = "", flag, isInTry }) => {
    if (isInTry) return true;
    if (flag === name) return kind === "instance";
    if (flag) return flagNamedAfterIt.test(flag.replaceAll("_", "")) || isSetByTest(flag);
    if (path === fullName) return true;
    const withoutOther = unserved.get(path)?.browsers;
    return withoutOther !== undefined && browsers.every((id) => withoutOther.includes(id));
  };
}

/** The feature's name must follow the assignment within so many characters. Otherwise its use is named. */
const MOST_DISTANCE = 80;

/** `flags.weak = typeof WeakRef === "function"`, or the same as a property of an object. */
const assignmentMentioning = (flag: string, name: string): RegExp =>
  new RegExp(`\\b${flag}\\s*[:=](?!=)[^;]{0,${MOST_DISTANCE}}\\b${name}\\b`);
