// What `ulimit` leaves of the address space. To be refused some is fatal, and only Linux enforces a cap.
import { once } from "./once.js";
import { isFile } from "./paths.js";
import { readText } from "./read-file.js";
import { GIGABYTE, KILOBYTE } from "./sizes.js";

const CAP_IN_BYTES = /^Max (?:address space|data size) +(\d+)/gm;
const SIZE_IN_KILOBYTES = /^VmSize:\s+(\d+)/m;

/** The parser and its thread reserve up to half of this, and the host needs room for threads of its own. */
const AMPLE_GIGABYTES = 16;

export function freeAddressSpace(): number {
  const limits = isFile("/proc/self/limits") ? readText("/proc/self/limits") : "";
  const caps = Array.from(limits.matchAll(CAP_IN_BYTES), ([, bytes]) => Number(bytes));
  if (caps.length === 0) return Infinity;
  const [, kilobytes] = SIZE_IN_KILOBYTES.exec(readText("/proc/self/status")) ?? [];
  return Math.min(...caps) - Number(kilobytes) * KILOBYTE;
}

/** Then nothing large is reserved in this process, as it is never given back to the host. */
export const isAddressSpaceTight: () => boolean = once(
  () => freeAddressSpace() < AMPLE_GIGABYTES * GIGABYTE
);
