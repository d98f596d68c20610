import { loadOptionsSync, parseSync, transformFromAstSync, transformSync } from "@babel/core";
import { transform } from "string-ponyfills";
import { corpus } from "./corpus.js";
import { fastestRounds } from "./fastest-rounds.js";
import { figure, table, times } from "./markdown.js";
import { millisecondsOf, sum } from "./statistics.js";
import { babelOptions, OURS, plugins } from "./subjects.js";

const NO_OP = () => ({ visitor: { Program() {} } });

function traversalWith(plugin) {
  const options = { ...loadOptionsSync(babelOptions(plugin)), code: false, cloneInputAst: false };
  return ({ code, filename }) => {
    const ast = parseSync(code, { ...babelOptions(NO_OP), filename });
    return millisecondsOf(() => transformFromAstSync(ast, code, { ...options, filename }));
  };
}

function traversal() {
  const [noOp, ...others] = fastestRounds([NO_OP, ...Object.values(plugins)].map(traversalWith));
  const results = others.map((timings) => {
    const base = sum(noOp.filter((_, index) => timings[index] !== undefined));
    const added = sum(timings.filter(Boolean)) - base;
    return {
      added,
      share: `${figure((100 * added) / base)}%`,
      crashes: timings.filter((time) => !time).length
    };
  });
  const rows = Object.keys(plugins).map((name, index) => [
    name,
    figure(results[index].added),
    results[index].share,
    results[index].crashes
  ]);
  return {
    shares: results.map(({ share }) => share),
    markdown: `With a no-op plugin, Babel's traversal takes ${figure(sum(noOp))} ms.\n\n${table(["Plugin", "Adds (ms)", "Adds", "Files that it crashes on"], rows)}`
  };
}

function whole() {
  const options = { ...loadOptionsSync(babelOptions(plugins.corejs3)), sourceMaps: true };
  const rewrite = ({ code, filename }) => transform(code, { filename, targets: "ie 11" });
  const [text, babel] = fastestRounds([
    (file) => millisecondsOf(() => rewrite(file)),
    // Babel makes its map only when that is read.
    ({ code, filename }) => millisecondsOf(() => transformSync(code, { ...options, filename }).map)
  ]);
  const rowFor = (label, counts) => {
    const [ours, theirs] = [text, babel].map((timings) =>
      sum(timings.filter((_, index) => counts(corpus[index])))
    );
    return [label, figure(ours), figure(theirs), times(theirs / ours)];
  };
  return table(
    [
      "Parse to source map",
      `${OURS} text transform (ms)`,
      "Babel with corejs3 (ms)",
      "Babel ÷ ours"
    ],
    [
      rowFor("All files", () => true),
      rowFor(`The ${corpus.filter(rewrite).length} files that change`, rewrite)
    ]
  );
}

export default function buildTime() {
  const { shares, markdown } = traversal();
  const size = `${corpus.length} files, ${figure(sum(corpus.map(({ code }) => code.length)) / 1e6, 1)} MB`;
  return {
    markdown: `The packages have ${size}. ${markdown}\n\n${whole()}`,
    headlines: [["Time added to Babel's traversal", ...shares]]
  };
}
