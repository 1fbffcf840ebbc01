import { SCROLLBAR_ROOM } from '../core/tree/node.js';
import { MARK_ROOM } from '../immediate/controls/row-text.js';
import type { Item } from '../immediate/item.js';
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

/** Folders indent their rows, and tabs do not. */
function depthOf({ place: { holder, page } }: Item): number {
  return holder ? depthOf(holder) + +(page === undefined) : 0;
}

function isOnShow({ place: { holder, page } }: Item): boolean {
  return !holder || (!holder.closed && holder.openPage === page && isOnShow(holder));
}

/** The rows of a panel: the size that they ask for, and where they go in the size that they get. */
export class Rows {
  readonly width: number;
  readonly height: number;
  readonly barHeight: number;
  readonly #panel: CvsUiPanel;
  readonly #items: readonly Item[];
  readonly #lines: Item[][] = [];
  readonly #rowHeight: number;
  readonly #nameRoom: number;

  constructor(panel: CvsUiPanel, items: readonly Item[]) {
    const { font } = panel.node;
    this.#panel = panel;
    this.#items = items;
    this.#rowHeight = Math.max(
      panel.tools.coarsePointer ? COARSE_TARGET : 24,
      Math.ceil(font.lineHeight) + 10,
    );
    this.barHeight = this.#rowHeight + 4;
    for (const item of panel.collapsed ? [] : items.filter(isOnShow)) {
      if (item.heightFor?.(panel.w) === 0) continue;
      const line = this.#lines.at(-1);
      if (item.place.row && line?.[0].place.row === item.place.row) line.push(item);
      else this.#lines.push([item]);
    }
    // Hidden names count too, so that opening a folder does not change the width.
    const widest = mostOf(items, (item) =>
      item.name && !item.place.row && !item.heightFor
        ? font.width(item.name.text) + INDENT * depthOf(item)
        : 0,
    );
    this.#nameRoom = Math.ceil(clamp(widest, 3 * font.size, MOST_NAME_ROOM * font.size)) + 2 * GAP;
    const choices = mostOf(
      items,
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
    for (const item of this.#items)
      for (const part of [item.node, item.name?.node]) part?.setVisible(onShow.has(item));
    let top = this.barHeight + PADDING;
    for (const line of this.#lines) {
      const left = PADDING + INDENT * depthOf(line[0]);
      const pitch = (right - left + GAP) / line.length;
      line.forEach((item, index) => {
        const [from, to] = [index, index + 1].map((edge) => Math.round(left + edge * pitch));
        const wanted = item.place.row
          ? node.font.width(item.name?.text ?? '') + GAP
          : this.#nameRoom + PADDING - left;
        const nameRoom = item.name ? Math.ceil(clamp(wanted, 0, pitch / 2)) : 0;
        // A name stands by the middle of a low control, and by the top of a tall one.
        const nameHeight = item.rows < 2 ? this.#heightOf([item]) : this.#rowHeight;
        item.name?.node.place({
          x: from - MARK_ROOM,
          y: top,
          w: Math.max(0, nameRoom - GAP) + MARK_ROOM,
          h: nameHeight,
        });
        item.node.place({
          x: from + nameRoom,
          y: top,
          w: Math.max(0, to - GAP - from - nameRoom),
          h: this.#heightOf([item]),
        });
      });
      top += this.#heightOf(line) + GAP;
    }
  }

  #heightOf(line: Item[]): number {
    const width = Math.min(this.width, this.#panel.w) - 2 * PADDING - SCROLLBAR_ROOM;
    return Math.round(
      mostOf(line, (item) => item.heightFor?.(width - INDENT * depthOf(item)) ?? item.rows * this.#rowHeight),
    );
  }
}
