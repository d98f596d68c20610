import path from "node:path";
import { globSync } from "tinyglobby";
import { hasTwin, TWIN_ENDING } from "./rehearsed-twins.js";

const namesIn = (cwd) =>
  globSync("*.ts", { cwd })
    .map((file) => file.replace(/\.ts$/, ""))
    .sort();

export const guardSlugs = () => namesIn("polyfills/guards");

/** The twins that a rehearsal imports in the place of those. */
export const rehearsedSlugs = () =>
  guardSlugs()
    .filter((slug) => hasTwin(path.resolve(`polyfills/guards/${slug}.ts`)))
    .map((slug) => slug + TWIN_ENDING);

/** The modules that hold Unicode's data. They are generated, and so are known once they are built. */
export const propertySlugs = () =>
  globSync("regexp-unicode-*.js", { cwd: "dist/cjs/polyfills/guards" }).map((file) =>
    file.replace(/\.js$/, "")
  );

/** `string-ponyfills/pad-start` and its like: each name, and its source without an extension. */
export const ponyfillEntries = () =>
  namesIn("polyfills").map((name) => [name, `polyfills/${name}`]);

const HOSTS = [
  ...["astro", "babel", "bun", "esbuild", "jest", "loader", "next", "nuxt"],
  ...["rolldown", "rollup", "rspack", "swc", "vite", "webpack"]
];

/** The same for `string-ponyfills/vite` and its like. */
export const hostEntries = () => HOSTS.map((name) => [name, `src/hosts/${name}`]);

/** The entries that have named exports. `require` gives any other's default export. */
export const NAMED_EXPORTS = { swc: ["swcPlugin", "transform", "transformSync"] };
