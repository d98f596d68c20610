import path from "node:path";
import type { ResolvedConfig, UserConfig } from "vite";
import type { Settings } from "../../config/settings.js";
import {
  adviseSetting,
  asList,
  checkSyntaxTarget,
  type SyntaxTarget,
  syntaxTargetFor
} from "../../config/syntax-target.js";
import {
  type HostTargets,
  statedEngines,
  type StatedTargets
} from "../../config/targets/host-targets.js";
import { isFile, isInside } from "../../util/paths.js";
import { entryFiles } from "../common/entries.js";
import { supportedFor } from "../esbuild-family/syntax-target.js";

export const ASTRO_PLUGIN = "string-ponyfills:astro";

const LEGACY = "the targets of @vitejs/plugin-legacy";

/** What `build.target` is, unset, in Vite 4 to 6, in 7 and in 8. A default is no statement. */
const DEFAULTS = [
  "es2020,edge88,firefox78,chrome87,safari14",
  "chrome107,edge107,firefox104,safari16",
  "chrome111,edge111,firefox114,safari16.4,ios16.4"
];

/** What Vitest has its compiler write for, unless the user has set that. */
const VITEST_DEFAULT = "node18";

/** The environments whose target the user has written, which may be the same as the default. */
export interface Written {
  isForAll: boolean;
  environments: string[];
}

export function targetsWrittenIn({ build, environments = {} }: UserConfig): Written {
  const names = Object.keys(environments).filter((name) => environments[name].build?.target);
  return { isForAll: Boolean(build?.target), environments: names };
}

export function viteTargets(config: ResolvedConfig, name: string, written?: Written): HostTargets {
  const stated = statedIn(config, name, written);
  const targets = { stated, isServer: isForServer(config, name), entries: entriesOf(config, name) };
  if (!hasLegacy(config)) return targets;

  // That plugin shows its targets to no other, so the oldest that it can serve are assumed.
  const assumed = { from: `an assumption for ${LEGACY}`, targets: "ie 11" };
  return { ...targets, stated: [...stated, assumed], unreadable: [LEGACY] };
}

function statedIn(config: ResolvedConfig, name: string, written?: Written): StatedTargets[] {
  const { target } = buildOptionsOf(config, name);
  const isVitest = config.plugins.some((plugin) => plugin.name.startsWith("vitest"));
  const unlessOfVitest = (given: unknown): unknown =>
    !(isVitest && given === VITEST_DEFAULT) && given;
  const isWritten = written?.isForAll || written?.environments.includes(name);
  return [
    ...statedEngines("Vite's build.target", (isWritten || !isDefault(target)) && target),
    ...statedEngines(
      "Vite's build.rolldownOptions.transform.target",
      rolldownTargetOf(config, name)
    ),
    ...statedEngines("Vite's oxc.target", unlessOfVitest(config.oxc && config.oxc.target)),
    ...statedEngines(
      "Vite's esbuild.target",
      unlessOfVitest(config.esbuild && config.esbuild.target)
    )
  ];
}

function isForServer(config: ResolvedConfig, name: string): boolean {
  if (name === "ssr" && config.ssr?.target === "webworker") return false;
  const environment = environmentsOf(config)?.[name];
  return environment ? environment.consumer === "server" : name === "ssr";
}

function entriesOf(config: ResolvedConfig, name: string): string[] {
  const { lib, rollupOptions } = buildOptionsOf(config, name);
  const ownInput: unknown = Reflect.get(environmentsOf(config)?.[name] ?? config, "input");
  const input = (lib && lib.entry) || rollupOptions.input || ownInput;
  // To Vite, a path that starts with a slash may be one from the root.
  return entryFiles(input, config.root).map((file) =>
    isFile(file) || isInside(config.root, file) ? file : path.join(config.root, file)
  );
}

/** Before Vite 6 there are none. A plugin such as Vitest's may set the key there, which Vite passes on unresolved. */
export const environmentsOf = (
  config: ResolvedConfig
): ResolvedConfig["environments"] | undefined =>
  config.environments?.client?.consumer ? config.environments : undefined;

export const buildOptionsOf = (config: ResolvedConfig, name: string): ResolvedConfig["build"] =>
  (environmentsOf(config)?.[name] ?? config).build;

function rolldownTargetOf(config: ResolvedConfig, name: string): unknown {
  const { rollupOptions } = buildOptionsOf(config, name);
  return (rollupOptions as { transform?: { target?: unknown } }).transform?.target;
}

const hasLegacy = ({ plugins }: ResolvedConfig): boolean =>
  plugins.some(({ name }) => name === "vite:legacy-config");

export function syntaxTargetOf({ config, usesRolldown }: ViteFacts, name = "client"): SyntaxTarget {
  const target = rolldownTargetOf(config, name) ?? buildOptionsOf(config, name).target;
  return {
    // @vitejs/plugin-legacy has chunks for the oldest engines.
    value: hasLegacy(config) ? "es5" : target,
    advise(wanted) {
      const supported = usesRolldown ? undefined : supportedFor(wanted);
      const ofEsbuild = supported ? `, esbuild: { ${supported} }` : "";
      const setting = `build: { target: ${asList(wanted)} }`;
      // Astro keeps the general target from its build for browsers.
      const isAstro = config.plugins.some((plugin) => plugin.name === ASTRO_PLUGIN);
      return adviseSetting(
        isAstro
          ? `vite: { environments: { client: { ${setting} } }${ofEsbuild} }`
          : setting + ofEsbuild
      );
    }
  };
}

interface ViteFacts {
  config: ResolvedConfig;
  usesRolldown: boolean;
}

/**
 * A framework hides Vite's config, so there its default target gives way to the stated browsers.
 * esbuild would fail on what it cannot lower, so before Rolldown the summary only advises it.
 */
export function lowerSyntaxFor(settings: Settings, vite: ViteFacts): void {
  const wanted = syntaxTargetFor(settings.stated);
  if (!vite.usesRolldown || !wanted) return;
  // A service worker has an environment of its own.
  for (const [name, { build, consumer }] of Object.entries(vite.config.environments)) {
    const isUnset = isDefault(build.target) || build.target === "esnext";
    if (consumer === "client" && isUnset && checkSyntaxTarget(syntaxTargetOf(vite, name), settings))
      build.target = wanted;
  }
}

const isDefault = (target: unknown): boolean => DEFAULTS.includes(String(target));
