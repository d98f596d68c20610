// The process that rewrite-in-child.ts starts. It works in a thread, as only that can have a large stack.
import { buffer } from "node:stream/consumers";
import { deserialize, serialize } from "node:v8";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { limitError, MAX_DEPTH, TOO_DEEP } from "../parse/limits.js";
import { isStackOverflow } from "../parse/oxc.js";
import { parse } from "../parse/parse.js";
import { rootPath, walk } from "../syntax/walk.js";
import { StringPonyfillsError } from "../util/error.js";
import type { Job } from "./job.js";
import type { Reply } from "./rewrite-in-child.js";
import { rewriteParsed } from "./rewrite-parsed.js";

const RESOURCE_LIMITS = { stackSizeMb: 128, maxOldGenerationSizeMb: 8192 };

function answer(job: Job): Reply {
  try {
    const parsed = parse(job.file);
    walk(rootPath(parsed.program), parsed.childKeys, ({ depth }) => {
      if (depth > MAX_DEPTH) throw limitError(job.file, TOO_DEEP);
      return true;
    });
    return { result: rewriteParsed(job, parsed) };
  } catch (error) {
    if (isStackOverflow(error)) return { message: limitError(job.file, TOO_DEEP).message };
    if (error instanceof StringPonyfillsError)
      return { message: error.message, position: error.position };
    throw error;
  }
}

if (isMainThread) {
  void buffer(process.stdin).then((input) => {
    new Worker(new URL(import.meta.url), { workerData: input, resourceLimits: RESOURCE_LIMITS }).on(
      "message",
      (reply: Uint8Array) => process.stdout.write(reply)
    );
  });
} else {
  parentPort?.postMessage(serialize(answer(deserialize(workerData as Uint8Array) as Job)));
}
