// What the system allows this process. To be refused a thread's memory is fatal, so it is asked first.
import { readText } from "../../util/package-json.js";
import { isFile } from "../../util/paths.js";

const CAPS = { "address space": "VmSize", "data size": "VmData" };
/** Its heap, its code and its allocator each reserve their own. */
const BYTES_FOR_A_THREAD = 2 ** 30;

/** The address space that is left under `ulimit`'s caps, which only Linux enforces. */
function roomLeft(): number {
  if (!isFile("/proc/self/limits")) return Infinity;
  const limits = readText("/proc/self/limits");
  const rooms = Object.entries(CAPS).map(([cap, used]) => {
    const most = new RegExp(`^Max ${cap} +(\\d+)`, "m").exec(limits)?.[1];
    const kilobytes =
      most && new RegExp(`^${used}:\\s+(\\d+)`, "m").exec(readText("/proc/self/status"))?.[1];
    return most ? Number(most) - Number(kilobytes) * 1024 : Infinity;
  });
  return Math.min(...rooms);
}

export const hasRoomForThread = (): boolean => roomLeft() > BYTES_FOR_A_THREAD;

/** Under a cap, a stack of a gigabyte would starve the build. */
export const hasRoomForAnyStack = (): boolean => roomLeft() === Infinity;

/** Bun and Deno give a thread a small stack, whatever is asked for. */
export const canChooseStack: boolean = !process.versions.bun && !process.versions.deno;
