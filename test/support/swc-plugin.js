import swc from "@swc/core";
import { execFileSync } from "node:child_process";
import path from "node:path";
import { serialize } from "node:v8";
import { swcPlugin } from "string-ponyfills/swc";
import { CACHE_ROOT, WASM } from "../../scripts/wasm/paths.js";
import { REPO } from "./realm.js";

/** SWC with the plugin alone: it changes no syntax, but for stripping types. */
export function runSwc(source, options, { filename = "input.js", runPluginFirst, ...more } = {}) {
  const parser = /\.[cm]?tsx?$/.test(filename)
    ? { syntax: "typescript", tsx: filename.endsWith("x"), decorators: true }
    : { syntax: "ecmascript", jsx: true, decorators: true, allowReturnOutsideFunction: true };
  return swc.transformSync(source, {
    filename: path.resolve(filename),
    swcrc: false,
    sourceMaps: true,
    inputSourceMap: false,
    jsc: {
      target: "esnext",
      parser,
      transform: { react: { runtime: "preserve" }, useDefineForClassFields: true },
      experimental: {
        plugins: options ? [[WASM, options]] : [],
        cacheRoot: CACHE_ROOT,
        keepImportAttributes: true,
        runPluginFirst
      }
    },
    ...more
  });
}

/** Options that Wasm refuses go through `swcPlugin`, as its errors tell a user to send them. */
function needsNode({ targets, absoluteImports, files = {} }) {
  const hasExpression = Object.values(files)
    .flat()
    .some((pattern) => pattern instanceof RegExp);
  return targets === undefined || absoluteImports || hasExpression;
}

export function rewriteWithSwc(source, { root = REPO, ...given } = {}) {
  if (root !== REPO) return rewriteInFolder(root, source, given);
  const { filename, sourceType, runPluginFirst = true, ...rest } = given;
  const options = { targets: "ie 11", ...rest };
  const {
    code,
    map,
    output = "{}"
  } = runSwc(
    source,
    { ...(needsNode(options) ? swcPlugin(options)[1] : options), $sites: true },
    { filename, runPluginFirst, isModule: sourceType !== "script" }
  );
  const sites = JSON.parse(JSON.parse(output).stringPonyfills ?? "[]");
  return { code, map: JSON.parse(map), sites };
}

/** Wasm reads the process's folder, so another root takes another process. */
function rewriteInFolder(cwd, ...values) {
  const program = `import { readFileSync } from "node:fs";
    import { deserialize } from "node:v8";
    import { rewriteWithSwc } from ${JSON.stringify(import.meta.url)};
    console.log(JSON.stringify(rewriteWithSwc(...deserialize(readFileSync(0)))));`;
  const args = ["--input-type=module", "--eval", program];
  return JSON.parse(execFileSync(process.execPath, args, { cwd, input: serialize(values) }));
}
