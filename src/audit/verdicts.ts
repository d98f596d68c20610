// Labels each use by what the whole build, and then the use's own source, show. None is dropped.
import type { Settings } from "../config/settings.js";
import { BUILD_EXCUSES, SOURCE_EXCUSES } from "./all-excuses.js";
import type { Script, BuildEvidence } from "./build-evidence.js";
import { doubtAbout } from "./doubts.js";
import type { Use } from "./use.js";

export function judged(use: Use, script: Script, build: BuildEvidence): Use {
  if (use.excuse) return use;
  let { browsers } = use;
  for (const { name, holds } of BUILD_EXCUSES) {
    const covers = holds(use, script, build);
    if (covers === false) continue;
    browsers = covers === true ? [] : browsers.filter((id) => !covers(id));
    // A call that `include` asks to have guarded has no browsers, so the excuse must hold for any.
    const isCovered = use.browsers.length > 0 ? browsers.length === 0 : covers === true;
    if (isCovered) return { ...use, excuse: name };
  }
  const isInstalledTooLate = use.needs.some((need) => build.installsOf(need).length > 0);
  const reason =
    use.kind === "unguarded" && use.receiver && doubtAbout(use.receiver, script, build);
  return { ...use, browsers, isInstalledTooLate, ...(reason && { kind: "doubtful", reason }) };
}

/** For a use that is known to have come from this source file. */
export function judgedBySource(use: Use, filename: string, settings: Settings): Use {
  const excuse =
    use.excuse ?? SOURCE_EXCUSES.find(({ holds }) => holds(use, filename, settings))?.name;
  return { ...use, excuse };
}
