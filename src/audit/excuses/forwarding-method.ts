import { identifierName } from "../../syntax/node.js";
import { functionAround } from "../../syntax/walk.js";
import type { FileExcuse } from "./excuse.js";

/** `toSorted(compare) { return this.list.toSorted(compare); }`. Whoever calls that method is named. */
export const forwardingMethod: FileExcuse = {
  name: "forwarding-method",
  meaning: "Only a call of a method of the same name leads to it.",
  holds({ path, lacking }) {
    const holder = lacking?.kind === "instance" ? functionAround(path)?.parent?.node : undefined;
    return holder !== undefined && identifierName(Reflect.get(holder, "key")) === lacking?.name;
  }
};
