import type { Text } from '@codemirror/state';
import type { ControlTools } from '../../index.js';
import { sameItems } from '../../support/lists.js';
import { LONGEST_LINE } from '../languages/grammar-highlighter.js';
import { timeLimit } from '../time-limit.js';
import type { TextView } from './text-view.js';

/** How long highlighting may hold up one frame. What is left goes on in later ones. */
const PARSE_TIME = 12;

/** The stretches of some lines that are left when the very long ones, which stay plain, are taken out. */
function colouredRanges(text: Text, firstLine: number, lastLine: number): [from: number, to: number][] {
  const ranges: [number, number][] = [];
  for (let number = firstLine; number <= lastLine; number++) {
    const { from, to, length } = text.line(number);
    if (length > LONGEST_LINE) continue;
    const last = ranges.at(-1);
    if (last?.[1] === from - 1) last[1] = to;
    else ranges.push([from, to]);
  }
  return ranges;
}

/** Keeps a view's tokens up with the lines on show, a slice of time in each frame. */
export class Colouring {
  /** Whether there is work left for a later frame. */
  behind = false;

  readonly #view: TextView;
  readonly #tools: ControlTools;
  #doneFor?: unknown[];

  constructor(view: TextView, tools: ControlTools) {
    this.#view = view;
    this.#tools = tools;
  }

  /**
   * Returns whether the tokens are now those of these lines.
   *
   * @param frameAsked Whether another frame is already on its way. Work that is behind then waits for it.
   */
  catchUp(text: Text, firstLine: number, lastLine: number, frameAsked: boolean): boolean {
    const view = this.#view;
    const { highlighter } = view;
    const basis = [highlighter, text, firstLine, lastLine];
    if (sameItems(basis, this.#doneFor)) return true;
    if (highlighter && this.behind && frameAsked) return false;

    const outOfTime = timeLimit(this.#tools, PARSE_TIME);
    const ranges = colouredRanges(text, firstLine, lastLine);
    this.behind = highlighter?.work(ranges.at(-1)?.[1] ?? -1, outOfTime, ranges[0]?.[0]) === false;
    if (this.behind) return false;
    view.tokens = highlighter ? ranges.flatMap((range) => highlighter.tokens(...range)) : [];
    this.#doneFor = basis;
    return true;
  }
}
