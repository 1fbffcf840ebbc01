import { SCROLLBAR_ROOM } from '../core/tree/node.js';
import { MARK_ROOM } from '../immediate/controls/row-text.js';
import type { Row } from '../immediate/row.js';
import { COARSE_TARGET } from '../support/input.js';
import { mostOf, sumOf } from '../support/lists.js';
import { clamp } from '../support/numbers.js';
import type { CvsUiPanel } from './panel-control.js';

const PADDING = 8;
const GAP = 5;
const INDENT = 10;
/** The room for a control and the most for a name, in text sizes. */
const CONTROL_ROOM = 14.5;
const MOST_NAME_ROOM = 11;
/** Radio buttons may widen a panel, so that their labels can be read. */
const MOST_CONTROL_ROOM = 27;

/** The height of a row at the usual text size. */
const USUAL_ROW = 24;

function heightInRows({ node }: Row): number {
  const { row, size = [0, 0] } = node.kind;
  return row?.height ?? Math.max(1, Math.round(size[1] / USUAL_ROW));
}

/** Folders indent their rows, and tabs do not. */
function depthOf({ place: { group, tab } }: Row): number {
  return group ? depthOf(group) + +(tab === undefined) : 0;
}

function isOnShow({ place: { group, tab } }: Row): boolean {
  return !group || (!group.closed && group.openTab === tab && isOnShow(group));
}

/** The rows of a panel: the size that they ask for, and where they go in the size that they get. */
export class RowLayout {
  readonly width: number;
  readonly height: number;
  readonly barHeight: number;
  readonly #panel: CvsUiPanel;
  readonly #rows: readonly Row[];
  readonly #lines: Row[][] = [];
  readonly #rowHeight: number;
  readonly #nameRoom: number;

  constructor(panel: CvsUiPanel, rows: readonly Row[]) {
    const { font } = panel.node;
    this.#panel = panel;
    this.#rows = rows;
    this.#rowHeight = Math.max(
      panel.tools.coarsePointer ? COARSE_TARGET : USUAL_ROW,
      Math.ceil(font.lineHeight) + 10,
    );
    this.barHeight = this.#rowHeight + 4;
    for (const row of panel.collapsed ? [] : rows.filter(isOnShow)) {
      if (row.heightFor?.(panel.w) === 0) continue;
      const line = this.#lines.at(-1);
      if (row.place.line && line?.[0].place.line === row.place.line) line.push(row);
      else this.#lines.push([row]);
    }
    // Hidden names count too, so that opening a folder does not change the width.
    const widest = mostOf(rows, (row) =>
      row.labelView && !row.place.line && !row.heightFor
        ? font.width(row.labelView.text) + INDENT * depthOf(row)
        : 0,
    );
    this.#nameRoom = Math.ceil(clamp(widest, 3 * font.size, MOST_NAME_ROOM * font.size)) + 2 * GAP;
    const choices = mostOf(
      rows,
      ({ node }) => (node.kind.type === 'Radio' && node.call('preferredSize')?.[0]) || 0,
    );
    const controlRoom = clamp(choices, CONTROL_ROOM * font.size, MOST_CONTROL_ROOM * font.size);
    this.width = Math.ceil(
      Math.max(this.#nameRoom + controlRoom + 2 * PADDING, 1.1 * font.width(panel.title) + 40),
    );
    const content = sumOf(this.#lines, (line) => this.#heightOf(line) + GAP);
    this.height = this.barHeight + (content && content - GAP + 2 * PADDING);
  }

  place(x: number, y: number, w: number, h: number): void {
    const { node, bar } = this.#panel;
    const right = w - (h < this.height ? SCROLLBAR_ROOM + 2 : PADDING);
    const onShow = new Set(this.#lines.flat());
    node.place({ x, y, w, h });
    bar.place({ w, h: this.barHeight });
    bar.invalidate();
    for (const row of this.#rows)
      for (const part of [row.node, row.labelView?.node]) part?.setVisible(onShow.has(row));
    let top = this.barHeight + PADDING;
    for (const line of this.#lines) {
      const left = PADDING + INDENT * depthOf(line[0]);
      const pitch = (right - left + GAP) / line.length;
      line.forEach((row, index) => {
        const [from, to] = [index, index + 1].map((edge) => Math.round(left + edge * pitch));
        const wanted = row.place.line
          ? node.font.width(row.labelView?.text ?? '') + GAP
          : this.#nameRoom + PADDING - left;
        const nameRoom = row.labelView ? Math.ceil(clamp(wanted, 0, pitch / 2)) : 0;
        // A name stands by the middle of a short control, and by the top of a tall one.
        const nameHeight = heightInRows(row) < 2 ? this.#heightOf([row]) : this.#rowHeight;
        row.labelView?.node.place({
          x: from - MARK_ROOM,
          y: top,
          w: Math.max(0, nameRoom - GAP) + MARK_ROOM,
          h: nameHeight,
        });
        row.node.place({
          x: from + nameRoom,
          y: top,
          w: Math.max(0, to - GAP - from - nameRoom),
          h: this.#heightOf([row]),
        });
      });
      top += this.#heightOf(line) + GAP;
    }
  }

  #heightOf(line: Row[]): number {
    const width = Math.min(this.width, this.#panel.w) - 2 * PADDING - SCROLLBAR_ROOM;
    return Math.round(
      mostOf(
        line,
        (row) => row.heightFor?.(width - INDENT * depthOf(row)) ?? heightInRows(row) * this.#rowHeight,
      ),
    );
  }
}
