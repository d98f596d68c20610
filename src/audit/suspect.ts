// A use while it is still in its tree, and what its file can show about it.
import type { Analysis } from "../analysis/analyze-file.js";
import type { Guard } from "../config/rules.js";
import type { Lacking } from "../config/unserved.js";
import type { Node } from "../syntax/node-types.js";
import type { Path } from "../syntax/walk.js";
import type { LikelyTests, Accepts } from "./likely-tests.js";
import type { MethodOwners } from "./method-owners.js";
import type { Use } from "./use.js";

export interface Suspect extends Omit<Use, "line" | "column" | "around" | "runsAt" | "excuse"> {
  path: Path;
  /** The node that a report points at. */
  key: Node;
  /** The last part of the feature's name. */
  method: string;
  /** For a site that the plugin would guard, with the receiver that the guards would go around. */
  guards?: Guard[];
  subject?: Path;
  /** For what nothing serves. */
  lacking?: Lacking;
  /** Set if only the method's name suggests that this receiver is the built-in. */
  unknownReceiver?: Path;
}

export interface FileEvidence {
  file: Analysis;
  tests: LikelyTests;
  owners: MethodOwners;
  /** The features of regular expressions that the file tries out in a `try`. */
  triedFeatures: Set<string>;
  vouchesFor(lacking: Lacking): Accepts;
  isIgnored(path: Path): boolean;
}
