import { BOUND_METHOD, IDENTITY, UNLESS_NULLISH } from "../../catalogue/guard-names.js";
import { nextToken } from "../../parse/trivia.js";
import { before } from "../../plan/chains.js";
import { nestingOf } from "../../plan/nesting.js";
import type { Prelude } from "../../plan/prelude/plan-prelude.js";
import { helper } from "../../plan/prelude/print-calls.js";
import type { Chain, Link } from "../../plan/rewrite.js";
import { isMember, isOptionalLink } from "../../syntax/node.js";
import { guardCalls } from "./calls.js";
import { closing, type Edit, opening, replacing } from "./edit.js";
import { semicolonEdits } from "./semicolon-edits.js";

/**
 * a?.b.trim()
 * becomes
 * ((_chain = a) === null || _chain === void 0 ? void 0 : _trim.ponyfill(_chain.b).trim())
 * or, as calls,
 * _unlessNullish(_chain = a)?.(_trim.ponyfill(_chain.b).trim())
 */
export function chainEdits(chain: Chain, code: string, prelude: Prelude): Edit[] {
  const writer = new ChainWriter(chain, code, prelude);
  for (const link of chain.links) {
    if (link.lowered) writer.lower(link);
    if (link.guards.length > 0) writer.guard(link);
    if (link.bound) writer.bind(link);
  }
  return writer.finish();
}

/** Gathers the edits of one chain, from its innermost link to its outermost. */
class ChainWriter {
  readonly #edits: Edit[];
  readonly #nesting: number;
  readonly #temporary: string;
  /** The edit at the chain's start. */
  readonly #first: Edit;
  /** Where calls open: at the chain's start or, after a lowered link, where the temporary stands. */
  #head: Edit;

  constructor(
    private readonly chain: Chain,
    private readonly code: string,
    private readonly prelude: Prelude
  ) {
    this.#nesting = nestingOf(chain);
    this.#temporary = prelude.temporary as string;
    this.#first = opening(chain.target.node.start, "", this.#nesting);
    this.#head = this.#first;
    this.#edits = [this.#first];
  }

  lower(link: Link): void {
    const { node, bound } = link;
    const { end } = before(node);
    const temporary = this.#temporary;
    if (this.chain.asCalls) {
      this.#open(`${helper(UNLESS_NULLISH, this.prelude)}(${temporary} = `);
      this.#close(end, ")?.(");
    } else {
      const test = isOptionalLink(node) ? `) === null || ${temporary} === void 0` : ", false)";
      this.#open(`(${temporary} = `);
      this.#close(end, `${test} ? ${this.chain.deletion ? "true" : "void 0"} : `);
    }
    // A bound link writes the temporary once more, and is read from that.
    this.#head = this.#close(end, bound ? temporary : this.#readOfTemporary(link));
    if (isOptionalLink(node)) {
      // Of `?.`, the dot stays only before a name.
      const removed = isMember(node) && !node.computed ? "?" : "?.";
      this.#edits.push(replacing(nextToken(this.code, end), removed.length, ""));
    }
  }

  guard({ node, guards }: Link): void {
    const [open, close] = guardCalls(guards, this.prelude);
    this.#open(open);
    this.#close(before(node).end, close);
  }

  bind(link: Link): void {
    const receiver = before(link.node);
    const call = `${helper(BOUND_METHOD, this.prelude)}(`;
    if (receiver.type === "Super") this.#open(`${call}this, `);
    else {
      this.#open(`${call}${this.#temporary} = `);
      this.#close(receiver.end, `, ${this.#readOfTemporary(link)}`);
    }
    this.#close(link.node.end, ")");
  }

  finish(): Edit[] {
    const { target, links, deletion, asCalls } = this.chain;
    const loweredLinks = links.filter(({ lowered }) => lowered).length;
    if (loweredLinks === 0) return this.#edits;
    if (asCalls) {
      this.#close(target.node.end, ")".repeat(loweredLinks));
      return this.#edits;
    }
    if (deletion) {
      // `!!` keeps the boolean, and unlike a parenthesis cannot continue the line above.
      this.#edits.push(replacing(deletion.node.start, "delete".length, "!!"));
      this.#open("delete ");
    }
    this.#first.text = `(${this.#first.text}`;
    this.#close(target.node.end, ")");
    return [...this.#edits, ...semicolonEdits(target, this.code)];
  }

  #readOfTemporary({ captures }: Link): string {
    return captures ? `${helper(IDENTITY, this.prelude)}(${this.#temporary})` : this.#temporary;
  }

  /** Goes around all that was opened at the head before. */
  #open(text: string): void {
    this.#head.text = text + this.#head.text;
  }

  #close(offset: number, text: string): Edit {
    const edit = closing(offset, text, this.#nesting);
    this.#edits.push(edit);
    return edit;
  }
}
