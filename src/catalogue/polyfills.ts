// Where to get what this package does not serve. test/apps/advice.test.js tries each import in an old browser.
import { featureNamed } from "./features.js";

/** The module to import, and the globals that it installs. */
const WEB_POLYFILLS: Record<string, string[]> = {
  "@webcomponents/custom-elements": ["customElements"],
  "abortcontroller-polyfill/dist/polyfill-patch-fetch": ["AbortController", "AbortSignal"],
  "broadcastchannel-polyfill": ["BroadcastChannel"],
  "event-target-polyfill": ["new EventTarget"],
  "fast-text-encoding": ["TextEncoder", "TextDecoder"],
  "intersection-observer": ["IntersectionObserver", "IntersectionObserverEntry"],
  "requestidlecallback-polyfill": ["requestIdleCallback", "cancelIdleCallback"],
  "resize-observer-polyfill/dist/ResizeObserver.global": ["ResizeObserver"],
  "whatwg-fetch": ["fetch", "Headers", "Request", "Response"]
};

/** The package that a specifier names. */
export const packageIn = (specifier: string): string =>
  specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");

/** They are written for the engines that need them, so what they use is not named. */
export const POLYFILL_PACKAGES: readonly string[] = Object.keys(WEB_POLYFILLS).map(packageIn);

/** Packages that need a set-up of their own, or that install in a way which no reader can see. */
const OTHER_SOURCES: [features: RegExp, source: string][] = [
  [/^Intl\./, "the @formatjs packages"],
  [/^(new )?(Readable|Writable|Transform)Stream$/, "web-streams-polyfill"],
  [/^Temporal/, "temporal-polyfill"]
];

/** These rest on the engine itself: its operators, its memory or its garbage collector. */
const CANNOT_BE_ADDED =
  /^(Big(Int|Uint)|DataView\.prototype\.[gs]etBig|Proxy|WeakRef|FinalizationRegistry|SharedArrayBuffer|Atomics|WebAssembly)/;

export const cannotBePolyfilled = (fullName: string): boolean => CANNOT_BE_ADDED.test(fullName);

/** The module whose import installs a built-in, if we know of one. */
export const polyfillImportFor = (fullName: string): string | undefined =>
  featureNamed(fullName)?.coreJs ??
  Object.keys(WEB_POLYFILLS).find((specifier) => WEB_POLYFILLS[specifier].includes(fullName));

export const otherSourceOf = (fullName: string): string | undefined =>
  OTHER_SOURCES.find(([features]) => features.test(fullName))?.[1];
