import withFromCodePoint from "./guards/from-code-point.js";
import type { Method } from "./internal/types.js";

const method = withFromCodePoint(String).fromCodePoint as Method;

/** The string made of these code points. */
export default function fromCodePoint(...codePoints: number[]): string;
export default function fromCodePoint(_codePoint?: unknown): unknown {
  return method.apply(String, arguments as unknown as unknown[]);
}
