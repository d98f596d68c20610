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
      // An adapter may compress the files, or note their sizes.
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

/**
 * The newer code that a server may write into the script that starts a page: the module that has it, the code
 * in short, and the kind of module that calls for it.
 */
const OWN_CODE = [
  {
    writer: /@sveltejs.kit.*\Wrender\.js$/,
    code: "globalThis?.window",
    cause: /\Wservice-worker(\Windex)?\.[jt]s$/
  },
  {
    writer: /@sveltejs.kit.*\Wdata_serializer\.js$/,
    code: "globalThis[",
    ending: "key].defer(id)",
    cause: /\+(page|layout)\.server\.[jt]s$/
  }
];

/** SvelteKit reads app.html before any hook of ours, so a server sends its scripts as they are. */
function templatesOf(appTemplate: string, modules: string[]): Template[] {
  const own = OWN_CODE.flatMap(({ writer, code, ending = "", cause }) => {
    const filename = modules.find((module) => writer.test(module));
    const isWritten =
      filename && modules.some((one) => cause.test(one)) && readText(filename).includes(code);
    return isWritten ? { filename, html: asElement(code + ending) } : [];
  });
  return isFile(appTemplate)
    ? [{ filename: appTemplate, html: readText(appTemplate) }, ...own]
    : own;
}

/** What an adapter has taken from the build. */
interface Taken {
  /** Those for browsers. */
  folders: Folder[];
  hasServer: boolean;
}

/** A builder that also notes what is taken, and finishes the one page that it writes anew. */
function watching(builder: KitBuilder, taken: Taken, finish: (folder: Folder) => void): KitBuilder {
  function note(folder: string, names: string[]): string[] {
    taken.folders.push({ path: path.resolve(folder), names });
    return names;
  }
  function noteServer<Result>(result: Result): Result {
    taken.hasServer = true;
    return result;
  }
  // An adapter may spread it, so every member is its own. A getter stays one, as it may do work.
  const copy = Object.defineProperties({}, Object.getOwnPropertyDescriptors(builder)) as KitBuilder;
  return Object.assign(copy, {
    writeClient: (folder: string) => note(folder, builder.writeClient(folder)),
    writePrerendered: (folder: string) => note(folder, builder.writePrerendered(folder)),
    getServerDirectory: () => noteServer(builder.getServerDirectory()),
    writeServer: (folder: string) => noteServer(builder.writeServer(folder)),
    async generateFallback(file: string) {
      await builder.generateFallback(file);
      finish({ path: path.resolve(file, ".."), names: [path.basename(file)] });
      note(path.dirname(file), [path.basename(file)]);
    }
  });
}
