// SvelteKit ends a build by calling its adapter, and only the adapter knows the final folder.
import path from "node:path";
import type { ResolvedConfig } from "vite";
import { isFile } from "../../util/paths.js";
import { readText } from "../../util/read-file.js";
import type { Build } from "../common/build.js";
import type { Folder } from "./folder.js";
import { asElement, type Template } from "./templates.js";
import { Website } from "./website.js";

/** The part of SvelteKit's `Builder` that an adapter writes a website with. */
interface KitBuilder {
  getServerDirectory(): string;
  writeServer(folder: string): string[];
  writeClient(folder: string): string[];
  writePrerendered(folder: string): string[];
  generateFallback(file: string): Promise<void>;
}

interface KitConfig {
  adapter?: { adapt(builder: KitBuilder): unknown };
  csp: unknown;
  files: { appTemplate: string; assets: string };
  outDir: string;
}

export function svelteKitIn({ plugins }: ResolvedConfig): KitConfig | undefined {
  const plugin = plugins.find(({ name }) => name === "vite-plugin-sveltekit-setup");
  const { options } = (plugin?.api ?? {}) as { options?: KitConfig & { kit?: KitConfig } };
  // Before SvelteKit 3, they are under `kit`.
  return options && ("outDir" in options ? options : (options as { kit?: KitConfig }).kit);
}

/** SvelteKit may resolve its config several times for one build. */
const websitesByRoot = new Map<string, Website>();
const joined = new WeakSet<KitConfig>();

/** Undefined without an adapter, as then nothing is written after the bundler. */
export function joinSvelteKit(kit: KitConfig, build: Build): Website | undefined {
  const { adapter } = kit;
  if (!adapter) return undefined;
  const website = websitesByRoot.get(build.root) ?? new Website(build.root);
  websitesByRoot.set(build.root, website);
  if (joined.has(kit)) return website;
  joined.add(kit);

  const output = path.resolve(build.root, kit.outDir, "output");
  const built = ["client", "prerendered"].map((name) => ({ path: path.join(output, name) }));
  const publicDir = path.resolve(build.root, kit.files.assets);
  const template = path.resolve(build.root, kit.files.appTemplate);
  const finish = (folder: Folder): void =>
    website.finish(folder, { publicDir, configured: kit.csp });
  kit.adapter = {
    ...adapter,
    async adapt(builder) {
      // `vite preview` serves these, and an adapter may read them where they are.
      built.forEach(finish);
      const taken: Taken = { folders: [], hasServer: false };
      await adapter.adapt(watching(builder, taken, finish));
      await website.summarize(
        {
          folders: taken.folders.length > 0 ? taken.folders : built,
          publicDir,
          templates: templatesOf(template, [...website.modules.keys()]),
          rendersOnDemand: taken.hasServer
        },
        (summary) => console.info(`string-ponyfills: ${summary}`)
      );
    }
  };
  return website;
}

/** Newer code that SvelteKit's server writes into the script that starts a page. */
interface StartingCode {
  /** The kind of module for which it is written. */
  cause: RegExp;
  /** SvelteKit's module that writes it. */
  writer: RegExp;
  /** It is in that module, unless this release of SvelteKit writes something else. */
  evidence: string;
  /** A script that needs the same features, which the summary reads in its place. */
  sample: string;
}

const STARTING_CODE: StartingCode[] = [
  {
    cause: /\Wservice-worker(\Windex)?\.[jt]s$/,
    writer: /@sveltejs.kit.*\Wrender\.js$/,
    evidence: "globalThis?.window",
    sample: "globalThis?.window"
  },
  {
    cause: /\+(page|layout)\.server\.[jt]s$/,
    writer: /@sveltejs.kit.*\Wdata_serializer\.js$/,
    evidence: "globalThis[",
    sample: "globalThis[key].defer(id)"
  }
];

/** SvelteKit reads app.html before any hook of ours, so a server sends its scripts as they are. */
function templatesOf(appTemplate: string, modules: string[]): Template[] {
  const ofApp = isFile(appTemplate) ? [{ filename: appTemplate, html: readText(appTemplate) }] : [];
  return [...ofApp, ...STARTING_CODE.flatMap((code) => templateIfWritten(code, modules) ?? [])];
}

function templateIfWritten(code: StartingCode, modules: string[]): Template | undefined {
  if (!modules.some((module) => code.cause.test(module))) return undefined;
  const filename = modules.find((module) => code.writer.test(module));
  if (!filename || !readText(filename).includes(code.evidence)) return undefined;
  return { filename, html: asElement(code.sample) };
}

/** What an adapter has taken from the build. */
interface Taken {
  /** Those for browsers. */
  folders: Folder[];
  hasServer: boolean;
}

/**
 * A builder that also notes what is taken, and finishes it before the adapter compresses or hashes it. By then the
 * adapter has removed its last output, whose hashes would pin a script.
 */
function watching(builder: KitBuilder, taken: Taken, finish: (folder: Folder) => void): KitBuilder {
  function take(destination: string, names: string[]): string[] {
    const folder = { path: path.resolve(destination), names };
    finish(folder);
    taken.folders.push(folder);
    return names;
  }
  function noteServer<Result>(result: Result): Result {
    taken.hasServer = true;
    return result;
  }
  // An adapter may spread it, so every member is its own. A getter stays one, as it may do work.
  const copy = Object.defineProperties({}, Object.getOwnPropertyDescriptors(builder)) as KitBuilder;
  return Object.assign(copy, {
    writeClient: (folder: string) => take(folder, builder.writeClient(folder)),
    writePrerendered: (folder: string) => take(folder, builder.writePrerendered(folder)),
    getServerDirectory: () => noteServer(builder.getServerDirectory()),
    writeServer: (folder: string) => noteServer(builder.writeServer(folder)),
    async generateFallback(file: string) {
      await builder.generateFallback(file);
      take(path.dirname(file), [path.basename(file)]);
    }
  });
}
