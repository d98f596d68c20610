import { workerData } from "node:worker_threads";
import type { Settings } from "../../config/settings.js";
import { answerSafely } from "../answer.js";
import type { Request } from "./messages.js";
import { REPLIES, type ThreadData } from "./signals.js";

const { port, signals, stackMb } = workerData as ThreadData;
const settingsByPlace: Settings[] = [];

port.on("message", ({ file, wanted, place, newSettings }: Request) => {
  if (newSettings) settingsByPlace[place] = newSettings;
  port.postMessage(answerSafely({ file, wanted, settings: settingsByPlace[place] }, stackMb));
  Atomics.add(signals, REPLIES, 1);
  Atomics.notify(signals, REPLIES);
});
