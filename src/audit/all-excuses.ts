// Every excuse, in the order in which they are asked. A use is labelled with the first that holds.
import { caught } from "./excuses/caught.js";
import { certainType } from "./excuses/certain-type.js";
import { coreJs } from "./excuses/core-js.js";
import { earlierGuard } from "./excuses/earlier-guard.js";
import { excluded } from "./excuses/excluded.js";
import type { FileExcuse, BuildExcuse, SourceExcuse, Excuse } from "./excuses/excuse.js";
import { featureTest } from "./excuses/feature-test.js";
import { forwardingMethod } from "./excuses/forwarding-method.js";
import { guardedChain } from "./excuses/guarded-chain.js";
import { ignoreComment } from "./excuses/ignore-comment.js";
import { importedMethod } from "./excuses/imported-method.js";
import { libraryCall } from "./excuses/library-call.js";
import { notLoaded } from "./excuses/not-loaded.js";
import { oneGuard } from "./excuses/one-guard.js";
import { ownMethod } from "./excuses/own-method.js";
import { polyfillPackage } from "./excuses/polyfill-package.js";
import { polyfill } from "./excuses/polyfill.js";
import { renamedMark } from "./excuses/renamed-mark.js";
import { servedPattern } from "./excuses/served-pattern.js";

export const FILE_EXCUSES: readonly FileExcuse[] = [
  ignoreComment,
  guardedChain,
  certainType,
  ownMethod,
  libraryCall,
  forwardingMethod,
  caught,
  featureTest
];

export const BUILD_EXCUSES: readonly BuildExcuse[] = [
  notLoaded,
  coreJs,
  renamedMark,
  oneGuard,
  importedMethod,
  earlierGuard,
  servedPattern,
  polyfill
];

export const SOURCE_EXCUSES: readonly SourceExcuse[] = [polyfillPackage, excluded];

export const ALL_EXCUSES: readonly Excuse[] = [
  ...FILE_EXCUSES,
  ...BUILD_EXCUSES,
  ...SOURCE_EXCUSES
];
