export type Lang = "js" | "jsx" | "ts" | "tsx";

const LANGS: ReadonlySet<string> = new Set<Lang>(["js", "jsx", "ts", "tsx"]);

export const isLang = (name: string): name is Lang => LANGS.has(name);

/** `module`: it runs as an ES module whatever it holds. `script`: only if it has module syntax. */
export type SourceType = "module" | "script";

/** In which files an added import or `require` will load. */
export type Loads =
  | "always"
  /** A file without module syntax may run as a classic script. */
  | "if-module"
  /** The host takes each file that uses `module` or `exports` for CommonJS, as a UMD file does. */
  | "if-module-commonjs-or-umd"
  /** The host converts CommonJS, but may not take a UMD file or a plain script for that. */
  | "if-module-or-commonjs"
  /** A file that imports nothing may be copied as an asset. */
  | "if-it-imports"
  /** Nothing bundles the file, so only its own imports show that package names resolve. */
  | "if-it-loads-packages"
  /** The user's own modules load, but a guard would not, or would change which files are written. */
  | "if-not-a-guard"
  | "never";

/** The source text of constants, such as `process.env.NODE_ENV`, and their values: null for one that is no string. */
export type Constants = Readonly<Record<string, string | null>>;

/** What a host knows of a module, and its text does not show. */
export interface ModuleFacts {
  /** False for an asset, or for text that the host turns into a string. Default true. */
  isCode?: boolean;
  /** Default: by the file's extension. */
  lang?: Lang;
  /** The host's compiler may take the file for another language. */
  langIsUnsure?: boolean;
  /** It may be JavaScript by now, whatever its name, so no types may be added. */
  mayBeCompiled?: boolean;
  /** Default: by the file's extension, or else by its text. */
  sourceType?: SourceType;
  /** Default `"always"`. */
  loads?: Loads;
  /** Set by a host that drops dead code: the constants that it is known to replace. */
  constants?: Constants;
  /** The code will be instrumented for coverage, which would count an added branch. */
  countsBranches?: boolean;
  /** esbuild's `keepNames` will give each named function to a helper at the top of the file. */
  keepsNames?: boolean;
}

export function sourceTypeOfName(filename: string): SourceType | undefined {
  if (/\.m[jt]s$/i.test(filename)) return "module";
  return /\.c[jt]s$/i.test(filename) ? "script" : undefined;
}
