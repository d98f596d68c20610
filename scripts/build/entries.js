import { readFileSync } from "node:fs";
import { globSync } from "tinyglobby";

/** The public modules whose `require` gives their default export, as paths without an extension. */
export function defaultEntries() {
  const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
  const tools = Object.values(exports)
    .map((entry) => /^\.\/dist\/cjs\/(src\/.*)\.d\.cts$/.exec(entry?.require?.types ?? "")?.[1])
    .filter(Boolean);
  const ponyfills = globSync(["polyfills/*.ts", "polyfills/guards/*.ts"]);
  return [...tools, ...ponyfills.map((file) => file.replace(/\.ts$/, ""))];
}

export function guardSlugs() {
  return globSync("*.ts", { cwd: "polyfills/guards" })
    .map((file) => file.replace(/\.ts$/, ""))
    .sort();
}
