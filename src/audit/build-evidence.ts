// What all the files of a build show together. Each part is worked out when it is first asked for.
import { provides } from "../catalogue/core-js.js";
import { memoize } from "../util/memoize.js";
import { once } from "../util/once.js";
import { type Audience, audienceFinder } from "./audience.js";
import { type Start, startsIn } from "./file-order.js";
import { type Linked, linksIn } from "./links.js";
import { type Audit, type Install, type Facts, joinAudits } from "./use.js";

/** A file that has been read, or one inline script of a page. */
export interface Script extends Audit, Linked {
  /** A page's inline scripts, by their offsets. */
  inline?: Map<number, Script>;
}

export interface PlacedInstall extends Install {
  script: Script;
}

export interface BuildEvidence {
  facts: Facts;
  filenames: Set<string>;
  audienceOf(script: Script): Audience;
  /** The ways in which a page, an entry or a later import comes to run the script. */
  startsOf(script: Script): Start<Script>[];
  installsOf(fullName: string): PlacedInstall[];
}

export const scriptsIn = (file: Script): Script[] => [file, ...(file.inline?.values() ?? [])];

export function evidenceIn(files: Script[]): BuildEvidence {
  const scripts = files.flatMap(scriptsIn);
  const links = once(() =>
    linksIn(
      files,
      scripts.filter(({ inline }) => !inline)
    )
  );
  const starts = once(() => startsIn(files, links()));
  return {
    facts: joinAudits(scripts),
    filenames: new Set(files.map(({ filename }) => filename)),
    audienceOf: memoize(audienceFinder(files, links)),
    startsOf: memoize((script: Script) => starts().filter(({ added }) => added.has(script))),
    installsOf: memoize((fullName: string) =>
      scripts.flatMap((script) =>
        script.installs
          .filter(({ name }) => provides(name, fullName))
          .map((install) => ({ ...install, script }))
      )
    )
  };
}
