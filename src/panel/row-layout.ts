import { SCROLLBAR_ROOM } from '../core/tree/node.js';
import { MARK_ROOM } from '../immediate/controls/row-text.js';
import { RowBoxes } from '../immediate/row-boxes.js';
import { heightInRows, placeControl, rowHeightIn } from '../immediate/row-size.js';
import type { Row } from '../immediate/row.js';
import type { Box } from '../layout/boxes.js';
import { mostOf, sumOf } from '../support/lists.js';
import { clamp } from '../support/numbers.js';
import type { Panel } from './panel.js';

const PADDING = 8;
const GAP = 5;
const INDENT = 10;
/** The room for a control and the most for a name, in text sizes. */
const CONTROL_ROOM = 14.5;
const MOST_NAME_ROOM = 11;
/** Radio buttons and containers may widen a panel, so that what they hold can be read. */
const MOST_CONTROL_ROOM = 27;

/** Folders indent their rows, and tabs do not. */
function depthOf({ place: { group, tab } }: Row): number {
  return group ? depthOf(group) + +(tab === undefined) : 0;
}

/** Whether a row's height follows from what it holds. */
const hasBox = ({ flow, options }: Row): boolean => !!flow || 'wrap' in options || 'icon' in options;

/** The rows of a panel: the size that they ask for, and where they go in the size that they get. */
export class RowLayout {
  readonly width: number;
  readonly height: number;
  readonly barHeight: number;
  readonly #panel: Panel;
  /** The rows that stand in no container, and those of them that are on show, line by line. */
  readonly #rows: readonly Row[];
  readonly #lines: Row[][] = [];
  readonly #boxes: RowBoxes;
  readonly #rowHeight: number;
  readonly #nameRoom: number;
  /** Heights are needed before the panel gets its width, so they are worked out for the one that it last had. */
  readonly #widthForHeights: number;

  constructor(panel: Panel) {
    const { control, reconciler } = panel;
    const { font } = control.node;
    const rows = (this.#rows = reconciler.rows.filter(({ place }) => !place.container));
    this.#panel = panel;
    this.#boxes = new RowBoxes(panel, reconciler.rows);
    this.#rowHeight = rowHeightIn(control.tools);
    this.barHeight = this.#rowHeight + 4;
    for (const row of control.collapsed ? [] : this.#boxes.outermost) {
      const line = this.#lines.at(-1);
      if (row.place.line && line?.[0].place.line === row.place.line) line.push(row);
      else this.#lines.push([row]);
    }
    // Hidden names count too, so that opening a folder does not change the width.
    const widest = mostOf(rows, (row) =>
      row.shownLabel && !row.place.line && !row.heightFor && !row.flow
        ? font.width(row.shownLabel) + INDENT * depthOf(row)
        : 0,
    );
    this.#nameRoom = Math.ceil(clamp(widest, 3 * font.size, MOST_NAME_ROOM * font.size)) + 2 * GAP;
    const contents = mostOf(rows, (row) => {
      if (row.flow) return this.#boxes.boxOf(row).width - this.#nameRoom;
      return row.wishes.width === undefined
        ? (row.node.kind.type === 'Radio' && row.node.call('preferredSize')?.[0]) || 0
        : row.wishes.width - this.#nameRoom;
    });
    const controlRoom = clamp(contents, CONTROL_ROOM * font.size, MOST_CONTROL_ROOM * font.size);
    this.width = Math.ceil(
      Math.max(this.#nameRoom + controlRoom + 2 * PADDING, 1.1 * font.width(control.title) + 40),
    );
    this.#widthForHeights = panel.boxes ? control.w : (panel.fixedWidth ?? this.width);
    const content = sumOf(this.#lines, (line) => this.#heightOf(line) + GAP);
    this.height = this.barHeight + (content && content - GAP + 2 * PADDING);
  }

  place(x: number, y: number, w: number, h: number): void {
    const { node, bar } = this.#panel.control;
    const right = w - (h < this.height ? SCROLLBAR_ROOM + 2 : PADDING);
    const onShow = new Set(this.#lines.flat());
    this.#panel.boxes = this.#boxes;
    this.#panel.needsSecondLayout =
      w !== this.#widthForHeights && this.#rows.some((row) => hasBox(row) || row.heightFor);
    node.place({ x, y, w, h });
    bar.place({ w, h: this.barHeight });
    bar.invalidate();
    for (const row of this.#rows) row.setVisible(onShow.has(row));
    let top = this.barHeight + PADDING;
    for (const line of this.#lines) {
      const left = PADDING + INDENT * depthOf(line[0]);
      const pitch = (right - left + GAP) / line.length;
      line.forEach((row, index) => {
        const [from, to] = [index, index + 1].map((edge) => Math.round(left + edge * pitch));
        const width = clamp(to - GAP - from, 0, row.wishes.width ?? Infinity);
        this.#placeRow(row, from, top, width, this.#heightOf(line, [row]), pitch / 2);
      });
      top += this.#heightOf(line) + GAP;
    }
  }

  #placeRow(row: Row, x: number, y: number, w: number, h: number, mostNameRoom: number): void {
    const { labelView } = row;
    // A list has its name above it, in its own box.
    const nameRoom = row.flow ? 0 : Math.ceil(Math.min(this.#nameRoomOf(row), mostNameRoom));
    const box = { x: x + nameRoom, y, w: Math.max(0, w - nameRoom), h };
    if (hasBox(row)) {
      this.#boxOf(row).layOut(box);
      this.#boxes.place(row);
    } else placeControl(row, box);
    if (row.flow) return;
    // A name stands by the middle of a short control, and by the top of a tall one.
    const words = {
      x: MARK_ROOM,
      y: 0,
      w: Math.max(0, nameRoom - GAP),
      h: h < 2 * this.#rowHeight ? h : this.#rowHeight,
    };
    labelView?.place({ x: x - MARK_ROOM, y, w: words.w + MARK_ROOM, h: words.h }, words);
  }

  #nameRoomOf(row: Row): number {
    const { shownLabel, place, node } = row;
    if (!shownLabel) return 0;
    return place.line
      ? node.font.width(shownLabel) + GAP
      : Math.max(0, this.#nameRoom - INDENT * depthOf(row));
  }

  #boxOf(row: Row): Box {
    return this.#boxes.boxOf(row, row.flow ? undefined : 0);
  }

  /** The height of a line, or of some of its rows. It allows for a scroll bar, as the panel may yet need one. */
  #heightOf(line: Row[], rows = line): number {
    const inner = this.#widthForHeights - 2 * PADDING - SCROLLBAR_ROOM - INDENT * depthOf(line[0]);
    const width = (inner + GAP) / line.length - GAP;
    const heightOf = (row: Row): number => {
      if (hasBox(row))
        return this.#boxOf(row).heightAt(Math.floor(width - (row.flow ? 0 : this.#nameRoomOf(row))));
      return row.wishes.height ?? row.heightFor?.(width) ?? heightInRows(row) * this.#rowHeight;
    };
    return Math.round(mostOf(rows, heightOf));
  }
}
