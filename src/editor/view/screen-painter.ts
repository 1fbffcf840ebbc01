import type { Painter, ScrollArea } from '../../index.js';
import type { Rectangle } from '../../support/geometry.js';
import { errorColor, NOTE_PADDING, paintNote } from './error-marks.js';
import { caretBox, type Row, type ScreenState, SLACK } from './screen-state.js';

const CHIP_PADDING = 7;
/** Amber shows on light and dark themes alike. */
const MATCH_COLOR = '#f5b400';
/** The length of one slope of a wavy line. */
const WAVE = 2.5;

/** Paints an editor from its state. Rows outside the damaged area are left out. */
export function paintScreen(
  painter: Painter,
  state: ScreenState,
  scroller: ScrollArea,
  caretOn: boolean,
  opacity: number,
): void {
  const { bounds, context, corners, colors, damaged } = painter;
  const { typesetter, gutter, y, focused } = state;
  const { theme } = typesetter;
  const { viewport } = scroller;
  const rows = state.rows.filter(
    ({ block }) =>
      y + block.top < damaged.y + damaged.h + SLACK && y + block.top + block.height > damaged.y - SLACK,
  );
  const caret = caretOn && caretBox(state);

  painter.box(bounds, corners, { fill: theme.background, opacity });
  painter.box({ ...bounds, w: gutter }, [corners[0], 0, 0, corners[3]], {
    fill: theme.gutter.background,
    opacity,
  });
  context.save();
  painter.clip({ ...viewport, x: 1, w: viewport.x + viewport.w - 1 });
  for (const row of rows) paintBand(painter, state, row);
  painter.clip(viewport);
  for (const row of rows) paintText(painter, state, row);
  for (const row of rows) paintMessage(painter, state, row, viewport);
  if (caret) painter.box(caret, 0, { fill: theme.caret });
  context.restore();

  paintHint(painter, state, viewport);
  scroller.paint(painter);
  painter.box(bounds, corners, {
    edge: focused ? colors.accentStrong : colors.edge,
    edgeWidth: focused ? 2 : 1,
  });
}

/** What lies behind a row, and its line's number. */
function paintBand(
  painter: Painter,
  { typesetter, gutter, y }: ScreenState,
  { block, current, error }: Row,
): void {
  const { theme, font, leading } = typesetter;
  const band = { x: 1, y: y + block.top, w: painter.bounds.w - 2, h: block.height };
  let color = current ? theme.text.color : theme.gutter.color;
  if (current) painter.box(band, 0, { fill: theme.currentLine });
  if (error !== undefined) {
    color = errorColor(theme);
    painter.box(band, 0, { fill: color, opacity: 0.1 });
    painter.box({ ...band, w: 4 }, 0, { fill: color });
  }
  if (!gutter || !block.first) return;
  const number = String(block.line);
  const middle = band.y + (block.layout.lines[0].h + leading) / 2;
  painter.text(number, font, gutter - 8 - font.width(number), middle, color ?? painter.colors.text);
}

function paintText(painter: Painter, { typesetter, x, y }: ScreenState, row: Row): void {
  const { theme, leading } = typesetter;
  const top = y + row.block.top;
  const placed = (box: Rectangle): Rectangle => ({
    x: x + box.x,
    y: top + box.y,
    w: box.w,
    h: Math.ceil(box.h) + leading,
  });
  const isMatchSelected = row.matches.some(({ isCurrent }) => isCurrent);
  for (const box of isMatchSelected ? [] : row.selected)
    painter.box(placed(box), 0, { fill: theme.selection });
  for (const match of row.matches) {
    const box = placed(match);
    painter.box(box, 2, { fill: MATCH_COLOR, opacity: 0.3 });
    if (match.isCurrent)
      painter.box({ ...box, x: box.x - 2, w: box.w + 4 }, 3, { edge: theme.caret, edgeWidth: 1.5 });
    else painter.box({ ...box, y: box.y + box.h - 2, h: 2 }, 0, { fill: theme.regexes.color });
  }
  for (const box of row.brackets)
    painter.box(placed(box), 2, { edge: theme.gutter.color, fill: theme.selection });
  painter.layout(row.block.layout, x, top + leading / 2, painter.colors.text);
  for (const box of row.wavy.map(placed)) {
    const [left, right] = [Math.max(box.x, 0), Math.min(box.x + box.w, painter.bounds.w)];
    const points = Array.from({ length: Math.max(0, Math.round((right - left) / WAVE) + 1) }, (_, index) => [
      left + index * WAVE,
      box.y + box.h - 1 - 2 * (index % 2),
    ]);
    painter.line(points.flat(), errorColor(theme), 1.2);
  }
  for (const box of row.underlined)
    painter.box({ ...box, x: x + box.x, y: top + box.y + leading / 2 }, 0, {
      fill: theme.caret,
    });
}

function paintMessage(
  painter: Painter,
  { typesetter, x, y }: ScreenState,
  { block }: Row,
  viewport: Rectangle,
): void {
  const { note, layout, top } = block;
  if (!note) return;
  const { theme, leading } = typesetter;
  const last = layout.lines[layout.lines.length - 1];
  // One that is under its line stays put as the text scrolls sideways.
  if (note.top) return paintNote(painter, theme, note.layout, viewport.x + NOTE_PADDING, y + top + note.top);
  const middle = y + top + last.y + (last.h + leading) / 2;
  painter.layout(
    note.layout,
    x + last.x + last.w + 4 * NOTE_PADDING,
    middle - note.layout.height / 2,
    errorColor(theme),
  );
}

function paintHint(painter: Painter, { typesetter, hint }: ScreenState, viewport: Rectangle): void {
  if (!hint) return;
  const { theme, rowHeight: h, smallFont: font } = typesetter;
  const w = Math.ceil(font.width(hint)) + 2 * CHIP_PADDING;
  const chip = { x: viewport.x + viewport.w - w - 4, y: viewport.y + viewport.h - h - 4, w, h };
  painter.box(chip, 4, { fill: theme.gutter.background, edge: theme.selection });
  painter.text(hint, font, chip.x + CHIP_PADDING, chip.y + h / 2, theme.gutter.color ?? painter.colors.text);
}
