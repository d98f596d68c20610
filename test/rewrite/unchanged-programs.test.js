import { describe, expect, test } from "vitest";
import { eachRewriter } from "../support/rewriters.js";

describe.each(eachRewriter)("%s", (_, rewrite) => {
  test.each([
    ['function f(c) { "worklet"; return c.startsWith("#"); }', "worklet"],
    ['f = () => { "use strict"; "worklet"; return () => c.at(0); }', "worklet"],
    ["useAnimatedStyle(() => ({ color: c.value.trim() }))", "worklet"],
    ["useAnimatedScrollHandler({ onScroll(e) { e.name.at(0) } })", "worklet"],
    ["Gesture.Pan().onStart(f).onEnd((e) => e.name.at(0))", "worklet"],
    ["with (scope) name.padStart(4)", "with statement"]
  ])("leaves and reports %j", (source, cause) => {
    const { sites } = rewrite(`${source};\nx.repeat(2)`, { sourceType: "script" });
    expect(sites).toMatchObject([
      { action: "doubtful", reason: expect.stringContaining(cause) },
      { action: "guarded", method: "repeat" }
    ]);
  });
});
