import onlyFlags from "./only-flags.js";

/** `d`, `g` and `y` do not change what a pattern matches, so a copy that changes them has the same key. */
export default function fallbackKeyOf(source: string, flags: string): string {
  return "/" + source + "/" + onlyFlags(flags, "imsuv");
}
