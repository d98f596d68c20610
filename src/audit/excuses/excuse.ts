// An excuse is a named reason why a use cannot fail, or does not count. It needs evidence about that use.
import type { Settings } from "../../config/settings.js";
import type { Audience } from "../audience.js";
import type { BuildEvidence, Script } from "../build-evidence.js";
import type { FileEvidence, Suspect } from "../suspect.js";
import type { Use } from "../use.js";

export interface Excuse {
  name: string;
  /** A whole sentence about the use. */
  meaning: string;
}

/** It is asked while the use is still in its tree. */
export interface FileExcuse extends Excuse {
  holds(suspect: Suspect, evidence: FileEvidence): boolean;
}

/** It is asked once all files are read. It may hold for some of the browsers alone. */
export interface BuildExcuse extends Excuse {
  holds(use: Use, script: Script, build: BuildEvidence): boolean | Audience;
}

/** It is asked about the source file that the use came from. */
export interface SourceExcuse extends Excuse {
  holds(use: Use, filename: string, settings: Settings): boolean;
}
