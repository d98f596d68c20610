import * as swc from "@swc/core";
import * as esbuild from "esbuild";
import { minifySync as minifyWithOxc, transformSync as oxc } from "rolldown/utils";
import { minify_sync as terser } from "terser";
import ts from "typescript";
import { preset, runBabel } from "./rewriters.js";

const babel = (options) => (code) =>
  runBabel(
    code,
    {},
    { plugins: [], sourceType: "script", targets: "ie 11", presets: [preset("env")], ...options }
  ).code;
const tsc = (target) => (code) =>
  ts.transpileModule(code, { compilerOptions: { target, downlevelIteration: true } }).outputText;

/** Each lowers optional chains, and some of them everything, to ES5. */
export const COMPILERS = {
  tsc: tsc("ES2019"),
  "tsc for ES5": tsc("ES5"),
  SWC: (code) => swc.transformSync(code, { jsc: { target: "es5" } }).code,
  "loose SWC": (code) => swc.transformSync(code, { jsc: { target: "es2019", loose: true } }).code,
  esbuild: (code) => esbuild.transformSync(code, { target: "es2019" }).code,
  "esbuild for ES2015": (code) => esbuild.transformSync(code, { target: "es2015" }).code,
  Oxc: (code) => oxc("a.js", code, { target: "es2019" }).code,
  Babel: babel(),
  "Babel with pure getters": babel({ assumptions: { pureGetters: true, noDocumentAll: true } })
};

/** Each drops the calls that are marked as pure, and brings in no syntax newer than ES2015. */
export const MINIFIERS = {
  Terser: (code) => terser(code, { toplevel: true }).code,
  esbuild: (code) => esbuild.transformSync(code, { minify: true, target: "es2015" }).code,
  SWC: (code) => swc.minifySync(code, { compress: true, mangle: true, module: "unknown" }).code,
  Oxc: (code) => minifyWithOxc("a.js", code, { compress: { target: "es2015" } }).code
};
