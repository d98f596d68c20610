/** What is open: a bracket, a `${`, or a JSX element's tag, children or `{`. */
export type Kind =
  "file" | "(" | "if (" | "[" | "{" | "${" | "tag" | "children" | "closing tag" | "jsx {";

/** What the last token allows next. `either`: only the grammar could tell. */
export type Expects = "operand" | "operator" | "either";

/** Costs are whole numbers, which the engine keeps unboxed. A link of a chain costs 1. */
export const OPERATOR_COST = 4;
/** A bracket costs the parser more stack than an operator does. */
const BRACKET_COST = 2 * OPERATOR_COST;

interface Frame {
  kind: Kind;
  /** The operators of the statement or list item being read. */
  operators: number;
  /** What a comma takes `operators` back to. */
  floor: number;
  /** The most that `operators` has been. */
  most: number;
  /** The height of the tallest bracket that has closed in here. */
  tallest: number;
  /** Readings share their outer frames, so those are never changed. */
  outer?: Frame;
}

/** One way to read the text up to `index`. */
export class Reading {
  expects: Expects = "operand";
  /** `here`: the next token starts a statement, unless it is a word such as `else`. */
  statementEnds: "no" | "here" | "at a word" | "at a line's end" = "no";
  /** The last token was `if` or its like. */
  followsHead = false;
  brackets = 0;
  frame: Frame = { kind: "file", operators: 0, floor: 0, most: 0, tallest: 0, outer: undefined };

  constructor(public index: number) {}

  fork(index: number, expects: Expects): Reading {
    const other = new Reading(index);
    other.expects = expects;
    other.statementEnds = this.statementEnds;
    other.followsHead = this.followsHead;
    other.brackets = this.brackets;
    other.frame = copyOf(this.frame, 0);
    return other;
  }

  open(kind: Kind): void {
    this.frame = { kind, operators: 0, floor: 0, most: 0, tallest: 0, outer: this.frame };
    this.brackets++;
    this.expects = "operand";
  }

  close(): void {
    this.frame = copyOf(this.frame.outer as Frame, heightOf(this.frame));
    this.brackets--;
  }

  restartAt(floor: number): void {
    const { frame } = this;
    frame.most = Math.max(frame.most, frame.operators);
    frame.operators = frame.floor = floor;
  }

  /** The height of all that has been read, were it to end here. */
  height(): number {
    let height = 0;
    for (let frame: Frame | undefined = this.frame; frame; frame = frame.outer) {
      height = heightOf(copyOf(frame, height));
    }
    return height / OPERATOR_COST;
  }

  /** Takes in a reading that will go on as this one does. False if it would not. */
  absorb(other: Reading): boolean {
    if (other.index !== this.index || other.brackets !== this.brackets) return false;
    const pairs: [Frame, Frame][] = [];
    let [own, theirs]: (Frame | undefined)[] = [this.frame, other.frame];
    for (; own && theirs && own !== theirs; [own, theirs] = [own.outer, theirs.outer]) {
      if (own.kind !== theirs.kind) return false;
      pairs.push([own, theirs]);
    }
    this.frame = pairs.reduceRight((outer, pair) => tallerOf(pair, outer), own) as Frame;
    if (other.expects !== this.expects) this.expects = "either";
    if (other.statementEnds !== this.statementEnds) this.statementEnds = "no";
    this.followsHead ||= other.followsHead;
    return true;
  }
}

/** `inner` is the height of a bracket that has closed in it. */
function copyOf({ kind, operators, floor, most, tallest, outer }: Frame, inner: number): Frame {
  return { kind, operators, floor, most, tallest: Math.max(tallest, inner), outer };
}

function heightOf({ operators, most, tallest }: Frame): number {
  return Math.max(operators, most) + tallest + BRACKET_COST;
}

function tallerOf([one, other]: [Frame, Frame], outer: Frame | undefined): Frame {
  return {
    kind: one.kind,
    operators: Math.max(one.operators, other.operators),
    floor: Math.max(one.floor, other.floor),
    most: Math.max(one.most, other.most),
    tallest: Math.max(one.tallest, other.tallest),
    outer
  };
}
