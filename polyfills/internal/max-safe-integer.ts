/** 2 ** 53 - 1. No list is longer. */
export const MAX_SAFE_INTEGER = 0x1fffffffffffff;
