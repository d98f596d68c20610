import { readFileSync } from "node:fs";

/** The programs of a file in test/programs, as `[name, function body]`. */
export function readPrograms(name) {
  return readFileSync(new URL(`../programs/${name}.txt`, import.meta.url), "utf8")
    .split("\n")
    .filter((line) => line && !line.startsWith("#"))
    .map((line) => line.split(/ :: (.*)/s, 2));
}

/** ES5 source of a function that spells out a value, so that results compare across engines. */
export const SHOW = `function show(value) {
  if (typeof value === "string") {
    for (var text = "", index = 0; index < value.length; index++) {
      var code = value.charCodeAt(index);
      text += code > 31 && code < 127 ? value.charAt(index) : "<" + code.toString(16) + ">";
    }
    return "'" + text + "'";
  }
  if (typeof value === "function") return "function";
  if (value === null || typeof value !== "object") return String(value);
  if (Array.isArray(value)) return "[" + [].map.call(value, show).join() + "]";
  return "{" + Object.keys(value).map(function (key) { return key + ":" + show(value[key]); }).join() + "}";
}`;

/** A CommonJS module that exports the spelled-out result of a function body. */
export function toModule(body) {
  return `function id(value) { return value; }\n${SHOW}\nmodule.exports = show((function () {\n${body}\n})());\n`;
}
