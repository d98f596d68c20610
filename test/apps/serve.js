// Serves a built app on the loopback address, opens it, and prints the visitor's report.
// Arguments: the folder, a script to run first in the page, and the browser's command.
import { spawn } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import { text } from "node:stream/consumers";

const [folder, setup, command, ...flags] = process.argv.slice(2);
const SCRIPT = "text/javascript; charset=utf-8";
const TYPES = {
  ".js": SCRIPT,
  ".mjs": SCRIPT,
  ".css": "text/css",
  ".html": "text/html; charset=utf-8"
};
const visitor = readFileSync(new URL("visitor.js", import.meta.url), "utf8");
let browser;

function finish(report) {
  process.kill(-browser.pid, "SIGKILL");
  process.stdout.write(report, () => process.exit());
}

const server = createServer(async (request, response) => {
  if (request.url === "/report") return finish(await text(request));
  const name =
    request.url === "/" ? "index.html" : new URL(request.url, "http://localhost").pathname;
  const file = path.join(folder, name);
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return response.writeHead(404).end();
  response.setHeader("content-type", TYPES[path.extname(file)] ?? "application/octet-stream");
  const content = readFileSync(file, "utf8");
  response.end(
    name === "index.html"
      ? content.replace("<script", () => `<script>${setup};${visitor}</script><script`)
      : content
  );
}).listen(0, "127.0.0.1", () => {
  browser = spawn(command, [...flags, `http://127.0.0.1:${server.address().port}/`], {
    detached: true,
    stdio: "ignore"
  });
  setTimeout(() => finish('{ "failed": ["no report"], "errors": [] }'), 120_000);
});
