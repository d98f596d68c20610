import babel from "@babel/core";
import swc from "@swc/core";
import path from "node:path";
import * as wrapper from "string-ponyfills/swc";
import { cargoBuild } from "../scripts/wasm/cargo-build.js";
import { CACHE_ROOT, WASM } from "../scripts/wasm/paths.js";
import { fastestRounds } from "./fastest-rounds.js";
import { figure, table, times } from "./markdown.js";
import { millisecondsOf, sum } from "./statistics.js";
import { babelOptions, plugins } from "./subjects.js";

const TARGETS = ["ie 11", "safari >= 14, chrome >= 80"];

function subjectsFor(targets, noOp) {
  const optionsFor = (filename, plugins = []) => ({
    filename,
    swcrc: false,
    sourceMaps: true,
    inputSourceMap: false,
    jsc: { target: "esnext", experimental: { plugins, cacheRoot: CACHE_ROOT } }
  });
  const listing =
    (...plugins) =>
    ({ code, filename }) =>
      swc.transformSync(code, optionsFor(filename, plugins));
  const ofBabel = {
    ...babel.loadOptionsSync({ ...babelOptions(plugins.corejs3), targets }),
    sourceMaps: true
  };
  return {
    "SWC alone": listing(),
    "A no-op Wasm plugin": listing([noOp, {}]),
    "`string-ponyfills/swc-plugin`": listing([WASM, { targets }]),
    "The same, listed by `swcPlugin()`": listing([WASM, wrapper.swcPlugin({ targets })[1]]),
    "`string-ponyfills/swc`": ({ code, filename }) =>
      wrapper.transformSync(code, optionsFor(filename), { targets }),
    "SWC's `env.mode`, which also lowers syntax": ({ code, filename }) =>
      swc.transformSync(code, {
        ...optionsFor(filename),
        jsc: {},
        env: { targets, mode: "usage", coreJs: "3.40" }
      }),
    // Babel makes its map only when that is read.
    "Babel with corejs3": ({ code, filename }) =>
      babel.transformSync(code, { ...ofBabel, filename }).map
  };
}

export default function swcTimes() {
  const noOp = path.join(cargoBuild("--example", "no_op"), "examples/no_op.wasm");
  const columns = TARGETS.map((targets) => {
    const subjects = Object.entries(subjectsFor(targets, noOp));
    const timings = fastestRounds(
      subjects.map(
        ([, run]) =>
          (file) =>
            millisecondsOf(() => run(file))
      )
    );
    return subjects.map(([name], index) => ({ name, time: sum(timings[index]) }));
  });
  const rows = columns[0].map(({ name }, row) => [
    name,
    ...columns.flatMap((column) => [
      figure(column[row].time),
      times(column[row].time / column[0].time, 2)
    ])
  ]);
  const header = [
    "Compiler",
    ...TARGETS.flatMap((targets) => [`\`${targets}\` (ms)`, "÷ SWC alone"])
  ];
  return { markdown: table(header, rows) };
}
