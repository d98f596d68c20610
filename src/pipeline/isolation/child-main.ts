// The child process. Where it can, a thread with a large stack does the work, and this one watches it.
import { writeSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { deserialize, serialize } from "node:v8";
import type { Job } from "../job.js";
import { IN_PLACE } from "./in-place.js";
import { type PackedJob, Repeats, type Reply } from "./messages.js";
import { canChooseStack, hasRoomForThread } from "./room.js";
import { Thread } from "./thread.js";

const BASE_MS = 20_000;
const CHARACTERS_PER_MS = 200;
const BASE_BYTES = 2 ** 31;
const BYTES_PER_CHARACTER = 200;
const WATCH_MS = 50;

const runner =
  canChooseStack && hasRoomForThread()
    ? new Thread({ stackSizeMb: 128, maxOldGenerationSizeMb: 8192 }, true)
    : IN_PLACE;

/** `process.exit` would wait for the parser. */
function die(cause = ""): void {
  if (cause) writeSync(2, `${cause}\n`);
  process.kill(process.pid, "SIGKILL");
}

async function watched(job: Job): Promise<Reply> {
  const { length } = job.file.code;
  const deadline = performance.now() + BASE_MS + length / CHARACTERS_PER_MS;
  const mostBytes = process.memoryUsage.rss() + BASE_BYTES + length * BYTES_PER_CHARACTER;
  const watch = setInterval(() => {
    if (performance.now() > deadline) die("it takes longer than its size allows");
    if (process.memoryUsage.rss() > mostBytes) die("it takes more memory than its size allows");
  }, WATCH_MS);
  const reply = await runner.ask(job);
  clearInterval(watch);
  if (runner.hasEnded) die(String(Reflect.get(reply, "crash")));
  return reply;
}

if (process.send) {
  const repeats = new Repeats();
  process.on(
    "message",
    (job: PackedJob) => void watched(repeats.unpack(job)).then((reply) => process.send?.(reply))
  );
  process.on("disconnect", () => die());
} else {
  void buffer(process.stdin)
    .then((input) => watched(deserialize(input) as Job))
    .then((reply) => process.stdout.write(serialize(reply)));
}
