// Which of a program's likely tests speak for a lacking feature.
import type { Lacking, Unserved } from "../config/unserved.js";
import { memoize } from "../util/memoize.js";
import type { Accepts } from "./likely-tests.js";

/** A minifier's names are shorter, and it gives one name to many variables. */
const TELLING_NAME = /^\w{4,}$/;

/** A test of another built-in will do, if every target without this one is without that too. */
export function vouchesFor(lacking: Lacking, unserved: Unserved, code: string): Accepts {
  const { fullName, name, kind, browsers } = lacking;
  const isSetByTest = memoize(
    (flag: string) => TELLING_NAME.test(flag) && assignmentMentioning(flag, name).test(code)
  );
  return ({ path = "", flag }) => {
    if (flag === name) return kind === "instance";
    if (flag) return isNamedAfter(lacking, flag) || isSetByTest(flag);
    if (`${path}.`.startsWith(`${fullName}.`)) return true;
    const withoutOther = unserved.get(path)?.browsers;
    return withoutOther !== undefined && browsers.every((id) => withoutOther.includes(id));
  };
}

/** The words by which a name says that it is the result of a test. */
const OF_SUPPORT = /^(has|is|can|supports?|supported|available)$/;
const FILLERS = /^(use|native|api|browser)$/;

/** `HAS_WEAK_REF` and `hasWeakRef` both give "has", "weak" and "ref". */
const wordsOf = (name: string): string[] =>
  Array.from(name.matchAll(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g), ([word]) => word.toLowerCase());

/** `hasWeakRef` and `supportsPromiseAny`, but neither `isCompany` nor `hasAnyItems`. */
function isNamedAfter({ name, holder }: Lacking, flag: string): boolean {
  const [words, wanted] = [wordsOf(flag), wordsOf(name)];
  const holdsName = ` ${words.join(" ")} `.includes(` ${wanted.join(" ")} `);
  if (!holdsName || !words.some((word) => OF_SUPPORT.test(word))) return false;
  // A name of one word is an everyday word too, so the flag must be about nothing else.
  const own = [...wanted, ...wordsOf(holder)];
  const isAboutIt = (word: string): boolean =>
    own.includes(word) || OF_SUPPORT.test(word) || FILLERS.test(word);
  return wanted.length > 1 || words.every(isAboutIt);
}

/** The feature's name must follow the assignment within so many characters. Otherwise its use is named. */
const MOST_DISTANCE = 80;

/** `flags.weak = typeof WeakRef === "function"`, or the same as a property. To call it is no test. */
const assignmentMentioning = (flag: string, name: string): RegExp =>
  new RegExp(
    String.raw`\b${flag}\s*[:=](?![=>])[^;,]{0,${MOST_DISTANCE}}(?<!new )\b${name}\b(?!\s*\()`
  );
