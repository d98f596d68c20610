import parseUrl from "../internal/parse-url.js";

/** https://url.spec.whatwg.org/#dom-url-parse */
export default {
  parse: function (_url: unknown): URL | null {
    return parseUrl(arguments);
  }
};
