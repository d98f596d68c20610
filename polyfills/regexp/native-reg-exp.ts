/**
 * The engine's own constructor. It is called so that neither our rules nor `check` take this for
 * one of the program's calls.
 */
export default function nativeRegExp(pattern: string | RegExp, flags?: string): RegExp {
  return RegExp.call(undefined, pattern, flags);
}
