// The types of helpers that a TypeScript file does not import, so that each receiver keeps its own.
import { catalogue } from "../../catalogue/built-ins.js";
import { REGEXP_LITERAL, REHEARSED } from "../../catalogue/guard-names.js";
import { markOf } from "../../catalogue/marks.js";
import { PROPERTY_PREFIX } from "../../catalogue/unicode-properties.js";

const GUARD_TYPE = "<T>(value:T,...more:unknown[])=>T";
const TYPES: Record<string, string | undefined> = {
  "bound-method": "<T>(receiver:unknown,method:T)=>T",
  ...Object.fromEntries(
    catalogue.flatMap(({ kind, name, slug }) =>
      kind === "global" ? [[slug, `<T=typeof ${name}>(value?:T)=>T`]] : []
    )
  ),
  [REGEXP_LITERAL]: "(source:string,...more:unknown[])=>RegExp",
  "unless-nullish": "(value:unknown)=>(<T>(rest:T)=>T)|undefined"
};

export function typeOfHelper(slug: string): string {
  if (slug.startsWith(PROPERTY_PREFIX)) return "unknown";
  const type = TYPES[slug.replace(REHEARSED, "")] ?? GUARD_TYPE;
  const mark = markOf(slug);
  return mark ? `{${mark}:${type}}` : type;
}
