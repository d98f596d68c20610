// Serves a built app on the loopback address, opens it, and prints the visitor's report.
// Arguments: the folder or the app's own server as JSON, a script to run first in the page, and the browser's command.
import { spawn } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout as pause } from "node:timers/promises";

const [site, setup, command, ...flags] = process.argv.slice(2);
const SCRIPT = "text/javascript; charset=utf-8";
const TYPES = {
  ".js": SCRIPT,
  ".mjs": SCRIPT,
  ".css": "text/css",
  ".html": "text/html; charset=utf-8"
};
const visitor = readFileSync(new URL("visitor.js", import.meta.url), "utf8");
/** This process has a network of its own, in which every port is free. */
const ORIGIN = new URL("http://127.0.0.1:4173");
const children = [];

function finish(report) {
  for (const { pid, exitCode } of children) if (exitCode === null) process.kill(-pid, "SIGKILL");
  process.stdout.write(report, () => process.exit());
}

function fromFolder(url) {
  const name = url === "/" ? "index.html" : new URL(url, ORIGIN).pathname;
  const file = path.join(site, name);
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return { status: 404, content: "" };
  const type = TYPES[path.extname(file)] ?? "application/octet-stream";
  return { status: 200, type, content: readFileSync(file, "utf8") };
}

async function fromServer(url, { accept }) {
  const answer = await fetch(new URL(url, ORIGIN), { headers: { accept } });
  const type = answer.headers.get("content-type");
  return { status: answer.status, type, content: await answer.text() };
}

async function start({ cwd, command: [program, ...args] }) {
  const env = { ...process.env, PORT: ORIGIN.port, HOST: ORIGIN.hostname, NODE_ENV: undefined };
  children.push(spawn(program, args, { cwd, env, detached: true, stdio: "ignore" }));
  while (!(await fetch(ORIGIN).catch(() => false))) await pause(200);
}

setTimeout(() => finish('{ "failed": ["no report"], "errors": [] }'), 120_000);
const hasServer = site.startsWith("{");
if (hasServer) await start(JSON.parse(site));

const server = createServer(async (request, response) => {
  const { url, headers } = request;
  if (url === "/report") return finish(await text(request));
  const { status, type, content } = await (hasServer ? fromServer : fromFolder)(url, headers);
  const visited = () => `<script>${setup};${visitor}</script><script`;
  response.writeHead(status, type ? { "content-type": type } : {});
  response.end(url === "/" ? content.replace("<script", visited) : content);
}).listen(0, "127.0.0.1", () => {
  const url = `http://127.0.0.1:${server.address().port}/`;
  children.push(spawn(command, [...flags, url], { detached: true, stdio: "ignore" }));
});
