import type { Use } from "../use.js";
import type { FileExcuse } from "./excuse.js";

export const ignoreComment: FileExcuse = {
  name: "ignore-comment",
  meaning: "An ignore comment covers it.",
  holds: ({ path }, { isIgnored }) => isIgnored(path)
};

export const isCoveredByComment = ({ excuse }: Use): boolean => excuse === ignoreComment.name;
