import type { Properties } from "../internal/types.js";
import compile from "./compile.js";
import tokenize, { type Names, type Token } from "./tokenize.js";

/** A real regular expression in older syntax, whose own members make it act as the given one. */
export default function imitate(
  source: string,
  flags: string,
  constructor: unknown,
  symbols: SymbolConstructor
): RegExp {
  const tokens: Token[] = [];
  const names: Names = [undefined];
  const regexp = RegExp(tokenize(source, flags, tokens, names), flags.replace("s", ""));
  const looksBehind = /<[=!]/.test(source);
  const match = compile(tokens, names, flags.replace(/[gsy]/g, ""));
  const movesOn = /[gy]/.test(flags);
  const isSticky = /y/.test(flags);
  const hasNames = names.some(Boolean);

  function groupsOf(captures: unknown[]): Properties {
    const groups = Object.create(null) as Properties;
    names.forEach((name, group) => name && (groups[name] = captures[group]));
    return groups;
  }

  /** https://tc39.es/ecma262/#sec-regexpbuiltinexec */
  function execute(text: string): RegExpExecArray | null {
    const result = match(text, movesOn ? regexp.lastIndex : 0, isSticky);
    if (movesOn) regexp.lastIndex = result ? result.index + result[0].length : 0;
    return result;
  }

  function define(key: PropertyKey, value: unknown): void {
    Object.defineProperty(regexp, key, { value: value, writable: true });
  }

  // `matchAll` makes a copy through this.
  define("constructor", ((constructor as Properties)[symbols.species] = constructor));
  define(
    "source",
    source.replace(/\\[^]|\[(\\[^]|[^\]\\])*\]|\//g, (part) => (part === "/" ? "\\/" : part))
  );
  define("flags", flags.split("").sort().join(""));
  define("dotAll", /s/.test(flags));
  define("exec", function (text: string) {
    const result = looksBehind ? execute(String(text)) : RegExp.prototype.exec.call(regexp, text);
    if (result) result.groups = (hasNames ? groupsOf(result) : undefined) as never;
    return result;
  });
  // Old V8's own method passes over each empty match of a pattern that has its own `exec`.
  define(symbols.split, function (value: unknown, limit?: number) {
    const text = String(value);
    const parts: unknown[] = [];
    let from = 0;
    for (let result; (result = match(text, from, false, from)) && result.index < text.length;) {
      parts.push.apply(parts, [text.slice(from, result.index)].concat(result.slice(1)));
      from = result.index + result[0].length;
    }
    if (text || !match(text, 0)) parts.push(text.slice(from));
    return parts.slice(0, limit === undefined ? limit : limit >>> 0);
  });
  if (hasNames) {
    // The engine's own method does the rest, with a number for each name.
    define(symbols.replace, (text: string, replacer: unknown) =>
      RegExp.prototype[symbols.replace as typeof Symbol.replace].call(
        regexp,
        text,
        (typeof replacer === "function"
          ? function (): unknown {
              const values = [].slice.call(arguments, 0, names.length + 2) as unknown[];
              return replacer.apply(undefined, values.concat(groupsOf(values)));
            }
          : String(replacer).replace(/\$\$|\$<([^>]*)>/g, function (part, name?: string) {
              const group = names.indexOf(name);
              return group < 0 ? "" : group ? (group > 9 ? "$" : "$0") + group : part;
            })) as never
      )
    );
  }
  return regexp;
}
