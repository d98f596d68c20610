/** The source of a regular expression, without the `u` flag, that matches just this text. */
export const escapeRegExp = (text: string): string => text.replace(/\W/g, "\\$&");
