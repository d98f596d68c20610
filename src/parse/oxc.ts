import path from "node:path";
import type { ParseResult, ParserOptions } from "oxc-parser";
import type { ChildKeys } from "../syntax/node.js";
import { StringPonyfillsError } from "../util/error.js";
import { loadLate } from "../util/load-late.js";
import { packageRoot } from "../util/package-root.js";
import { isAddressSpaceTight } from "../util/address-space.js";

type Parse = (filename: string, code: string, options: ParserOptions) => ParseResult;

/** oxc-parser's modules, which scripts/build/converted.js has made CommonJS. */
const part = <Module>(name: string): (() => Module) =>
  loadLate<Module>(path.join(packageRoot, "dist/cjs/oxc-parser", `${name}.js`));

const bindings = part<{ parseSync: Parse; rawTransferSupported(): boolean }>("bindings");
const fromJson = part<{ wrap(result: ParseResult): ParseResult }>("wrap");
const rawTransfer = part<{ parseSyncRaw: Parse }>("raw-transfer/eager");
const keys = part<{ default: ChildKeys }>("generated/visit/keys");

/** It is faster than JSON, as which a deep tree can also take memory in the square of its size. */
let usesRawTransfer: boolean | undefined;

export const oxcChildKeys = (): ChildKeys => keys().default;

export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes("call stack");
}

/** With no tree made for it in JavaScript. */
export const countErrors = (code: string, lang: ParserOptions["lang"]): number =>
  bindings().parseSync("", code, { lang, sourceType: "unambiguous" }).errors.length;

export const parseWithOxc: Parse = (...input) => {
  usesRawTransfer ??= supportsRawTransfer() && !isAddressSpaceTight();
  if (usesRawTransfer) {
    try {
      return rawTransfer().parseSyncRaw(...input);
    } catch (error) {
      if (isStackOverflow(error)) throw error;
      // Raw transfer reserves gigabytes of address space, which a system may refuse.
      usesRawTransfer = false;
    }
  }
  return fromJson().wrap(bindings().parseSync(...input));
};

function supportsRawTransfer(): boolean {
  try {
    return bindings().rawTransferSupported();
  } catch {
    throw new StringPonyfillsError(
      `The parser's binary for ${process.platform}-${process.arch} did not load. It is an optional ` +
        "dependency of oxc-parser: install again on this machine, with --include=optional and " +
        "without --omit=optional. The Babel plugin needs no binary."
    );
  }
}
