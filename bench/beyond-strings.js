import { catalogue } from "../dist/esm/src/catalogue/built-ins.js";
import { nodeBinary } from "../scripts/node-binary.js";
import { addedBytes, programCalling } from "../scripts/size/bundle.js";
import { timeCall } from "./call-loops.js";
import { figure, times, withDetails } from "./markdown.js";
import { PEER_RESOLUTION } from "./peers/index.js";
import { geometricMean, median } from "./statistics.js";
import { COREJS3_IN_FULL, OURS_IN_FULL, rewriteWith } from "./subjects.js";

/** Each gives a number, from the array `x`. */
const CALLS = {
  "Object.entries": "Object.entries(x).length",
  "Object.fromEntries": "Object.fromEntries([x]).a ? 1 : 0",
  "Object.groupBy": "Object.groupBy(x, isB).false.length",
  "Object.hasOwn": "+Object.hasOwn(x, 1)",
  "Object.values": "Object.values(x).length",
  "Array.prototype.findLast": "+!x.findLast(isB)",
  "Array.prototype.findLastIndex": "x.findLastIndex(isB)",
  "Array.prototype.flat": "x.flat().length",
  "Array.prototype.flatMap": "x.flatMap(isB).length",
  "Array.prototype.toReversed": "x.toReversed().length",
  "Array.prototype.toSorted": "x.toSorted().length",
  "Array.prototype.toSpliced": "x.toSpliced(0, 1).length",
  "Array.prototype.with": "x.with(0, 1).length",
  "Promise.allSettled": "+!Promise.allSettled([])",
  "Promise.try": "+!Promise.try(isB)",
  "Promise.withResolvers": "+!Promise.withResolvers()",
  "Map.groupBy": "Map.groupBy(x, isB).size",
  "RegExp.escape": "RegExp.escape(x[0]).length",
  globalThis: "globalThis.parseInt(x[0], 36)"
};

export default function beyondStrings() {
  const rows = catalogue
    .filter(({ isBeyondStrings }) => isBeyondStrings)
    .map((row) => {
      const source = programCalling([row]);
      const [ours, theirs] = [OURS_IN_FULL, COREJS3_IN_FULL].map((plugin) => {
        const rewritten = rewriteWith(plugin, source);
        return rewritten.includes("import ")
          ? addedBytes(source, rewritten, PEER_RESOLUTION)
          : undefined;
      });
      const call = CALLS[row.fullName];
      const [untouched, guarded] = call
        ? timeCall(nodeBinary(24), row.fullName, [null, OURS_IN_FULL], CALLS)
        : [];
      return {
        name: row.fullName,
        ours,
        theirs,
        ratio: theirs && theirs / ours,
        time: call && guarded / untouched
      };
    });
  const known = (key) => rows.map((row) => row[key]).filter(Boolean);
  const cells = ({ name, ours, theirs, ratio, time }) => [
    name,
    figure(ours),
    figure(theirs),
    times(ratio),
    times(time, 2)
  ];
  const [ours, theirs, ratio] = ["ours", "theirs", "ratio"].map((key) => median(known(key)));
  return {
    ...withDetails(
      [
        "Built-in",
        "string-ponyfills (bytes)",
        "corejs3 (bytes)",
        "corejs3 ÷ ours",
        "A call ÷ the native's"
      ],
      [
        ...rows.map((row) => cells({ ...row, name: `\`${row.name}\`` })),
        cells({
          name: "**Median**, and the geometric mean of the times",
          ours,
          theirs,
          ratio,
          time: geometricMean(known("time"))
        })
      ]
    )
  };
}
