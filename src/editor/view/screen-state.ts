import type { Rectangle } from '../../support/geometry.js';
import type { Block } from './text-view.js';
import type { Typesetter } from './typesetter.js';

/** A block on show, with all that is drawn on it. Boxes are measured from the block's corner. */
export interface Row {
  readonly block: Block;
  readonly current: boolean;
  readonly selected: readonly Rectangle[];
  readonly brackets: readonly Rectangle[];
  readonly underlined: readonly Rectangle[];
  readonly matches: readonly (Rectangle & { readonly isCurrent: boolean })[];
  /** The part that an error is in. */
  readonly wavy: readonly Rectangle[];
  readonly error?: string;
  readonly caret?: Rectangle;
}

/** All that an editor shows at one moment. Two can be compared, to repaint only what differs. */
export interface ScreenState {
  readonly typesetter: Typesetter;
  readonly rows: readonly Row[];
  /** Where the text's own origin lies in the control. */
  readonly x: number;
  readonly y: number;
  readonly gutter: number;
  readonly focused: boolean;
  readonly hint: string;
  /** Stands for whatever else is painted, such as the scrollbars. */
  readonly frame: string;
}

const CARET_WIDTH = 2;
/** How far accents and descenders may stray from their row. */
export const SLACK = 4;

const marksOf = ({ block, ...marks }: Row): string => `${block.line} ${block.top} ${JSON.stringify(marks)}`;

/** The parts of the control that differ between two states. */
export function differences(
  before: ScreenState | undefined,
  after: ScreenState,
  bounds: Rectangle,
): Rectangle[] {
  const sameFrame = (['typesetter', 'x', 'y', 'gutter', 'focused', 'hint', 'frame'] as const).every(
    (name) => before?.[name] === after[name],
  );
  if (!sameFrame || before?.rows.length !== after.rows.length) return [bounds];
  return after.rows.flatMap((row, index) => {
    const old = before.rows[index];
    if (old.block.layout === row.block.layout && marksOf(old) === marksOf(row)) return [];

    return [old, row].map(({ block }) => ({
      x: 0,
      y: Math.floor(after.y + block.top) - SLACK,
      w: bounds.w,
      h: block.height + 2 * SLACK + 1,
    }));
  });
}

/** The caret's box in the control, if it is on show. */
export function caretBox({ rows, x, y }: ScreenState): Rectangle | undefined {
  const { block, caret } = rows.find((row) => row.caret) ?? {};
  return (
    block &&
    caret && {
      x: Math.round(x + caret.x) - 1,
      y: Math.round(y + block.top + caret.y),
      w: CARET_WIDTH,
      h: Math.round(caret.h),
    }
  );
}
