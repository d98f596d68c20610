// Reads markup as a list of tags. To build its tree would take time in the square of its depth.
import type * as Parse5 from "parse5";
import { loadLate } from "../util/load-late.js";

const parse5 = loadLate<typeof Parse5>("parse5");

export interface ScriptElement {
  start: number;
  end: number;
  attributes: Map<string, string>;
}

export const isModuleScript = ({ attributes }: ScriptElement): boolean =>
  attributes.get("type")?.trim().toLowerCase() === "module";

/** What these hold is text, even where it looks like a tag. */
const HOLD_TEXT = /^(style|textarea|title|iframe|noscript|noembed|noframes|xmp)$/;
const CDATA = /^(\s*<!\[CDATA\[)([^]*)\]\]>\s*$/;

/** Where the text of each `<script>` is. In a page, unlike a component, `/>` closes no HTML element. */
export function scriptElements(markup: string, isPage: boolean): ScriptElement[] {
  const { Tokenizer, TokenizerMode } = parse5();
  const elements: ScriptElement[] = [];
  let open: Omit<ScriptElement, "end"> | undefined;
  let svgDepth = 0;

  function close(end: number): void {
    if (open) {
      const [, before, inner] = CDATA.exec(markup.slice(open.start, end)) ?? [];
      const start = open.start + (before?.length ?? 0);
      elements.push({ ...open, start, end: before ? start + inner.length : end });
    }
    open = undefined;
  }
  const skip = (): void => {};
  const tokenizer: Parse5.Tokenizer = new Tokenizer(
    { sourceCodeLocationInfo: true },
    {
      onStartTag({ tagName, attrs, selfClosing, location }) {
        if (selfClosing && (!isPage || svgDepth > 0 || tagName === "svg")) return;
        if (tagName === "svg") svgDepth++;
        else if (HOLD_TEXT.test(tagName)) tokenizer.state = TokenizerMode.RAWTEXT;
        else if (tagName === "script") {
          tokenizer.state = TokenizerMode.SCRIPT_DATA;
          open = {
            start: location?.endOffset ?? 0,
            attributes: new Map(attrs.map(({ name, value }) => [name, value]))
          };
        }
      },
      onEndTag({ tagName, location }) {
        if (tagName === "svg" && svgDepth > 0) svgDepth--;
        close(location?.startOffset ?? 0);
      },
      onEof: () => close(markup.length),
      onComment: skip,
      onDoctype: skip,
      onCharacter: skip,
      onNullCharacter: skip,
      onWhitespaceCharacter: skip
    }
  );
  tokenizer.write(markup, true);
  return elements;
}
