// The cure for a line of the summary. Lines with one cause share a cure, whose command covers all their files.
import path from "node:path";
import { ES2015 } from "../catalogue/built-ins.js";
import { NEVER_LOWERED } from "../catalogue/syntax.js";
import type { Settings } from "../config/settings.js";
import { adviseSetting, editionFor, type SyntaxControl } from "../config/syntax-target.js";
import { oldestOf } from "../config/targets/browser.js";
import { isPage } from "../parse/embedded-scripts.js";
import type { TracedUse } from "../pipeline/tracing.js";
import { commonFolder, shownFrom } from "../util/paths.js";
import { describeFix, INLINE_POLYFILL_FIX, INLINE_SCRIPT_FIX } from "./advice.js";

export interface Circumstances {
  settings: Settings;
  syntax?: SyntaxControl;
}

export interface Cause {
  name: string;
  applies(traced: TracedUse): boolean;
  /** No full stop follows a command, so that it can be copied to the end of the line. */
  cure(all: TracedUse[], circumstances: Circumstances): string;
}

export const isInline = ({ output, use }: TracedUse): boolean =>
  isPage(output.filename) && use.feature !== "module-scripts";

const canBeLowered = ({ use }: TracedUse): boolean =>
  use.fix === "syntax" && !NEVER_LOWERED.includes(use.feature);

const needsRewrite = ({ use: { kind, fix, canBeRewritten }, output }: TracedUse): boolean =>
  kind === "unguarded" || Boolean(output.isCopied && (fix === "beyondStrings" || canBeRewritten));

/** The first that applies is the cause. */
const CAUSES: Cause[] = [
  {
    name: "inline syntax",
    applies: (one) => isInline(one) && (one.use.fix === "syntax" || one.use.fix === "regexp"),
    cure: () => INLINE_SCRIPT_FIX
  },
  {
    name: "inline script",
    applies: (one) => isInline(one) && (one.use.kind === "unguarded" || one.use.fix === "polyfill"),
    cure: () => INLINE_POLYFILL_FIX
  },
  {
    name: "pinned",
    applies: (one) => Boolean(one.output.pinnedIn) && (canBeLowered(one) || needsRewrite(one)),
    cure: ([{ output }], { settings }) =>
      `Its hash stands in ${shownFrom(settings.root, output.pinnedIn as string) || "the config"}, so it stays as it is. Import it from a module instead, or do without that hash.`
  },
  {
    name: "copied syntax",
    applies: (one) => canBeLowered(one) && Boolean(one.output.isAsset),
    cure: lowerCopies
  },
  {
    name: "added syntax",
    applies: (one) => canBeLowered(one) && Boolean(one.isAdded),
    cure: stopAddedSyntax
  },
  { name: "uncompiled syntax", applies: canBeLowered, cure: compileSources },
  {
    name: "unseen code",
    applies: needsRewrite,
    cure: rewriteOutputs
  },
  {
    name: "beyondStrings",
    applies: ({ use }) => use.fix === "beyondStrings",
    cure: ([{ use }]) => describeFix(use)
  }
];

/** A use that shares its cause with no other feature has one of its own. */
export function causeOf(traced: TracedUse): Cause {
  const { feature, reason } = traced.use;
  return (
    CAUSES.find(({ applies }) => applies(traced)) ?? {
      name: [feature, reason].join(),
      applies: () => true,
      cure: ([{ use }]) => describeFix(use)
    }
  );
}

function stopAddedSyntax(_: TracedUse[], { settings, syntax }: Circumstances): string {
  const ecma = ecmaFor(settings);
  const setting = syntax?.settingFor?.(`es${ecma}`, queryFor(settings));
  const cure = setting
    ? `${adviseSetting(setting)} If you give a minifier its own "ecma", set that to ${ecma} too.`
    : `Set the minifier's target to es${ecma}, which for Terser is ecma: ${ecma}.`;
  return `No module has this syntax, so the bundler or the minifier has added it. ${cure}`;
}

/** The compiler may see this code already, with newer targets. One round must also stop the minifier. */
function compileSources(_: TracedUse[], { settings, syntax }: Circumstances): string {
  const cure = `Have Babel or SWC compile this code too, with the targets "${queryFor(settings)}". Its rule must leave out neither node_modules nor .mjs files.`;
  const setting = syntax?.settingFor?.(`es${ecmaFor(settings)}`, queryFor(settings));
  return setting
    ? `${cure} So that the minifier adds no such syntax, also set ${setting} in the bundler's config.`
    : cure;
}

function ecmaFor({ stated }: Settings): string {
  const edition = editionFor(stated);
  return edition < ES2015 ? "5" : String(edition);
}

const queryFor = ({ stated }: Settings): string =>
  oldestOf(stated)
    .flatMap(({ engine, id }) => (engine ? id : []))
    .join(", ");

function lowerCopies(all: TracedUse[], { settings }: Circumstances): string {
  const cause = "The bundler copies this code, so no compiler sees it.";
  const edition = editionFor(settings.stated);
  const { files, folder } = outputsOf(all, settings);
  const withPrivates = all.filter(({ use }) => use.feature.startsWith("private-"));
  if (new Set(withPrivates.map(({ output }) => output)).size > 1)
    return `${cause} Import these files from a module, so that they are bundled. A compiler alone would turn their private members into globals that can clash.`;
  if (edition < ES2015)
    return `${cause} After the build, compile these to ES5 with Babel or SWC: ${files}`;
  const command = [
    `npx esbuild ${files} --outdir=${folder} --allow-overwrite --target=es${edition}`,
    // esbuild would put `require` and an empty object in their place.
    "--supported:dynamic-import=true --supported:import-meta=true"
  ];
  return `${cause} After the build, run: ${command.join(" ")}`;
}

function rewriteOutputs(all: TracedUse[], { settings }: Circumstances): string {
  const { files, folder } = outputsOf(all, settings);
  const query = queryFor(settings);
  const command = [
    `npx string-ponyfills rewrite ${files} --out-dir ${folder} --overwrite --beyond-strings`,
    ...(query ? [`--targets "${query}"`] : [])
  ];
  return `The bundler adds this code without running plugins on it. After the build, run: ${command.join(" ")}`;
}

/** The shipped files that have these uses, and the folder that holds them all, as words for a shell. */
function outputsOf(all: TracedUse[], { root }: Settings): { files: string; folder: string } {
  const files = [...new Set(all.map(({ output }) => output.filename))].sort();
  const asWord = (file: string): string => forShell(shownFrom(root, file) || ".");
  return {
    files: files.map(asWord).join(" "),
    folder: asWord(commonFolder(files.map((file) => path.dirname(file))))
  };
}

const forShell = (word: string): string =>
  /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
