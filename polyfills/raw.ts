import withRaw from "./guards/raw.js";
import type { Method } from "./internal/types.js";

const method = withRaw(String).raw as Method;

/** A template's text with its escapes left as written. */
export default function raw(
  template: { raw: ArrayLike<string> },
  ...substitutions: unknown[]
): string;
export default function raw(_template: unknown): unknown {
  return method.apply(String, arguments as unknown as unknown[]);
}
