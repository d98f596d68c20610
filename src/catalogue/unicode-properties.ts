// What `\p{…}` can name. The code points of each property are in a module of their own.
import { once } from "../util/once.js";
import {
  BINARY_PROPERTIES,
  GENERAL_CATEGORIES,
  LATER_NAMES,
  SCRIPTS
} from "./property-names.generated.js";

export interface UnicodeProperty {
  /** What stands between the braces: "L", or "Script=Greek". */
  written: string;
  /** Names its module, which all of its spellings share. */
  slug: string;
  /** The feature that an engine needs in order to know it. */
  feature: string;
}

export const PROPERTY_PREFIX = "regexp-unicode-";

/** `\p` itself, with the properties that it had from the start. */
export const UNICODE_PROPERTIES = "unicode-properties";

const featureOfUnicode = (version: number): string => `unicode-${version}`;

/** The features that stand for the properties which a later Unicode has added. */
export const LATER_PROPERTIES: readonly string[] = [...new Set(Object.values(LATER_NAMES))]
  .sort()
  .map((version) => featureOfUnicode(version as number));

/** For each kind: what may stand before a name, what starts its slug, and its properties. */
export const PROPERTY_KINDS = {
  General_Category: { keys: ["", "gc=", "General_Category="], start: "", rows: GENERAL_CATEGORIES },
  Binary_Property: { keys: [""], start: "", rows: BINARY_PROPERTIES },
  Script: { keys: ["sc=", "Script="], start: "script-", rows: SCRIPTS },
  Script_Extensions: {
    keys: ["scx=", "Script_Extensions="],
    start: "script-extensions-",
    rows: SCRIPTS
  }
};

export const slugOfProperty = (start: string, longName: string): string =>
  PROPERTY_PREFIX + start + longName.toLowerCase().replaceAll("_", "-");

function featureOfName(name: string): string {
  const later = LATER_NAMES[name];
  return later ? featureOfUnicode(later) : UNICODE_PROPERTIES;
}

const bySpelling = once(() => {
  const properties = new Map<string, UnicodeProperty>();
  for (const { keys, start, rows } of Object.values(PROPERTY_KINDS)) {
    for (const names of rows.map((row) => row.split(" "))) {
      const slug = slugOfProperty(start, names[0]);
      const spellings = names.flatMap((name) =>
        keys.map((key) => ({ written: key + name, slug, feature: featureOfName(name) }))
      );
      for (const property of spellings) properties.set(property.written, property);
    }
  }
  return properties;
});

const PROPERTY_ESCAPE = /\\[pP]\{([\w=]+)\}/g;

/** The properties that a text names, each spelling once. */
export function propertiesIn(text: string): UnicodeProperty[] {
  const spellings = new Set(Array.from(text.matchAll(PROPERTY_ESCAPE), ([, written]) => written));
  return [...spellings].flatMap((written) => bySpelling().get(written) ?? []);
}

/** For an item of `include` such as `\p{L}`. */
export function propertyNamed(escape: string): UnicodeProperty | undefined {
  return propertiesIn(escape).find(({ written }) => escape === escapeOf(written));
}

export const escapeOf = (written: string): string => `\\p{${written}}`;
