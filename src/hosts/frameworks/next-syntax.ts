// Next lowers syntax for the project's browserslist config, and knows of no other targets.
import path from "node:path";
import { asList, type SyntaxTarget } from "../../config/syntax-target.js";
import { oldestOf } from "../../config/targets/browser.js";
import { browsersOf } from "../../config/targets/browsers-of.js";
import { readBrowserslistConfig } from "../../config/targets/browserslist-config.js";
import { shownFrom } from "../../util/paths.js";

/** Without a config, Next 16 compiles for these. Earlier releases compile for older browsers. */
const DEFAULT_TARGET = ["chrome111", "edge111", "firefox111", "safari16.4"];

export function nextSyntaxTarget(projectDir: string): SyntaxTarget {
  const { query, origin } = readBrowserslistConfig(projectDir, "production");
  const browsers = query?.length ? browsersOf(query, { path: projectDir }) : undefined;
  return {
    value:
      browsers?.flatMap(({ engine }) => (engine ? engine.name + engine.version : [])) ??
      DEFAULT_TARGET,
    advise(_, stated) {
      const queries = oldestOf(stated).map(({ id }) => id);
      const reason = "Next lowers syntax only for a browserslist config, so";
      if (!origin) return `${reason} add "browserslist": ${asList(queries)} to package.json.`;
      const added = path.basename(origin) === "package.json" ? asList(queries) : queries.join(", ");
      return `${reason} add ${added} to the browsers in ${shownFrom(projectDir, origin)}.`;
    },
    writesEs5: true
  };
}
