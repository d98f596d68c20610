import toText from "./to-text.js";

/** https://url.spec.whatwg.org/#api-url-parser, for the arguments of a static method. */
export default function parseUrl(given: IArguments): URL | null {
  if (!given.length) throw TypeError("No URL");
  const url = toText(given[0]);
  const base = given[1] === undefined ? undefined : toText(given[1]);
  // An engine that can parse no URL must throw, and not call each one bad.
  new URL("a:b");
  try {
    // Old Safari takes `undefined` for a base.
    return base === undefined ? new URL(url) : new URL(url, base);
  } catch (_badUrl) {
    return null;
  }
}
