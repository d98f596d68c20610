// The scripts that stand in a page's own HTML. Nothing resolves an import there, so helpers go inline.
import { createHash } from "node:crypto";
import { embeddedScripts, filesWithin } from "../../parse/embedded-scripts.js";
import type { SourceFile } from "../../parse/source-file.js";
import type { Build } from "./build.js";

export interface InlineOptions {
  /** Text that may hold a content security policy, besides the page itself. */
  policies?: string;
  skipsModules?: boolean;
}

/** Gives the page with its scripts guarded. One whose hash is in a policy stays as it is. */
export function guardInlineScripts(
  page: Pick<SourceFile, "code" | "filename">,
  build: Build,
  { policies = "", skipsModules = false }: InlineOptions = {}
): string {
  if (!build.mayChange(page.code, page.filename)) return page.code;
  const scripts = embeddedScripts(page.code, "page.html").filter(
    ({ isModule }) => !(isModule && skipsModules)
  );
  const files = filesWithin(page, scripts);
  return scripts.reduceRight((html, { start, end }, index) => {
    const guarded = guardScript(files[index], build, page.code + policies);
    return html.slice(0, start) + guarded + html.slice(end);
  }, page.code);
}

/** The same for the text of one script. */
export function guardScript(script: SourceFile, build: Build, policies: string): string {
  // The summary names a script that cannot be parsed.
  const options = { sourceMaps: false, helpers: "inline", onRefusal(): void {} } as const;
  const output = build.rewrite({ ...script, loads: "never" }, options);
  if (!output || hashesOf(script.code).some((hash) => policies.includes(hash))) return script.code;
  return output.code;
}

/** A browser hashes the text as its HTML parser has read it, which leaves no carriage return. */
function hashesOf(script: string): string[] {
  const text = script.replace(/\r\n?/g, "\n");
  return ["sha256", "sha384", "sha512"].flatMap((algorithm) => {
    const digest = createHash(algorithm).update(text).digest();
    return [digest.toString("base64").replace(/=+$/, ""), digest.toString("base64url")];
  });
}
