import isGlobalObject from "./is-global-object.js";
import type { Properties } from "./types.js";

// Without `eval` or `Function`, which a page's security policy may forbid.
declare const self: unknown, window: unknown;

function findGlobalObject(): Properties {
  const candidates = [
    typeof globalThis === "object" && globalThis,
    typeof self === "object" && self,
    typeof window === "object" && window,
    typeof global === "object" && global,
    (function (this: unknown) {
      return this;
    })()
  ];
  // A file with inline helpers may have a `self` of its own.
  return (candidates.filter(isGlobalObject)[0] || findUnnamed()) as Properties;
}

/**
 * In an embedded engine, strict code meets the global object only as the receiver of a getter. That has a
 * built-in's name, which no mangler renames.
 */
function findUnnamed(): unknown {
  const prototype = Object.prototype as Properties;
  Object.defineProperty(prototype, "globalThis", {
    get: function () {
      return this;
    },
    configurable: true
  });
  const found = typeof globalThis === "object" && globalThis;
  delete prototype.globalThis;
  return found;
}

export default /*#__PURE__*/ findGlobalObject();
