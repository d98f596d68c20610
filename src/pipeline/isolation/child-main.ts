// The child process. A thread does the work, as only that can have a large stack, and this one watches it.
import { writeSync } from "node:fs";
import { type PackedJob, Repeats } from "./messages.js";
import { Thread } from "./thread.js";

const BASE_MS = 20_000;
const CHARACTERS_PER_MS = 200;
const BASE_BYTES = 2 ** 31;
const BYTES_PER_CHARACTER = 200;
const WATCH_MS = 50;

const thread = new Thread({ stackSizeMb: 128, maxOldGenerationSizeMb: 8192 }, true);
const repeats = new Repeats();

/** `process.exit` would wait for the parser. */
function die(cause = ""): void {
  if (cause) writeSync(2, `${cause}\n`);
  process.kill(process.pid, "SIGKILL");
}

async function respond(job: PackedJob): Promise<void> {
  const { length } = job.file.code;
  const deadline = performance.now() + BASE_MS + length / CHARACTERS_PER_MS;
  const mostBytes = process.memoryUsage.rss() + BASE_BYTES + length * BYTES_PER_CHARACTER;
  const watch = setInterval(() => {
    if (performance.now() > deadline) die("it takes longer than its size allows");
    if (process.memoryUsage.rss() > mostBytes) die("it takes more memory than its size allows");
  }, WATCH_MS);
  const reply = await thread.ask(repeats.unpack(job));
  clearInterval(watch);
  if (thread.hasEnded) die(String(Reflect.get(reply, "crash")));
  process.send?.(reply);
}

process.on("message", (job: PackedJob) => void respond(job));
process.on("disconnect", () => die());
