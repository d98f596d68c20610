import parseUrl from "../internal/parse-url.js";

/** https://url.spec.whatwg.org/#dom-url-canparse */
export default {
  canParse: function (_url: unknown): boolean {
    return !!parseUrl(arguments);
  }
};
