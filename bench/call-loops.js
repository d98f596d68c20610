import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { bundle } from "../scripts/size/bundle.js";
import { PEER_RESOLUTION } from "./peers/index.js";
import { rewriteWith } from "./subjects.js";

const TEXTS = '["7", " two words ", "a-b-c-d", "a line of ordinary length, ending in a space "]';

/** `x` is one of four receivers in turn. Each call gives a number, so that none is optimized away. */
export const CALLS = {
  at: "x.at(-1).length",
  codePointAt: "x.codePointAt(0)",
  endsWith: '+x.endsWith("d")',
  fromCodePoint: "String.fromCodePoint(0x1f600 + x.length).length",
  includes: '+x.includes("w")',
  "includes, on arrays": '+x.includes("b")',
  isWellFormed: "+x.isWellFormed()",
  matchAll: "+x.matchAll(pattern).next().done",
  padEnd: 'x.padEnd(12, ".").length',
  padStart: 'x.padStart(12, "0").length',
  repeat: "x.repeat(3).length",
  replaceAll: 'x.replaceAll("-", "+").length',
  startsWith: '+x.startsWith("a")',
  trim: "x.trim().length",
  trimStart: "x.trimStart().length"
};

function programFor(call, isOnArrays) {
  const receivers = isOnArrays ? '[["a"], ["a", "b"], ["c", "d", "b"], ["e"]]' : TEXTS;
  return `export {};
    var receivers = ${receivers}, pattern = /-/g;
    function isB(item) { return item === "b"; }
    function loop(count) {
      for (var total = 0, index = 0; index < count; index++) {
        var x = receivers[index & 3];
        total = (total + (${call})) | 0;
      }
      return total;
    }
    loops.push(loop);`;
}

// ES5, as it also runs on Node 0.10.
const DRIVER = `
function time(loop, count) {
  var start = process.hrtime();
  loop(count);
  var taken = process.hrtime(start);
  return taken[0] * 1e9 + taken[1];
}
var totals = loops.map(function (loop) { try { return loop(8); } catch (error) { return null; } });
var subjects = loops.map(function (loop, index) {
  if (totals[index] === null) return { best: null };
  if (totals[index] !== totals[0]) throw Error("The subjects disagree: " + totals);
  for (var warmUp = 0, spent = 0; warmUp < 200 && spent < 2e8; warmUp++) spent += time(loop, 500);
  return { loop: loop, best: Infinity };
});
// One count for all, so that each meets as many garbage collections.
for (var count = 1000; time(loops[0], count) < 1e6; ) count *= 2;
// Bounded in time too, as es-shims' matchAll grows slower with every call on an ES5 engine.
for (var round = 0, end = Date.now() + 4000; round < 100 && Date.now() < end; round++) {
  subjects.forEach(function (subject) {
    if (subject.loop) subject.best = Math.min(subject.best, time(subject.loop, count) / count);
  });
}
console.log(JSON.stringify(subjects.map(function (subject) { return subject.best; })));`;

/**
 * Nanoseconds a call for each plugin (null for the untouched code), interleaved in one process;
 * undefined where the call throws.
 */
export function timeCall(node, name, subjects, calls = CALLS) {
  const source = programFor(calls[name], calls !== CALLS || name.includes("arrays"));
  const bundles = subjects.map((plugin) =>
    bundle(plugin ? rewriteWith(plugin, source) : source, PEER_RESOLUTION)
  );
  const folder = mkdtempSync(path.join(tmpdir(), "bench-"));
  try {
    const script = path.join(folder, "main.js");
    writeFileSync(script, `var loops = [];\n${bundles.join("\n")}${DRIVER}`);
    return JSON.parse(execFileSync(node, [script])).map((time) => time ?? undefined);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
