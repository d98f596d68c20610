export type Engine =
  | "android"
  | "chrome"
  | "deno"
  | "edge"
  | "firefox"
  | "hermes"
  | "ie"
  | "ios"
  | "node"
  | "opera"
  | "opera_mobile"
  | "react-native"
  | "rhino"
  | "safari"
  | "samsung";

/** The first version with the method and the first without a mended defect; null for never. */
export type Support = readonly [added: string | null, sound: string | null];

export type SupportTable = Record<string, Partial<Record<Engine, Support>> | undefined>;
