// Hangul syllables compose by arithmetic: The Unicode Standard, section 3.12.
export const SYLLABLE_BASE = 0xac00;
export const LEAD_BASE = 0x1100;
export const VOWEL_BASE = 0x1161;
export const TRAIL_BASE = 0x11a7;
export const LEAD_COUNT = 19;
export const VOWEL_COUNT = 21;
export const TRAIL_COUNT = 28;
export const SYLLABLE_COUNT = 11172;
