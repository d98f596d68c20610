import picocolors from "picocolors";

const allowsColour = (stream: NodeJS.WriteStream): boolean =>
  stream.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== "dumb";

export const colours: ReturnType<typeof picocolors.createColors> = picocolors.createColors(
  allowsColour(process.stdout)
);

export function print(...lines: string[]): void {
  process.stdout.write(`${lines.join("\n")}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

export function printError(message: string): void {
  const { red } = picocolors.createColors(allowsColour(process.stderr));
  process.stderr.write(`${red("error:")} ${message}\n`);
}

/** Columns under a bold header; those that hold numbers are set flush right. */
export function table(header: string[], rows: (string | number)[][]): string[] {
  const cells = [header, ...rows].map((row) => row.map((cell) => cell.toLocaleString("en")));
  const widths = header.map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  const isNumeric = header.map((_, column) => rows.some((row) => typeof row[column] === "number"));
  const [top, ...body] = cells.map((row) =>
    row
      .map((cell, column) => cell[isNumeric[column] ? "padStart" : "padEnd"](widths[column]))
      .join("  ")
      .trimEnd()
  );
  return [colours.bold(top), ...body];
}
