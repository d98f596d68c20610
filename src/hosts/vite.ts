import path from "node:path";
import type { Plugin, ResolvedConfig, UserConfig } from "vite";
import type { Options } from "../config/options.js";
import type { HostTargets } from "../config/targets/host-targets.js";
import { isFile, withForwardSlashes } from "../util/paths.js";
import { Build } from "./common/build.js";
import { hostVersion, requireVersion } from "./common/peers.js";
import { isDependencyOf } from "./rollup-family/guard-modules.js";
import type { RollupHost } from "./rollup-family/host.js";
import { narrowFilters } from "./rollup-family/native-filter.js";
import { rollupPasses } from "./rollup-family/passes.js";
import { rewriteClassicScripts } from "./vite/classic-scripts.js";
import { viteFacts, viteOutputs } from "./vite/module-facts.js";
import { preBundling } from "./vite/pre-bundling.js";
import { viteTargets } from "./vite/targets.js";

export default function stringPonyfills(options?: Options): Plugin[] {
  const build = new Build(options);
  let given: UserConfig = {};
  let resolved: ResolvedConfig;
  let factsOf: RollupHost["factsOf"];
  let usesRolldown = false;
  const byEnvironment = new Map<string, HostTargets>();

  function targetsIn(environment: string | undefined, ssr: boolean): HostTargets {
    const name = environment ?? (ssr ? "ssr" : "client");
    if (!byEnvironment.has(name)) {
      const consumer = resolved.environments?.[name]?.consumer;
      const isServer = consumer ? consumer === "server" : ssr;
      byEnvironment.set(name, viteTargets(given, resolved, name, isServer));
    }
    return byEnvironment.get(name) as HostTargets;
  }

  const host: RollupHost = {
    factsOf: (id, filename) => factsOf(id, filename),
    targetsOf: ({ environment }, ssr) => targetsIn(environment?.name, ssr),
    outputs: () => viteOutputs(resolved),
    ordersByHook: false
  };
  // A worker is bundled whole, whatever becomes of the main build.
  const forWorkers = (): Plugin[] =>
    rollupPasses<Plugin>(build, { ...host, outputs: () => undefined });

  const [early, late] = rollupPasses<Plugin>(build, host);
  early.config = function (config): UserConfig {
    build.root = path.resolve(config.root ?? ".");
    usesRolldown = Boolean((this as Partial<typeof this> | undefined)?.meta?.rolldownVersion);
    // Vite would leave guards out of a server's bundle, where a development dependency is missing.
    const bundles = config.ssr?.noExternal !== true && !isDependencyOf(build.root);
    return {
      worker: { plugins: forWorkers },
      optimizeDeps: preBundling(build, usesRolldown),
      ...(bundles && { ssr: { noExternal: ["string-ponyfills"] } })
    };
  };
  late.config = {
    order: "post",
    handler({ build: building, environments = {}, esbuild, oxc }) {
      const named = Object.entries(environments).map(([name, one]) => [
        name,
        { build: { ...one.build } }
      ]);
      given = { build: { ...building }, environments: Object.fromEntries(named), esbuild, oxc };
    }
  };
  early.configResolved = (config) => {
    // Older releases tell a plugin no version, but only they take a list of plugins for workers.
    const isBefore5 = Array.isArray(config.worker.plugins);
    if (isBefore5) requireVersion("vite", hostVersion("vite", config.root));
    resolved = config;
    byEnvironment.clear();
    factsOf = viteFacts(config, usesRolldown);
    build.root = path.resolve(config.root);
    build.targets = targetsIn(undefined, Boolean(config.build.ssr));
    build.reportsAtOnce = config.command === "serve";
    if (isBefore5) (config.worker.plugins as unknown as Plugin[]).unshift(forWorkers()[0]);
    if (usesRolldown && config.command === "build" && !config.build.watch) {
      const all = Object.keys(config.environments).map((name) => targetsIn(name, false));
      narrowFilters([early, late], build, all);
    }
    // The dev server restarts when one of these changes.
    const { configFiles } = build.settingsFor();
    config.configFileDependencies.push(...configFiles.filter(isFile).map(withForwardSlashes));
  };
  early.transformIndexHtml = {
    order: "pre",
    handler: (html, { filename }) => rewriteClassicScripts(html, filename, build)
  };
  early.buildEnd = () => {
    if (!build.reportsAtOnce) build.printSummary();
  };
  return [early, late];
}
