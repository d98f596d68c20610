import has from "./has.js";

/** Those of the `wanted` flags that are there, in the order of `wanted`. */
export default function onlyFlags(flags: string, wanted: string): string {
  return wanted
    .split("")
    .filter((flag) => has(flags, flag))
    .join("");
}
