import { buildSync } from "esbuild";
import { gzipSync } from "node:zlib";

/** One minified ES5 script. `resolution` holds more of esbuild's options. */
export function bundle(contents, resolution) {
  const options = { bundle: true, minify: true, format: "iife", target: "es5", write: false };
  return buildSync({
    ...options,
    ...resolution,
    stdin: { contents, resolveDir: import.meta.dirname }
  }).outputFiles[0].text;
}

/** The gzipped bytes that a rewrite adds to a program. */
export function addedBytes(source, rewritten, resolution) {
  const sizeOf = (code) => gzipSync(bundle(code, resolution), { level: 9 }).length;
  return sizeOf(rewritten) - sizeOf(source);
}

/** A module that calls each method once, on a receiver of unknown type. */
export function programCalling(methods) {
  const calls = methods.map(
    ({ name, owner, kind = "instance" }) =>
      `${{ instance: "x.", static: `${owner}.`, global: "" }[kind]}${name}(a, b)`
  );
  return `export {}; window.run = function (x, a, b) { return [${calls}]; };`;
}
