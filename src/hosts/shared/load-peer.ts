import { createRequire } from "node:module";
import { StringPonyfillsError } from "../../error.js";

export function loadPeer<Module>(name: string, entry: string): Module {
  const require = createRequire(import.meta.url);
  try {
    require.resolve(name);
  } catch {
    throw new StringPonyfillsError(
      `string-ponyfills/${entry} needs ${name}. Run: npm install --save-dev ${name}`
    );
  }
  return require(name) as Module;
}
