import { execFileSync } from "node:child_process";
import path from "node:path";

/** Builds one app of test/apps in a fresh process. */
export function buildInChild(app, subject, targets) {
  const folder = path.resolve(
    import.meta.dirname,
    `../.cache/apps/${app}-${subject}-${targets.replace(" ", "")}`
  );
  const child = path.join(import.meta.dirname, "apps-child.js");
  const printed = execFileSync(process.execPath, [child, app, subject, targets, folder], {
    encoding: "utf8",
    stdio: "pipe"
  });
  return { folder, ...JSON.parse(printed.trim().split("\n").at(-1)) };
}
