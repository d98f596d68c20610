// esbuild cannot lower some of ES2015, and fails a build whose target has even a small defect in it.
import { compareVersions } from "../../catalogue/compare-versions.js";
import { adviseSetting, asList } from "../../config/syntax-target.js";
import { idOfEngine } from "../../config/targets/host-targets.js";

/** For each such feature, the first release of each engine in which esbuild trusts it. */
const TRUSTED_FROM: Record<string, Record<string, string | undefined>> = {
  destructuring: {
    chrome: "51",
    edge: "18",
    firefox: "53",
    ios: "14.5",
    node: "6.5",
    opera: "38",
    safari: "14.1"
  },
  "const-and-let": { edge: "14", firefox: "51", ios: "11", safari: "11" },
  "default-argument": { firefox: "53" },
  "for-of": { chrome: "51", edge: "15", firefox: "53", node: "6.5", opera: "38" },
  generator: { chrome: "50", firefox: "53", opera: "37" }
};

/** The text of the option that has esbuild leave those features as they are. Undefined if it trusts them all. */
export function supportedFor(wanted: string[]): string | undefined {
  const engines = wanted.map((target) => (idOfEngine(target) ?? "").split(" "));
  const distrusted = Object.entries(TRUSTED_FROM).filter(([, firsts]) =>
    engines.some(([name, version]) => compareVersions(version, firsts[name] ?? "0") < 0)
  );
  const items = distrusted.map(([name]) => `${name.includes("-") ? `"${name}"` : name}: true`);
  return items.length > 0 ? `supported: { ${items.join(", ")} }` : undefined;
}

export function adviseTarget(wanted: string[]): string {
  const supported = supportedFor(wanted);
  return adviseSetting(`target: ${asList(wanted)}${supported ? `, ${supported}` : ""}`);
}
