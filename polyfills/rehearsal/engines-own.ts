// A global that takes the place of the engine's own is the program's, as a test's mock is.
import globalObject from "../internal/global-object.js";

const firstClone = globalObject.structuredClone;
const firstQueue = globalObject.queueMicrotask;

export function isEnginesStructuredClone(): boolean {
  return globalObject.structuredClone === firstClone;
}

export function isEnginesQueueMicrotask(): boolean {
  return globalObject.queueMicrotask === firstQueue;
}
