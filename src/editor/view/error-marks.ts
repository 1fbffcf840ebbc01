import type { ControlTools, Fitting, Painter, TextLayout } from '../../index.js';
import { NO_PART } from '../../support/input.js';
import type { FullTheme } from './themes.js';

/** What `markError` has said of a line. */
export interface ErrorMark {
  readonly message: string;
  /** The part of the line that is wrong, in positions from its start. */
  readonly range?: readonly [from: number, to: number];
}

/** The space round a message's words. */
export const NOTE_PADDING = 4;

const boxRound = ({ width, height }: TextLayout): { w: number; h: number } => ({
  w: Math.ceil(width) + 4 * NOTE_PADDING,
  h: Math.ceil(height) + 2 * NOTE_PADDING,
});

export const errorColor = (theme: FullTheme): string => theme.error.color ?? 'red';

/** Paints a message in a box of its own. */
export function paintNote(painter: Painter, theme: FullTheme, note: TextLayout, x: number, y: number): void {
  const color = errorColor(theme);
  painter.box({ x, y, ...boxRound(note) }, 4, { fill: theme.background, edge: color });
  painter.layout(note, x + 2 * NOTE_PADDING, y + NOTE_PADDING, color);
}

/** Shows the message of a one-line editor, which has no room for it inside. */
export class OutsideNote {
  readonly #tools: ControlTools;
  #fitting?: Fitting;
  #shown?: { note: TextLayout; theme: FullTheme };

  constructor(tools: ControlTools) {
    this.#tools = tools;
  }

  show(note: TextLayout | undefined, theme: FullTheme): void {
    if (!note && !this.#fitting) return;
    const fitting = (this.#fitting ??= this.#tools.addFitting({
      partAt: () => NO_PART,
      paint: (painter) => this.#shown && paintNote(painter, this.#shown.theme, this.#shown.note, 0, 0),
    }));
    if (note !== this.#shown?.note) fitting.tools.changed();
    this.#shown = note && { note, theme };
    fitting.visible = !!note;
    if (note) fitting.tools.place({ y: this.#tools.h + 2, ...boxRound(note) });
  }
}
