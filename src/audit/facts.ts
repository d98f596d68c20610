// What one finished file installs and holds, which may excuse the uses of other files.
import type { Analysis } from "../analysis/analyze-file.js";
import { REHEARSED } from "../catalogue/guard-names.js";
import { REHEARSAL_MARK, MARKS } from "../catalogue/marks.js";
import { literalText } from "../syntax/node.js";
import type { Path } from "../syntax/walk.js";
import { QUOTE } from "../util/spellings.js";
import { signsOfEarlierRelease } from "./earlier-releases.js";
import { installedAt } from "./installs.js";
import type { CallStack } from "./load-order.js";
import { renamedMarkAt } from "./renamed-marks.js";
import type { Facts } from "./use.js";

/** `to[key] = from[key]` */
const COPY_BY_KEY = /\[\w+\]\s*=\s*\w+\[\w+\]/;
const OBJECT_SPREAD = /\{\s*\.\.\./;

const REHEARSED_GUARD = new RegExp(
  String.raw`string-ponyfills/.*guards/[\w-]+${REHEARSED}(\.js)?$`
);

/** The walk does not enter inline helpers, so the mark is looked for in the text. */
const QUOTED_REHEARSAL_MARK = new RegExp(QUOTE + REHEARSAL_MARK + QUOTE);

/** Every release of core-js keeps its state under this key. */
const CORE_JS_STORE = "__core-js_shared__";

const importsRehearsal = ({ node }: Path): boolean => REHEARSED_GUARD.test(literalText(node) ?? "");

/** `visited` are the nodes that hold a word which was searched for. */
export function factsIn(
  visited: Path[],
  file: Analysis,
  isLacking: (name: string) => boolean,
  callStackOf: (path: Path) => CallStack | undefined
): Omit<Facts, "regExpCalls" | "ownMethods" | "offeredMethods"> {
  const { code } = file;
  const installs = visited.flatMap((path) =>
    installedAt(path, file, isLacking).flatMap((name) => {
      const runsAt = callStackOf(path);
      return runsAt ? { name, runsAt } : [];
    })
  );
  const marks = [MARKS.guard, MARKS.arrayGuard].filter((mark) => code.includes(`.${mark}(`));
  return {
    ...signsOfEarlierRelease(visited, code),
    installs,
    marks: new Set(marks),
    isRehearsal: QUOTED_REHEARSAL_MARK.test(code) || visited.some(importsRehearsal),
    renamedMarks: new Set(visited.flatMap((path) => renamedMarkAt(path) ?? [])),
    holdsCoreJs: code.includes(CORE_JS_STORE),
    copiesProperties: COPY_BY_KEY.test(code) || OBJECT_SPREAD.test(code)
  };
}
