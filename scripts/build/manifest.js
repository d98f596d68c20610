// A git install builds through `prepare`. In a tarball that script would only earn users a warning
// about install scripts, so it is out of package.json while that is packed.
import { copyFileSync, existsSync, readFileSync, rmSync } from "node:fs";
import { write } from "./write.js";

const SAVED = ".cache/package.json.saved";

const withoutPrepare = (file) => readFileSync(file, "utf8").replace(/^ *"prepare":.*\n/m, "");

export function hidePrepareScript() {
  write(SAVED, readFileSync("package.json", "utf8"));
  write("package.json", withoutPrepare(SAVED));
}

/** An edit that was made after an interrupted pack is kept. */
export function restoreManifest() {
  if (existsSync(SAVED) && withoutPrepare(SAVED) === readFileSync("package.json", "utf8"))
    copyFileSync(SAVED, "package.json");
  rmSync(SAVED, { force: true });
}
