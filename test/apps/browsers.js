import { execFile } from "node:child_process";
import { existsSync, mkdtempSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";

const cached = (name) => path.resolve(import.meta.dirname, "../../.cache", name);

const firefox = (version) => (profile) => [
  ...["MOZ_DISABLE_CONTENT_SANDBOX=1", cached(`firefox-${version}/bin/firefox`)],
  ...["--headless", "--no-remote", "--profile", profile]
];

/** `display` is what gives Qt a screen. */
const oldChromium = (version, display) => () => [
  `PYTHONPATH=${cached(`chromium-${version}`)}`,
  `LD_LIBRARY_PATH=${cached(`chromium-${version}/PyQt5/Qt/lib`)}`,
  ...["QTWEBENGINE_DISABLE_SANDBOX=1", ...display],
  ...[cached("python-3.6/bin/python"), path.join(import.meta.dirname, "web-view.py")]
];

/** The arguments of `env` that open a URL in each browser, given an empty folder. */
const COMMANDS = {
  WebKit: () => ["LIBGL_ALWAYS_SOFTWARE=1", "cog", "--platform=headless"],
  "Chromium 56": oldChromium(56, ["xvfb-run", "--auto-servernum"]),
  "Chromium 69": oldChromium(69, ["QT_QPA_PLATFORM=offscreen", "QT_QUICK_BACKEND=software"]),
  "Firefox 68": firefox(68),
  "Firefox 78": firefox(78),
  Chromium: (profile) => [
    process.env.CHROMIUM ?? "chromium",
    ...["--headless", "--no-sandbox", "--enable-unsafe-swiftshader", "--remote-debugging-port=0"],
    `--user-data-dir=${profile}`
  ]
};

/** The browserslist query that each old browser stands for. */
export const TARGETS = {
  WebKit: "safari 16.0",
  "Chromium 56": "chrome 56",
  "Chromium 69": "chrome 69",
  "Firefox 68": "firefox 68",
  "Firefox 78": "firefox 78"
};

/** As a bundler spells that target. */
export const bundlerTargetOf = (browser) => TARGETS[browser].replace(" ", "");

export const NO_OLD_BROWSERS = !process.env.CI && !existsSync(cached("chromium-69"));
if (NO_OLD_BROWSERS) console.warn("The old browsers' tests are skipped. Run: npm run browsers");

/**
 * `site` is a folder, or the `cwd` and the `command` of a server that listens at `HOST` and `PORT`. The browser
 * runs without its sandbox, so both get a network of their own that has only the loopback address.
 */
export async function visit(site, browser, steps, setup = "") {
  const profile = mkdtempSync(path.join(tmpdir(), "ponyfills-profile-"));
  const isolated = [
    process.getuid() === 0 ? "-n" : "-rn",
    ...["sh", "-c", 'ip link set lo up && exec "$@"', "sh"]
  ];
  const served = typeof site === "string" ? site : JSON.stringify(site);
  const serve = [process.execPath, path.join(import.meta.dirname, "serve.js"), served];
  const home = ["HOME", "XDG_RUNTIME_DIR", "TMPDIR"].map((name) => `${name}=${profile}`);
  const script = `self.STEPS = ${JSON.stringify(steps)}; ${setup}`;
  const open = ["env", ...home, ...COMMANDS[browser](profile)];
  try {
    const args = [...isolated, ...serve, script, ...open];
    return JSON.parse((await promisify(execFile)("unshare", args, { maxBuffer: Infinity })).stdout);
  } finally {
    await rm(profile, { recursive: true, force: true, maxRetries: 5 });
  }
}
