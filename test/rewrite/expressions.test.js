import fc from "fast-check";
import { expect, test } from "vitest";
import { expression } from "../support/chains.js";
import { DELETE_NATIVES } from "../support/natives.js";
import { SHOW } from "../support/programs.js";
import { createRealm } from "../support/realm.js";
import { eachRewriter } from "../support/rewriters.js";

// Every read, call and `this` goes into the log. Methods of strings are only ever called, since a
// bare read from an unknown receiver is left by design.
const HARNESS = `
${SHOW}
let log;
const note = (tag, value) => (log.push(tag), value);
const nothing = null, text = " ab ", boxed = new String("c "), list = ["x", " y"];
function thing(name) {
  const method = (tag, result) => function () {
    "use strict";
    log.push(tag + " on " + (this && this.name) + " with " + arguments.length);
    return result();
  };
  return {
    name,
    get s() { return note(name + ".s", " s ") },
    get o() { return note(name + ".o", thing(name + "o")) },
    get n() { return note(name + ".n", null) },
    get f() { return note(name + ".f", method("f", () => " f ")) },
    get g() { return note(name + ".g", method("g", () => thing(name + "g"))) },
    get trim() { return note(name + ".trim", method("trim", () => thing(name + "t"))) },
    at: method("at", () => undefined)
  };
}
function outcome(run) {
  log = [];
  try {
    const value = run(thing("a"));
    return show([value && value.name && typeof value === "object" ? value.name : value, log]);
  } catch (error) {
    return show([error.name, log]);
  }
}`;

const expressions = fc.sample(expression, { seed: 20261221, numRuns: 4000 });
const source = `${HARNESS}\nmodule.exports = [\n${expressions.map((text) => `outcome((a) => ${text})`).join(",\n")}\n];`;
const labelled = (outcomes) =>
  Array.from(outcomes, (outcome, index) => `${expressions[index]} => ${outcome}`);

test.each(eachRewriter)(
  "%s keeps each generated expression's value, effects and errors",
  (_, rewrite) => {
    const expected = labelled(createRealm().run(source));
    expect(expected.filter((outcome) => !outcome.includes("Error")).length).toBeGreaterThan(1000);

    const { code } = rewrite(source);
    expect(code).toContain("bound-method");
    for (const engine of ["", DELETE_NATIVES]) {
      const differing = labelled(createRealm(engine).run(code)).filter(
        (outcome, index) => outcome !== expected[index]
      );
      expect(differing.sort((one, other) => one.length - other.length).slice(0, 5)).toEqual([]);
    }
  }
);
