import { execFile } from "node:child_process";
import { existsSync, mkdtempSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";

const firefox = (version) =>
  path.resolve(import.meta.dirname, `../../.cache/firefox-${version}/bin/firefox`);
const oldFirefox = (version) => (profile) => [
  firefox(version),
  "--headless",
  "--no-remote",
  "--profile",
  profile
];

const COMMANDS = {
  "Firefox 68": oldFirefox(68),
  "Firefox 78": oldFirefox(78),
  Chromium: (profile) => [
    process.env.CHROMIUM ?? "chromium",
    ...["--headless", "--no-sandbox", "--enable-unsafe-swiftshader", "--remote-debugging-port=0"],
    `--user-data-dir=${profile}`
  ]
};

export const NO_FIREFOX =
  !process.env.CI &&
  ![68, 78].map(firefox).every(existsSync) &&
  "Firefox 68 and 78 are missing. docs/contributing.md says how to install them.";

/** The browser runs without its sandbox, so it gets a network of its own that has only the loopback address. */
export async function visit(folder, browser, steps, setup = "") {
  const profile = mkdtempSync(path.join(tmpdir(), "ponyfills-profile-"));
  const isolated = [
    process.getuid() === 0 ? "-n" : "-rn",
    "sh",
    "-c",
    'ip link set lo up && exec "$@"',
    "sh"
  ];
  const serve = [process.execPath, path.join(import.meta.dirname, "serve.js"), folder];
  const given = [`self.STEPS = ${JSON.stringify(steps)}; ${setup}`, ...COMMANDS[browser](profile)];
  try {
    return JSON.parse(
      (await promisify(execFile)("unshare", [...isolated, ...serve, ...given])).stdout
    );
  } finally {
    await rm(profile, { recursive: true, force: true, maxRetries: 5 });
  }
}
