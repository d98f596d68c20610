// The standard's dependent signals: https://dom.spec.whatwg.org/#create-a-dependent-abort-signal
import domException from "./dom-exception.js";
import type { Method } from "./types.js";

type Abort = (reason: unknown) => void;

/** What the sources of a result hold of it. */
interface Link {
  sources: Set<AbortSignal>;
  /** Gives nothing once the result has been collected. */
  weak: { deref(): Abort | undefined };
  /** Set while the result has a listener, which must be told though nothing else holds the result. */
  strong?: Abort;
}

/**
 * A browser's own `fetch` adds no listener that a script can see, and does not keep its signal alive.
 * So this many of the latest results are held in any case. An older one is held only by its users.
 */
const KEPT_RESULTS = 256;

// They are made on first use, as the engines without signals load this module too.
let results: WeakMap<AbortSignal, { link: Link; abort: Abort }>;
let linksOfSources: WeakMap<AbortSignal, Set<Link>>;
let collected: FinalizationRegistry<Link> | undefined;
const latest: AbortSignal[] = [];

export const reasonOf = (signal: AbortSignal): unknown =>
  signal.reason === undefined
    ? domException("The operation was aborted.", "AbortError")
    : signal.reason;

/** A result stands for its own sources, so a chain of any length is one step deep. */
export function sourcesOf(signal: AbortSignal): {
  forEach(visit: (source: AbortSignal) => void): void;
} {
  const result = results && results.get(signal);
  return result ? result.link.sources : [signal];
}

/** Has `abort` called when the first of the sources aborts. */
export function follow(result: AbortSignal, sources: Set<AbortSignal>, abort: Abort): void {
  if (!results) {
    results = new WeakMap();
    linksOfSources = new WeakMap();
  }
  const link: Link = { sources, weak: strongRef(abort) };
  if (typeof WeakRef === "function" && typeof FinalizationRegistry === "function") {
    link.weak = new WeakRef(abort);
    collected = collected || new FinalizationRegistry(unlink);
    collected.register(abort, link);
    watchListeners(result, function (hasAny) {
      link.strong = hasAny ? abort : undefined;
    });
    latest.push(result);
    if (latest.length > KEPT_RESULTS) latest.shift();
  }
  results.set(result, { link, abort });
  sources.forEach((source) => linksOf(source).add(link));
}

/** For an engine without `WeakRef`. */
const strongRef = (abort: Abort): Link["weak"] => ({ deref: () => abort });

function unlink(link: Link): void {
  link.strong = undefined;
  link.sources.forEach((source) => linksOf(source)["delete"](link));
}

/** A source has the same listeners for any number of results. */
function linksOf(source: AbortSignal): Set<Link> {
  const known = linksOfSources.get(source);
  if (known) return known;
  const links = new Set<Link>();
  linksOfSources.set(source, links);

  function abortResults(): void {
    // A script can dispatch the event without aborting.
    if (!source.aborted) return;
    const reason = reasonOf(source);
    links.forEach(function (link) {
      const abort = link.weak.deref();
      unlink(link);
      if (abort) abort(reason);
    });
  }
  source.addEventListener("abort", abortResults);
  // An earlier listener can stop the event before it reaches that one, but not before it is captured.
  source.addEventListener("abort", () => Promise.resolve().then(abortResults), true);
  return links;
}

function watchListeners(signal: AbortSignal, onChange: (hasAny: boolean) => void): void {
  const listeners = new Set<unknown>();
  const { get, set } = Object.getOwnPropertyDescriptor(AbortSignal.prototype, "onabort") || {};
  const tell = (): void => onChange(listeners.size > 0 || !!signal.onabort);

  function watch(name: "addEventListener" | "removeEventListener", change: "add" | "delete"): void {
    const method = signal[name] as Method;
    function value(this: unknown, _type: unknown, listener: unknown): void {
      method.apply(this, arguments as never);
      listeners[change](listener);
      tell();
    }
    Object.defineProperty(signal, name, { value, writable: true, configurable: true });
  }
  watch("addEventListener", "add");
  watch("removeEventListener", "delete");
  if (!set) return;
  Object.defineProperty(signal, "onabort", {
    get,
    set(handler: unknown) {
      set.call(signal, handler);
      tell();
    },
    configurable: true
  });
}
