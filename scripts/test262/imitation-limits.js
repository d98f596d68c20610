// The tests that an imitation fails, by the limit in docs/regexps.md that each meets.

export const LIMITS = [
  ["They call compile", /compile/],
  ["They test the characters of a group's name", /property-names/],
  [
    "They replace a method of a built-in, or put a setter on one",
    /poisoned-stdlib|exceeds-str-size|groups-object\.js|RegExpStringIteratorPrototype|String\/prototype\/matchAll/
  ],
  [
    "They give a pattern another constructor, flag or Symbol.match",
    /species-|call_with_regexp|coerce-global|get-(unicode|global)-err|success-g-set-lastindex\./
  ],
  ["They call a method with new", /not-a-constructor/]
];

/** It replaces `exec` with one that always matches, and an imitation's search then never ends. */
export const ENDLESS = /last-index-exceeds-str-size/;
