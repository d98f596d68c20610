// Model-labelled, by reading each use in the bundles: what a tool names, though it cannot fail there.
const TESTED = "the package tests for it, or for something that comes with it";

export const FALSE_ALARMS = {
  dayjs: { globalThis: TESTED },
  devalue: {
    atob: "Node takes the branch that uses Buffer",
    btoa: "Node takes the branch that uses Buffer",
    "Uint8Array.fromBase64": TESTED,
    "Uint8Array.toBase64": TESTED
  },
  "es-toolkit": { globalThis: TESTED },
  mobx: { "Symbol.dispose": TESTED },
  papaparse: {
    Blob: "it is behind a test for Worker",
    "URL.createObjectURL": "it is behind a test for Worker"
  },
  "smol-toml": { Temporal: TESTED },
  "ts-pattern": { "Array.with": "it is the package's own method" },
  xstate: { globalThis: TESTED }
};

const FORWARDED = "only a call of the same method leads there, and the app has none";

/** The same for the real apps on Safari 15, under each tool's own name for a feature. */
export const FALSE_ALARMS_IN_APPS = {
  vue: { ArrayToReversed: FORWARDED, ArrayToSorted: FORWARDED, ArrayToSpliced: FORWARDED },
  editor: { ArrayPrototypeGroup: "it is the package's own method" }
};
