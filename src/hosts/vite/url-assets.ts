// Vite reads a script that is named by `?url` or `new URL()` straight from the disk, and emits it or
// makes a data URL of it. No hook sees the text before it is hashed, so the two plugins that do this
// are wrapped.
import { readFileSync } from "node:fs";
import path from "node:path";
import type { Plugin } from "vite";
import { isFile } from "../../util/paths.js";
import { guardAsset, URL_SCRIPT } from "../common/url-scripts.js";
import { type BuildFinder, type Context, fileOf } from "../rollup-family/host.js";

type Handler = (this: Context, ...given: unknown[]) => unknown;

interface Emitted {
  type: string;
  name?: string;
  originalFileName?: string;
  source?: string | Uint8Array;
}

const HOOKS = { "vite:asset": "load", "vite:asset-import-meta-url": "transform" } as const;
const DATA_URL = /(data:(?:text\/javascript|application\/(?:javascript|node));base64,)([\w+/=]+)/g;
const SPECIFIER = /URL\s*\(\s*["'`]([^"'`\n]+\.[cm]?js)(?=[?#"'`])/g;

export function guardUrlAssets(plugins: readonly Plugin[], buildOf: BuildFinder): void {
  for (const plugin of plugins) {
    const name = Object.hasOwn(HOOKS, plugin.name)
      ? HOOKS[plugin.name as keyof typeof HOOKS]
      : undefined;
    const hook = name && (plugin[name] as Handler | { handler: Handler } | undefined);
    if (!hook) continue;
    const handler = wrapped(typeof hook === "function" ? hook : hook.handler, name, buildOf);
    Object.assign(plugin, { [name]: typeof hook === "function" ? handler : { ...hook, handler } });
  }
}

function wrapped(handler: Handler, hook: "load" | "transform", buildOf: BuildFinder): Handler {
  return async function (...given) {
    const [code, id] = (hook === "load" ? ["", given[0]] : given) as string[];
    if (hook === "load" && !URL_SCRIPT.test(fileOf(id))) return handler.apply(this, given);
    const state = buildOf(this);

    function guarded(filename: string, source: string | Uint8Array): string | Uint8Array {
      const { bytes, shipped } = guardAsset(state.build, filename, source);
      state.apart.set(filename, shipped);
      return bytes ?? source;
    }
    const files = (hook === "load" ? [id] : await scriptsNamedIn(code, id, this)).map((one) =>
      state.filenameOf(one)
    );
    const fileWith = (source: string | Uint8Array): string | undefined =>
      files.find((file) => isFile(file) && readFileSync(file).equals(Buffer.from(source)));

    const emitFile = (file: Emitted): unknown => {
      const { source, name = "", originalFileName = name } = file;
      const isScript = file.type === "asset" && source && URL_SCRIPT.test(name);
      const filename = isScript && (fileWith(source) ?? state.filenameOf(originalFileName));
      return this.emitFile(
        isScript && filename ? { ...file, source: guarded(filename, source) } : file
      );
    };
    const context = new Proxy(this, {
      get(target, key) {
        const value: unknown = key === "emitFile" ? emitFile : Reflect.get(target, key);
        return typeof value === "function" ? value.bind(target) : value;
      }
    });
    const result = (await handler.apply(context, given)) as
      string | { code: unknown } | null | undefined;
    const text = String((typeof result === "string" ? result : result?.code) ?? "");
    const changed = text.replace(DATA_URL, (url, start: string, data: string) => {
      const source = Buffer.from(data, "base64");
      const filename = fileWith(source);
      return filename ? start + Buffer.from(guarded(filename, source)).toString("base64") : url;
    });
    if (changed === text) return result;
    return typeof result === "string" ? changed : { ...result, code: changed };
  };
}

function scriptsNamedIn(code: string, id: string, context: Context): Promise<string[]> {
  return Promise.all(
    Array.from(code.matchAll(SPECIFIER), async ([, specifier]) => {
      const beside = path.join(fileOf(id), "..", specifier);
      return isFile(beside)
        ? beside
        : ((await context.resolve(specifier, id, {}).catch(() => null))?.id ?? beside);
    })
  );
}
