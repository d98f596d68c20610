import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";

export function write(file, content) {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, typeof content === "string" ? content : `${JSON.stringify(content)}\n`);
}
