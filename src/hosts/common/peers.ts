import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { compareVersions } from "../../catalogue/compare-versions.js";
import { StringPonyfillsError } from "../../util/error.js";
import { nearestManifest, readManifest } from "../../util/package-json.js";
import { isFile } from "../../util/paths.js";
import { type HostName, OLDEST_HOSTS } from "../../catalogue/host-versions.js";

export function loadPeer<Module>(name: HostName, entry: string): Module {
  const require = createRequire(import.meta.url);
  try {
    require.resolve(name);
  } catch {
    throw new StringPonyfillsError(
      `string-ponyfills/${entry} needs ${name}. Run: npm install --save-dev ${name}`
    );
  }
  requireVersion(name, installedVersion(name, import.meta.url));
  return require(name) as Module;
}

/** For a host that tells no version: that of the running command, or else of the project's copy. */
export function hostVersion(name: string, root: string): string | undefined {
  const [, script = ""] = process.argv;
  const manifest = isFile(script) ? nearestManifest(path.dirname(realpathSync(script))) : undefined;
  const running = manifest ? readManifest(manifest) : {};
  return running.name === name ? running.version : installedVersion(name, root);
}

/** The version of the package that resolves from a folder or from a file's URL. */
function installedVersion(name: string, from: string): string | undefined {
  try {
    const require = createRequire(from.startsWith("file:") ? from : path.join(from, "index.js"));
    return (require(`${name}/package.json`) as { version: string }).version;
  } catch {
    return undefined;
  }
}

/** Throws if the host is older than its entry needs. */
export function requireVersion(name: HostName, version: string | undefined): void {
  const lowest = OLDEST_HOSTS[name];
  if (version !== undefined && compareVersions(version.replace(/-.*/, ""), lowest) < 0) {
    const otherEntry = name === "@babel/core" ? "" : "or use string-ponyfills/babel, ";
    throw new StringPonyfillsError(
      `string-ponyfills needs ${name} ${lowest} or newer, and this is ${version}. Upgrade it, ` +
        `${otherEntry}or run "string-ponyfills rewrite" on the output.`
    );
  }
}
