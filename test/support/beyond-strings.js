import { nodeBinary } from "../../scripts/node-binary.js";
import { readPrograms, SHOW } from "./programs.js";
import { createProject, outputOf } from "./project.js";

export const PROGRAMS = readPrograms("beyond-strings");

/** A script that prints each program's result, or what it settles to, by its name. */
export const scriptOf = (programs) => `function id(value) { return value; }
${SHOW}
var results = {};
Promise.all([${programs
  .map(
    ([name, body]) => `new Promise(function (done) { done((function () {${body}})()) })
    .then(show, String).then(function (text) { results[${JSON.stringify(name)}] = text; })`
  )
  .join(",\n")}]).then(function () { console.log(JSON.stringify(results)); });`;

/** `setup` runs first, in a file of its own. */
export function resultsOn(node, code, setup = "") {
  const cwd = createProject({ "setup.js": `global.window = global; ${setup}`, "main.js": code });
  return JSON.parse(outputOf(node, ["-r", "./setup.js", "main.js"], { cwd }));
}

/** Node 24 has all of these built-ins. */
export const nativeResults = (programs) => resultsOn(nodeBinary(24), scriptOf(programs));
