import { figure } from "./markdown.js";

const [WIDTH, LEFT, RIGHT, ROW, GROUP_GAP, TOP] = [720, 140, 80, 26, 36, 40];

/** An SVG of horizontal bars: for each `[title, values]`, a bar for each subject, ours first. */
export function drawChart(subjects, groups) {
  const scale = (WIDTH - LEFT - RIGHT) / Math.max(...groups.flatMap(([, values]) => values));
  const groupHeight = GROUP_GAP + subjects.length * ROW;
  const height = TOP + groups.length * groupHeight + 12;
  const shapes = groups.flatMap(([title, values], group) => {
    const top = TOP + group * groupHeight;
    const bars = values.map((value, row) => {
      const y = top + GROUP_GAP + row * ROW;
      const width = Math.round(value * scale);
      return (
        `<text x="${LEFT - 8}" y="${y + 14}" text-anchor="end">${subjects[row]}</text>` +
        `<rect x="${LEFT}" y="${y}" width="${width}" height="18" fill="${row === 0 ? "#1f6feb" : "#9aa4b2"}"/>` +
        `<text x="${LEFT + width + 6}" y="${y + 14}">${figure(value)} B</text>`
      );
    });
    return [`<text x="16" y="${top + GROUP_GAP - 10}" font-weight="bold">${title}</text>`, ...bars];
  });
  const title = "Bytes added to a bundle for IE 11, minified and gzipped";
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img" aria-label="${title}" font-family="sans-serif" font-size="13" fill="#1c2330">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<text x="16" y="26" font-size="16">${title}</text>`,
    ...shapes,
    "</svg>\n"
  ].join("\n");
}
