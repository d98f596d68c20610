import { addressOfMethod } from "../addresses.js";
import type { BuildExcuse } from "./excuse.js";

export const importedMethod: BuildExcuse = {
  name: "imported-method",
  meaning: "Its receiver is a module or an export that has a method of that name itself.",
  holds: ({ receiver }, _, { facts }) =>
    receiver?.address !== undefined &&
    facts.offeredMethods.has(addressOfMethod(receiver.address, receiver.method))
};
