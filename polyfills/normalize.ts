import withNormalize from "./guards/normalize.js";
import type { Method } from "./internal/types.js";

const method = withNormalize("").normalize as Method;

/** `string` in a Unicode normalization form: NFC (the default), NFD, NFKC or NFKD. */
export default function normalize(string: string, form?: string): string {
  return method.call(string, form) as string;
}
