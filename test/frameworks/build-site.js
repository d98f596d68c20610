// Builds a site with the packed package, whose options are in package.json alone.
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import path from "node:path";
import { nodeBinary } from "../../scripts/node-binary.js";
import { TARBALL } from "../support/packed.js";
import { outputOf, run, writeFiles } from "../support/project.js";
import { REPO } from "../support/realm.js";

const OPTIONS = {
  targets: "firefox 78",
  beyondStrings: true,
  unserved: "error",
  // It revives a `Temporal` value only if the server has sent one.
  exclude: ["Temporal in devalue"]
};

const env = { PATH: process.env.PATH, HOME: process.env.HOME, NO_COLOR: "1" };
for (const name of ["NEXT", "ASTRO", "NUXT"]) env[`${name}_TELEMETRY_DISABLED`] = "1";

/** Inside this folder, so that the sites find the frameworks. */
const INSTALLED = path.join(import.meta.dirname, ".cache/sites");
const CLI = path.join(INSTALLED, "node_modules/string-ponyfills/entries/cli.cjs");

/** Gives the function that removes the package and the sites again. */
export function installForSites() {
  const remove = () => rmSync(INSTALLED, { recursive: true, force: true });
  remove();
  mkdirSync(INSTALLED, { recursive: true });
  writeFiles(INSTALLED, { "package.json": "{}" });
  outputOf("npm", ["install", "--silent", TARBALL], { cwd: INSTALLED });
  return remove;
}

/** Each of `edits` gives the site's files with a change. With `fromAbove`, the command names the site's folder. */
export function buildSite(
  site,
  { call = "", inline = "", options, manifest, edits = [], command, fromAbove } = {}
) {
  const cwd = mkdtempSync(path.join(INSTALLED, "site-"));
  const stated = {
    type: "module",
    ...site.manifest,
    ...manifest,
    "string-ponyfills": { ...OPTIONS, ...options }
  };
  const files = {
    ...site.files({ call, inline, top: REPO }),
    "package.json": JSON.stringify(stated),
    // The search for hashes ends here, and so finds none of another site's.
    ".git/HEAD": ""
  };
  writeFiles(
    cwd,
    edits.reduce((edited, edit) => edit(edited), files)
  );
  const node = (args, from = cwd) =>
    run(nodeBinary(24), args, { cwd: from, env, timeout: 240_000 });
  const [program, ...usual] = site.command;
  const args = [path.join(import.meta.dirname, program), ...(command ?? usual)];
  const { status, stdout, stderr } = fromAbove ? node([...args, cwd], INSTALLED) : node(args);
  return {
    cwd,
    status,
    log: stdout + stderr,
    folder: path.join(cwd, site.folder),
    cli: (...words) => node([CLI, ...words]),
    check: (folder = site.folder) => node([CLI, "check", folder]),
    server: (...words) => ({ cwd, command: [nodeBinary(24), ...words] })
  };
}

export const adding = (added) => (files) => ({ ...files, ...added });

export const replacing = (file, from, to) => (files) => {
  const edited = files[file].replace(from, to);
  if (edited === files[file]) throw new Error(`${file} no longer has ${from}`);
  return { ...files, [file]: edited };
};

/** The lines of each summary in a log that name a feature, without their cures. */
export const namedIn = (log) =>
  Array.from(log.matchAll(/^ +(\S.* \(firefox 78\) in .*?):(?: .*)?$/gm), ([, line]) => line);
