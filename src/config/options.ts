import type { TargetOptions } from "./targets/choose-targets.js";

/** A glob, relative to the project's root, or a regular expression for the absolute path. */
export type FileMatcher = string | RegExp;

export interface FileFilter {
  include?: FileMatcher | readonly FileMatcher[];
  exclude?: FileMatcher | readonly FileMatcher[];
}

/** The options of every host. */
export interface Options extends TargetOptions {
  /** Also serve 25 small built-ins of `Object`, arrays, `Promise` and others. Default `false`. */
  beyondStrings?: boolean;
  /** Methods to guard whatever the targets are. */
  include?: readonly string[];
  /** Methods never to guard, and features never to name. */
  exclude?: readonly string[];
  /** `"always"` guards `x.normalize()` even where `x` may be no string. Default `"auto"`. */
  normalize?: "auto" | "always";
  /**
   * `"inline"` puts the ponyfills into each file that needs them. The default, `"auto"`, does so
   * only where an import may not load.
   */
  helpers?: "auto" | "import" | "inline";
  /** Import guards by absolute path: from this package, or as resolved from the given folder. */
  absoluteImports?: boolean | string;
  /** `false` serves `at` and `includes` on strings alone. Default `"auto"`, which serves arrays too. */
  arrays?: boolean | "auto";
  /** Your own string methods: a module for each, whose default export takes the string first. */
  extensions?: Readonly<Record<string, string>>;
  /** Which files to rewrite. Default: all, dependencies too. */
  files?: FileFilter;
  /**
   * What a bundler does at the end of a build about what the targets lack and nothing serves.
   * Default `"log"`.
   */
  unserved?: "log" | "error" | "ignore";
  /** Print what was rewritten or left, where, and for which browsers. */
  debug?: boolean;
}
