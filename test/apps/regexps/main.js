// Each entry uses a package that builds, copies or reads regular expressions.
import Ajv from "ajv";
import camelcase from "camelcase";
import { sentenceCase } from "change-case";
import hljs from "highlight.js";
import { dequal } from "dequal";
import { clone } from "es-toolkit";
import lodash from "lodash";
import markdownIt from "markdown-it";
import { marked } from "marked";
import { match } from "path-to-regexp";
import Prism from "prismjs";
import * as ramda from "ramda";
import { format } from "sql-formatter";
import * as zod from "zod/v3";

const SAMPLE = `def größe(x): # résumé
  return f"{x!r}" + 'b' if x >= 0x1F else None
<café attr="1"><!-- note --></café> class Éa { int $b = 1.5e3; } SELECT * FROM t; \`c\` /re/g`;

/** Short, so that the results of all languages fit in one report. */
const digestOf = (text) => [...text].reduce((sum, one) => (sum * 31 + one.codePointAt(0)) >>> 0, 0);

const USES = {
  "highlight.js": () =>
    hljs.listLanguages().map((language) => digestOf(hljs.highlight(SAMPLE, { language }).value)),
  "highlight.js on XML": () => hljs.highlight("<café>1</café>", { language: "xml" }).value,
  prismjs: () =>
    ["javascript", "markup", "css"].map((name) =>
      Prism.highlight(SAMPLE, Prism.languages[name], name)
    ),
  "sql-formatter": () =>
    format("select größe, count(*) from café where a = 1", { language: "postgresql" }),
  zod: () =>
    ["é", "1"].map((text) =>
      JSON.stringify(
        zod
          .string()
          .regex(/^\p{L}+$/u)
          .safeParse(text)
      )
    ),
  dequal: () => [dequal(/(?<=a)b/, /(?<=x)y/), dequal(/(?<=a)b/, /(?<=a)b/)],
  "es-toolkit": () => clone(/(?<=a)(?<n>b)/).exec("ab").groups,
  ramda: () => [
    ramda.clone(/(?<n>a)/).exec("a").groups,
    ramda.test(/(?<=a)b/, "ab"),
    ramda.toString(/(?<n>.)/s)
  ],
  lodash: () => [
    lodash.truncate("one, two, three, four", { length: 17, separator: /(?<comma>,) / }),
    lodash.template("{{ a }}", { interpolate: /{{(?<code>.+?)}}/g })({ a: 1 }),
    lodash.cloneDeep({ pattern: /(?<=a)(?<n>b)/ }).pattern.exec("ab").groups
  ],
  ajv: () =>
    ["é1", "é-1"].map((text) =>
      new Ajv().validate({ type: "string", pattern: "^\\p{L}(?<!-)\\d$" }, text)
    ),
  camelcase: () => camelcase("größe-élan_x"),
  "change-case": () => sentenceCase("größeÉlan2x"),
  "path-to-regexp": () => match("/:größe/x")("/a/x"),
  marked: () => marked.parse("*é*“**b**” `c` [a](b)\n\n| a |\n|--|\n| 1 |"),
  "markdown-it": () =>
    markdownIt({ linkify: true, typographer: true }).render('"é" *b* example.com')
};

const results = {};
for (const name of Object.keys(USES)) {
  try {
    results[name] = USES[name]();
  } catch (error) {
    results[name] = `failed: ${error}`;
  }
}
if (typeof document === "undefined") console.log(JSON.stringify(results));
else document.body.append(`Finished${encodeURIComponent(JSON.stringify(results))}`);
