import { readFileSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { REPO } from "./realm.js";

/** Every fenced block of the manual. A JavaScript block's `label` is its first line's comment. */
export const snippets = globSync(["README.md", "docs/*.md"], { cwd: REPO })
  .sort()
  .flatMap((page) =>
    Array.from(
      readFileSync(path.join(REPO, page), "utf8").matchAll(/^```(\w+)\n([^]*?)^```/gm),
      ([, lang, code]) => ({
        page,
        lang,
        code,
        label: /^\/\/ (.*)/.exec(code)?.[1]
      })
    )
  );
