import type { ScrollArea } from '../controls/scroll-area.js';
import type { Rectangle } from '../core/geometry.js';
import type { Painter } from '../core/painter.js';
import type { Block } from './text-view.js';
import type { Typesetter } from './typesetter.js';

/** A block on show, with all that is drawn on it. Boxes are measured from the block's corner. */
export interface Row {
  readonly block: Block;
  readonly current: boolean;
  readonly selected: readonly Rectangle[];
  readonly brackets: readonly Rectangle[];
  readonly underlined: readonly Rectangle[];
  readonly error?: string;
  readonly caret?: Rectangle;
}

/** All that an editor shows at one moment. Two pictures can be compared, to repaint only what differs. */
export interface Picture {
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

const marksOf = ({ block, ...marks }: Row): string => `${block.line} ${block.top} ${JSON.stringify(marks)}`;

/** The parts of the control that differ between two pictures. */
export function differences(before: Picture | undefined, after: Picture, bounds: Rectangle): Rectangle[] {
  const sameFrame = (['typesetter', 'x', 'y', 'gutter', 'focused', 'hint', 'frame'] as const).every(
    (name) => before?.[name] === after[name],
  );
  if (!sameFrame || before?.rows.length !== after.rows.length) return [bounds];
  return after.rows.flatMap((row, index) => {
    const old = before.rows[index];
    if (old.block.layout === row.block.layout && marksOf(old) === marksOf(row)) return [];
    // Accents and descenders may stray a little from their row.
    return [old, row].map(({ block }) => ({
      x: 0,
      y: Math.floor(after.y + block.top) - 4,
      w: bounds.w,
      h: block.height + 9,
    }));
  });
}

/** The caret's box in the control, if it is on show. */
export function caretBox({ rows, x, y }: Picture): Rectangle | undefined {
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

export function paintPicture(
  painter: Painter,
  picture: Picture,
  scroller: ScrollArea,
  caretOn: boolean,
  opacity: number,
): void {
  const { bounds, context, corners, colors, damaged } = painter;
  const { typesetter, gutter, x, y, focused, hint } = picture;
  const { theme, font, leading, rowHeight } = typesetter;
  const { viewport } = scroller;
  const rows = picture.rows.filter(
    ({ block }) => y + block.top < damaged.y + damaged.h + 4 && y + block.top + block.height > damaged.y - 4,
  );
  const small = font.derive({
    family: 'sans-serif',
    size: Math.max(10, font.size - 3),
    weight: 400,
    style: 'normal',
  });
  const errorColor = theme.error.color ?? 'red';

  painter.box(bounds, corners, { fill: theme.background, opacity });
  painter.box({ ...bounds, w: gutter }, [corners[0], 0, 0, corners[3]], {
    fill: theme.gutter.background,
    opacity,
  });
  context.save();
  painter.clip({ ...viewport, x: 1, w: viewport.x + viewport.w - 1 });
  for (const { block, current, error } of rows) {
    const band = { x: 1, y: y + block.top, w: bounds.w - 2, h: block.height };
    if (current) painter.box(band, 0, { fill: theme.currentLine });
    if (error !== undefined) painter.box(band, 0, { fill: errorColor, opacity: 0.1 });
    if (error !== undefined) painter.box({ ...band, w: 4 }, 0, { fill: errorColor });
    const number = String(block.line);
    const middle = band.y + (block.layout.lines[0].h + leading) / 2;
    const color = error === undefined ? (current ? theme.text.color : theme.gutter.color) : errorColor;
    if (gutter && block.first)
      painter.text(number, font, gutter - 8 - font.width(number), middle, color ?? colors.text);
  }

  painter.clip(viewport);
  for (const { block, selected, brackets, underlined } of rows) {
    const top = y + block.top;
    const placed = (box: Rectangle): Rectangle => ({
      x: x + box.x,
      y: top + box.y,
      w: box.w,
      h: Math.ceil(box.h) + leading,
    });
    for (const box of selected) painter.box(placed(box), 0, { fill: theme.selection });
    for (const box of brackets)
      painter.box(placed(box), 2, { edge: theme.gutter.color, fill: theme.selection });
    painter.layout(block.layout, x, top + leading / 2, colors.text);
    for (const box of underlined)
      painter.box({ ...placed(box), y: top + box.y + box.h + leading / 2 - 1, h: 1.5 }, 0, {
        fill: theme.caret,
      });
  }
  for (const { block, error } of picture.rows) {
    if (!error || !block.last) continue;
    const last = block.layout.lines[block.layout.lines.length - 1];
    const w = Math.ceil(small.width(error)) + 14;
    const chip = { x: x + last.x + last.w + 8, y: y + block.top + block.height - rowHeight, w, h: rowHeight };
    const right = viewport.x + viewport.w - 4;
    // A message with no room after its line goes under it, or at the bottom over it, where it hides none of that line.
    if (chip.x + w > right) {
      chip.x = Math.max(viewport.x + 4, right - w);
      chip.y +=
        chip.y + 2 * rowHeight > viewport.y + viewport.h && chip.y > rowHeight ? -rowHeight : rowHeight;
      painter.box(chip, 4, { fill: theme.background, edge: errorColor });
    }
    painter.text(error, small, chip.x + 7, chip.y + rowHeight / 2, errorColor);
  }
  const caret = caretOn && caretBox(picture);
  if (caret) painter.box(caret, 0, { fill: theme.caret });
  context.restore();

  if (hint) {
    const w = Math.ceil(small.width(hint)) + 14;
    const chip = {
      x: viewport.x + viewport.w - w - 4,
      y: viewport.y + viewport.h - rowHeight - 4,
      w,
      h: rowHeight,
    };
    painter.box(chip, 4, { fill: theme.gutter.background, edge: theme.selection });
    painter.text(hint, small, chip.x + 7, chip.y + chip.h / 2, theme.gutter.color ?? colors.text);
  }
  scroller.paint(painter);
  painter.box(bounds, corners, {
    edge: focused ? colors.accentStrong : colors.edge,
    edgeWidth: focused ? 2 : 1,
  });
}
