import { characters } from "./characters.js";

export const reverse = (text) => characters(text).reverse().join("");

/** Without case, accents, spaces or punctuation. */
const letters = (text) =>
  characters(
    text
      .normalize("NFD")
      .toLowerCase()
      .replace(/[\u0300-\u036f\s!-/:-@[-`{-~\u00a1\u00bf\u2010-\u2027]/g, "")
  );

export function isPalindrome(text) {
  const list = letters(text);
  return list.length > 0 && list.every((letter, index) => letter === list.at(-1 - index));
}

export function areAnagrams(one, other) {
  const sorted = (text) => letters(text).sort().join("");
  return sorted(one) !== "" && sorted(one) === sorted(other);
}

/** `{ character, count }` for each character but whitespace, in order of first appearance. */
export function countCharacters(text) {
  const entries = [];
  const seen = Object.create(null);
  characters(text.normalize("NFC"))
    .filter((character) => character.trim() !== "")
    .forEach((character) => {
      if (!seen[character]) entries.push((seen[character] = { character, count: 0 }));
      seen[character].count++;
    });
  return entries;
}

export const firstUnrepeated = (text) =>
  countCharacters(text)
    .filter(({ count }) => count === 1)
    .at(0)?.character ?? null;

/** At most `limit` characters, the ellipsis included, cut between words where there are any. */
export function truncate(text, limit) {
  const all = characters(text);
  if (all.length <= limit) return text;
  if (limit < 1) return "";
  const lastSpace = all
    .slice(0, limit)
    .map((character) => character.trim())
    .lastIndexOf("");
  const kept = all.slice(0, lastSpace > 0 ? lastSpace : limit - 1);
  return `${kept.join("").rtrim()}…`;
}

/** A text table under a ruled header, with numbers flush right. */
export function report(header, rows) {
  const all = [header].concat(rows);
  // An emoji takes two columns.
  const widthOf = (cell) =>
    characters(String(cell)).reduce(
      (width, character) => width + (character.codePointAt(0) > 0xffff ? 2 : 1),
      0
    );
  const widths = header.map((_, column) =>
    Math.max.apply(
      null,
      all.map((row) => widthOf(row[column]))
    )
  );
  const format = (row) =>
    row
      .map((cell, column) => {
        const text = String(cell);
        // Padding counts code units, not columns.
        const length = widths[column] + text.length - widthOf(text);
        return typeof cell === "number" ? text.padStart(length) : text.padEnd(length);
      })
      .join("  ")
      .trimEnd();
  const rule = widths.map((width) => "-".repeat(width)).join("  ");
  return [format(header), rule].concat(rows.map(format)).join("\n");
}

/** A form field's text, trimmed; a missing field is empty. */
export const trimField = (value) => value?.toString().trim() ?? "";

export function trimFields(fields) {
  const trimmed = {};
  Object.keys(fields ?? {}).forEach((name) => (trimmed[name] = trimField(fields[name])));
  return trimmed;
}

export const trims = (text) => ({
  ltrim: text.ltrim(),
  rtrim: text.rtrim(),
  fulltrim: text.fulltrim()
});
