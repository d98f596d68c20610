import type { Plugin } from "rolldown";
import type { Options } from "../options/options.js";
import { Build } from "./shared/build.js";
import { rolldownPlugins } from "./shared/rolldown-plugins.js";

export default function stringPonyfills(options?: Options): Plugin[] {
  const build = new Build(options);
  const [early, late] = rolldownPlugins(build);
  early.options = ({ cwd }) => void (build.root = cwd ?? process.cwd());
  early.buildEnd = () => build.printSummary();
  return [early, late];
}
