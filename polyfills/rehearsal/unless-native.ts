/** Undefined for the engine's own method of this name, from any realm. The program's own is kept. */
export default function unlessNative<Found>(found: Found, name: string): Found | undefined {
  const isNative =
    typeof found === "function" &&
    found.name === name &&
    Function.prototype.toString.call(found).indexOf("[native code]") >= 0;
  return isNative ? undefined : found;
}
