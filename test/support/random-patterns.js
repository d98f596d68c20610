/** A seeded source of numbers from 0 up to a limit. */
export function seeded(seed) {
  return (limit) => {
    seed = (Math.imul(seed, 1103515245) + 12345) >>> 0;
    return Math.floor((seed / 2 ** 32) * limit);
  };
}

const ATOMS =
  String.raw`a a b b A . \w \W \d \s [ab] [^a] \n \x61 \u0062 \. 😀 \ud83d\ude00 \1 \2 \k<n>`.split(
    " "
  );
const ASSERTIONS = ["^", "$", "\\b", "\\B"];
const GROUPS = ["(", "(", "(?:", "(?<n>", "(?<m>"];
const LOOKS = ["(?=", "(?!", "(?<=", "(?<=", "(?<!"];
const QUANTIFIERS = ["*", "+", "?", "*?", "+?", "??", "{2}", "{0,2}", "{1,}", "{1,2}?", "{0}"];
const SCRAPS = [
  ...String.raw`(?<=  (?<n> \k \c \u \x \0 \8 \18 \p {1 {, {2,1} \u{61}`.split(/ +/),
  ..."()[]{}|\\*?+^$-<>ka1/"
];

/** `[pattern, flags, text]`. A noisy pattern is seldom valid, and tries the parser. */
export function randomCases(count, seed, isNoisy = false) {
  const random = seeded(seed);
  const oneOf = (list) => list[random(list.length)];
  const some = (most, make) => Array.from({ length: random(most + 1) }, make).join("");
  const sequence = (depth) =>
    some(3, () => term(depth)) + (random(4) ? "" : `|${sequence(depth + 1)}`);

  function term(depth) {
    if (isNoisy && random(2)) return oneOf(SCRAPS);
    const kind = random(depth > 2 ? 6 : 10);
    if (kind === 0) return oneOf(ASSERTIONS);
    if (kind > 7) return `${oneOf(LOOKS)}${sequence(depth + 1)})`;
    return (
      (kind > 5 ? `${oneOf(GROUPS)}${sequence(depth + 1)})` : oneOf(ATOMS)) +
      (random(3) ? "" : oneOf(QUANTIFIERS))
    );
  }

  const cases = Array.from({ length: count }, () => [
    `${sequence(0)}${oneOf(["(?<=", "(?<!", "(?<o>"])}${sequence(1)})${sequence(0)}`,
    [..."gimsuy"].filter(() => !random(4)).join(""),
    some(8, () =>
      oneOf(isNoisy ? [..."ab1k\\c{}\x01<>u"] : ["a", "a", "b", "b", "A", "1", " ", "\n", "😀"])
    )
  ]);
  // V8 is wrong in these: it can stop inside a surrogate pair, in Node 6 it finds a sticky `$`
  // anywhere, and in Node 12 it takes `\k` in a class.
  return cases.filter(
    ([pattern, flags, text]) =>
      !/\[[^\]]*\\k/.test(pattern) &&
      !(flags.includes("u") && text.includes("😀") && /\\B|!/.test(pattern)) &&
      !(flags.includes("y") && pattern.includes("$") && !/<[=!]/.test(pattern))
  );
}

/** ES2015 source that prints what each case gives with this constructor. */
export const outcomesOf = (cases, constructor) => `var Make = ${constructor};
  process.stdout.write(JSON.stringify(${JSON.stringify(cases)}.map((one) => {
    try { var re = new Make(one[0], one[1]); } catch (error) { return error.name; }
    var match = re.exec(one[2]);
    return JSON.stringify([match, match && [match.index, match.groups], re.lastIndex, one[2].replace(re, "<$1$<n>>"), one[2].split(re)])
      .replace(/[\\ud800-\\udfff]|\\\\ud[89a-f]../g, "?");
  })));`;

const NEWER_ATOMS = String.raw`a b A k s . \w \W \d [ab] [^a] [A-Z] [^A-Z] \n ^ $ \b`.split(" ");
const UNICODE_ATOMS = String.raw`\p{Lu} \P{Lu} [^\p{Ll}] [^\P{Ll}] 😀`.split(" ");
const SET_ATOMS =
  String.raw`[\w--a] [[a-c]&&[b-d]] [\q{ab|ba}b] [^[\w--A]] [\p{Lu}--A] [\W--\n]`.split(" ");
const MODIFIERS = ["(?i:", "(?-i:", "(?m:", "(?-m:", "(?s:", "(?-s:", "(?is-m:", "("];

/** `[pattern, flags, text]` with modifiers or the `v` flag. Each is a valid literal. */
export function randomNewerCases(count, seed) {
  const random = seeded(seed);
  const oneOf = (list) => list[random(list.length)];
  const some = (most, make) => Array.from({ length: 1 + random(most) }, make).join("");
  return Array.from({ length: count }, () => {
    const mode = oneOf(["", "u", "v"]);
    const atoms = [
      ...NEWER_ATOMS,
      ...(mode ? UNICODE_ATOMS : []),
      ...(mode === "v" ? SET_ATOMS : [])
    ];
    const term = (depth) =>
      depth < 2 && !random(3)
        ? `${oneOf(MODIFIERS)}${some(2, () => term(depth + 1))})`
        : oneOf(atoms);
    const first = mode === "v" ? term(0) : `${oneOf(MODIFIERS)}${term(1)})`;
    return [
      first + (random(2) ? term(0) : ""),
      [..."gims"].filter(() => !random(3)).join("") + mode,
      some(6, () => oneOf([..."aabABkKs1 \n\u017f\u212a😀"]))
    ];
  });
}

const NEGATED = String.raw`[^a] [^😀] [^\p{L}] \P{Emoji_Presentation} \P{L} [^\s😁-😎] \S \W . 😀 a`;
const BEHIND = String.raw`(?<!\s) (?<=😀) (?<![^a]) (?<=\P{L}) (?<!\P{Emoji_Presentation}) (?<=[^😀]{2})`;

/** `[pattern, flags, text]`, with a lookbehind, and astral characters under negated classes. */
export function randomAstralCases(count, seed) {
  const random = seeded(seed);
  const oneOf = (list) => list[random(list.length)];
  const some = (most, make) => Array.from({ length: 1 + random(most) }, make).join("");
  const term = () => oneOf(NEGATED.split(" ")) + oneOf(["", "", ...QUANTIFIERS]);
  // Each starts with a character, as V8 can find an empty match inside a surrogate pair.
  return Array.from({ length: count }, () => [
    oneOf(["", "^"]) +
      oneOf(NEGATED.split(" ")) +
      some(2, term) +
      oneOf(BEHIND.split(" ")) +
      oneOf(["", "$", term()]),
    oneOf(["u", "gu", "uy"]),
    some(7, () => oneOf([..."ah 1😀😁𝒜"]))
  ]);
}
