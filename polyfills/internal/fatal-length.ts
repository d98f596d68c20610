/** Old V8 aborts the process for a string this long, where it should throw. */
export const FATAL_LENGTH = 0x40000000;
