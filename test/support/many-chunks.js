const CHUNKS = 2000;

const filler = (chunk) =>
  Array.from({ length: 150 }, (_, index) => `(a) => a.k${index} + ${chunk} * a.b`).join(",\n");

/** The files of an app whose main.js loads 2,000 chunks of 5 kB. Each has one call to serve, and one to name. */
export function manyChunks() {
  const numbers = [...Array(CHUNKS).keys()];
  const chunks = numbers.map((number) => [
    `chunks/${number}.js`,
    `export default [(s) => s.at(${number}), (s) => new WeakRef(s), ${filler(number)}];`
  ]);
  const loaders = numbers.map((number) => `() => import("./chunks/${number}.js")`);
  return { ...Object.fromEntries(chunks), "main.js": `self.all = [${loaders}];` };
}
