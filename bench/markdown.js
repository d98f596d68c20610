/** A table whose first column is text and whose others are figures. */
export function table(header, rows) {
  const rule = header.map((_, column) => (column === 0 ? "---" : "--:"));
  return [header, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

export function figure(value, digits = 0) {
  if (value === undefined) return "—";
  return value.toLocaleString("en", {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits
  });
}

export const times = (ratio, digits = 1) =>
  ratio === undefined ? "—" : `${figure(ratio, digits)}×`;

/** The page has only the rows in bold. All are printed. */
export const withDetails = (header, rows) => ({
  markdown: table(
    header,
    rows.filter(([label]) => label.startsWith("**"))
  ),
  details: table(header, rows)
});
