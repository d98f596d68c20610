// npm run browsers: installs the old browsers that the tests and the benchmark open, on Debian 12.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, renameSync, rmSync } from "node:fs";
import path from "node:path";

const CACHE = path.resolve(import.meta.dirname, "../.cache");

const DEBIAN_PACKAGES = [
  // A current Chromium, the WebKit of Safari 16.0, and what isolates and displays a browser.
  ...["chromium", "cog", "iproute2", "xvfb", "xauth", "fonts-dejavu-core"],
  ...["libgl1", "libegl1", "libgles2", "libgl1-mesa-dri"],
  // For Firefox.
  ...["libgtk-3-0", "libdbus-glib-1-2", "libxt6", "libasound2", "libx11-xcb1", "libxtst6"],
  // For Qt.
  ...["libnss3", "libxkbcommon0", "libxi6", "libxcomposite1", "libxcursor1", "libxdamage1"],
  ...["libxrandr2", "libfontconfig1", "libdbus-1-3"]
];

/** Qt's web view is a Chromium, and these wheels hold it. */
const WHEELS = {
  "chromium-56": ["PyQt5==5.9.2"],
  "chromium-69": ["PyQt5==5.12.3", "PyQtWebEngine==5.12.1"]
};

const run = (command, ...args) => execFileSync(command, args, { stdio: "inherit" });

function installDebianPackages() {
  const missing = DEBIAN_PACKAGES.filter((name) => spawnSync("dpkg", ["-s", name]).status !== 0);
  if (missing.length === 0) return;
  const asRoot = process.getuid() === 0 ? [] : ["sudo"];
  const aptGet = [...asRoot, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"];
  run(...aptGet, "update");
  run(...aptGet, "install", "-y", "--no-install-recommends", ...missing);
}

function installFromCondaForge(name, program, ...specs) {
  const folder = path.join(CACHE, name);
  if (existsSync(path.join(folder, "bin", program))) return;
  rmSync(folder, { recursive: true, force: true });
  run("micromamba", "create", "-y", "-q", "-p", folder, "-c", "conda-forge", ...specs);
}

function installWheels(name, wheels) {
  const folder = path.join(CACHE, name);
  if (existsSync(folder)) return;
  const unfinished = `${folder}.partial`;
  rmSync(unfinished, { recursive: true, force: true });
  const flags = ["--quiet", "--python-version", "3.6", "--only-binary", ":all:", "-t", unfinished];
  run(path.join(CACHE, "python-3.6/bin/python"), "-m", "pip", "install", ...flags, ...wheels);
  renameSync(unfinished, folder);
}

if (process.platform !== "linux" || process.arch !== "x64") {
  console.error("The old browsers run on Linux on x64 only. Use a Debian 12 container.");
  process.exit(1);
}
installDebianPackages();
for (const version of [68, 78])
  installFromCondaForge(`firefox-${version}`, "firefox", "--no-deps", `firefox=${version}`);
installFromCondaForge("python-3.6", "python", "python=3.6", "pip");
for (const [name, wheels] of Object.entries(WHEELS)) installWheels(name, wheels);
