// The scripts that a page runs, inline or from a file, in the order of its text.
import { holdsJavaScript } from "../parse/embedded-scripts.js";
import type { ScriptElement } from "../parse/script-elements.js";
import { type Linked, fileAt } from "./links.js";

export interface Paged<File> extends Linked {
  inline?: Map<number, File>;
}

export interface PageScript<File> {
  element: ScriptElement;
  script: File;
}

/** `elements` are the page's. A script of a type such as "text/plain" never runs. */
export function scriptsOfPage<File extends Paged<File>>(
  page: File,
  elements: ScriptElement[],
  files: File[]
): PageScript<File>[] {
  return elements.filter(holdsJavaScript).flatMap((element) => {
    const url = element.attributes.get("src");
    const script = url === undefined ? page.inline?.get(element.start) : fileAt(url, page, files);
    return script ? { element, script } : [];
  });
}
