import { once } from "../util/once.js";

const STARTS_LINE = /^(?<!\\\r?\n)[ \t]*(?:\/\/.*|\/\*[^]*?(?:\*\/|$(?![^])))/gm;

/**
 * Gives a test for offsets that are surely no code. With no parse, a comment that starts a line may
 * really be text in a template or in JSX, or part of another comment. So it counts only up to where
 * that text could end.
 */
export function commentTest(code: string): (offset: number) => boolean {
  const comments = once(() => [...code.matchAll(STARTS_LINE)]);
  return (offset) => {
    let low = 0;
    for (let high = comments().length; low < high;) {
      const middle = (low + high) >>> 1;
      if (comments()[middle].index <= offset) low = middle + 1;
      else high = middle;
    }
    const comment = comments()[low - 1];
    if (!comment || offset >= comment.index + comment[0].length) return false;
    const before = code.slice(comment.index, offset);
    const mayEnd = /^\s*\/\*\*/.test(before) ? /\$\{/ : /\{|\*\//;
    return !mayEnd.test(before) && before.split(/(?<!\\)`/).length % 2 === 1;
  };
}
