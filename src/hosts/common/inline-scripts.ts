import { embeddedScripts, filesWithin } from "../../parse/embedded-scripts.js";
import type { RollupBuild } from "../rollup-family/host.js";

/** Vite makes modules of a page's module scripts, and leaves its classic ones as they are. */
export function rewriteClassicScripts(
  html: string,
  filename: string,
  { build }: RollupBuild
): string {
  if (!build.mayChange(html, filename)) return html;
  const scripts = embeddedScripts(html, "page.html").filter(({ isModule }) => !isModule);
  const files = filesWithin({ code: html, filename }, scripts);
  return scripts.reduceRight((page, { start, end }, index) => {
    const output = build.rewrite(files[index], { sourceMaps: false, helpers: "inline" });

    return output ? page.slice(0, start) + output.code + page.slice(end) : page;
  }, html);
}
