import { loadLate } from "../../util/load-late.js";
import type * as Answer from "../answer.js";
import { entryOf } from "./launch.js";
import type { Runner } from "./messages.js";

const stages = loadLate<typeof Answer>(entryOf("answer"));

/** With no protection, for a process that can have no thread. */
export const IN_PLACE: Runner = {
  ask: (job) => Promise.resolve(stages().answer(job)),
  askAndWait: (job) => stages().answer(job)
};
