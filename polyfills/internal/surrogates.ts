// UTF-16 writes a code point from `FIRST_PAIRED` on as a lead surrogate and a trail surrogate.
export const FIRST_PAIRED = 0x10000;
export const FIRST_LEAD = 0xd800;
export const FIRST_TRAIL = 0xdc00;
/** How many there are of each of the two kinds. */
export const SURROGATE_COUNT = 0x400;

/** The bits that all surrogates of one kind share. */
const KIND_BITS = 0xfc00;

export const isLead = (unit: number): boolean => (unit & KIND_BITS) === FIRST_LEAD;

export const isTrail = (unit: number): boolean => (unit & KIND_BITS) === FIRST_TRAIL;
