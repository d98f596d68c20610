/** Trims each line, then collapses the whitespace inside it. */
export default (text) =>
  text
    .split(/\r\n?|\n/)
    .map((line) => line.trim().replace(/[^\S\u180e]+/g, " "))
    .join("\n");
