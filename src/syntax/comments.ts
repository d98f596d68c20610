/** In every ignore comment, for a quick search. */
export const IGNORE_MARK = "string-ponyfills-ignore";

const IGNORE_NEXT = /^[\s*]*string-ponyfills-ignore(?![\w-])/;
const IGNORE_FILE = /^[\s*]*string-ponyfills-ignore-file(?![\w-])/;
const FOR_COMPILERS = /@ts-(ignore|expect-error)|[#@]__(PURE|NO_SIDE_EFFECTS)__/;
const FOR_LINTERS = /-disable-next-line|(istanbul|[cv]8) ignore (next|if|else)|prettier-ignore/;
const JSDOC_TAG = /@(param|returns?|type)\b/;
export const ABOUT_NEXT_STATEMENT = new RegExp(
  [FOR_COMPILERS, FOR_LINTERS, JSDOC_TAG].map(({ source }) => source).join("|")
);
/** A licence, or a pragma. */
export const ABOUT_FILE = /^!|@(license|preserve|jsx|flow|file)|copyright/i;

/** Each takes a comment's text without its delimiters. */
export const ignoresNext = (comment: string): boolean => IGNORE_NEXT.test(comment);

export const ignoresFile = (comment: string): boolean => IGNORE_FILE.test(comment);

/** Of the comments before a file's first statement, how many stay above the added imports. */
export function countHeaderComments(comments: readonly { value: string }[]): number {
  const lastAboutFile = comments.findLastIndex(({ value }) => ABOUT_FILE.test(value));
  const firstAboutStatement = comments.findIndex(
    ({ value }, index) =>
      ignoresNext(value) || (index > lastAboutFile && ABOUT_NEXT_STATEMENT.test(value))
  );
  return firstAboutStatement < 0 ? comments.length : firstAboutStatement;
}
