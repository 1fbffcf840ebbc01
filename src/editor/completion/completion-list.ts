import {
  type ControlTools,
  type Description,
  type Gesture,
  type Hooks,
  type Painter,
  Popup,
  type WheelInput,
} from '../../index.js';
import type { Rectangle } from '../../support/geometry.js';
import { COARSE_TARGET } from '../../support/input.js';
import { mostOf } from '../../support/lists.js';
import { clamp } from '../../support/numbers.js';
import { shortened } from '../../text/shortened.js';
import type { FullTheme } from '../view/themes.js';
import type { Completion } from './completion-source.js';

/** How far its words lie from its left edge. */
export const TEXT_INSET = 9;
const PADDING = 3;
const MOST_ROWS = 8;
const MOST_WIDTH = 420;

let lists = 0;

const textOf = ({ label, detail }: Completion): string => (detail ? `${label} ${detail}` : label);

/** The pop-up list of completions. The keyboard stays in the editor. */
export class CompletionList implements Hooks {
  readonly popup: Popup;
  readonly id = `sketchgui-completions-${++lists}`;
  items: readonly Completion[] = [];
  /** The row that Enter would take, or −1. */
  active = -1;

  readonly #owner: ControlTools;
  readonly #theme: () => FullTheme;
  readonly #choose: (index: number, event?: Event) => void;
  #first = 0;
  #firstAtPress = 0;

  constructor(owner: ControlTools, theme: () => FullTheme, choose: (index: number, event?: Event) => void) {
    this.#owner = owner;
    this.#theme = theme;
    this.#choose = choose;
    this.popup = new Popup(owner, this, () => this.#size());
  }

  show(items: readonly Completion[], active: number): void {
    this.items = items;
    this.#first = 0;
    this.popup.open();
    this.activate(active);
  }

  activate(index: number): void {
    this.active = index;
    this.#scrollTo(clamp(this.#first, index - this.#rowCount + 1, index));
  }

  partAt(x: number, y: number): number {
    return clamp(Math.floor((y - PADDING) / this.#rowHeight), 0, this.#rowCount - 1) + 1;
  }

  cursorFor(): string {
    return 'default';
  }

  onPress(): void {
    this.#firstAtPress = this.#first;
  }

  onDrag({ y, part, dragged }: Gesture): void {
    if (dragged) this.#scrollTo(this.#firstAtPress + part - 1 - Math.floor((y - PADDING) / this.#rowHeight));
  }

  onRelease({ part, inside, cancelled, event }: Gesture): void {
    if (inside && !cancelled && this.#first === this.#firstAtPress)
      this.#choose(this.#first + part - 1, event);
  }

  onPartClick(part: number, event: Event): void {
    if (part) this.#choose(this.#first + part - 1, event);
  }

  onWheel({ deltaY }: WheelInput): boolean {
    this.#scrollTo(this.#first + Math.sign(deltaY));
    return true;
  }

  paint(painter: Painter): void {
    const { bounds, colors } = painter;
    const { font } = this.#owner;
    const theme = this.#theme();
    const faint = theme.gutter.color ?? colors.textMuted;
    const { length } = this.items;
    painter.box(bounds, 6, { fill: theme.background, edge: faint });
    if (length > this.#rowCount) {
      const share = (bounds.h - 12) / length;
      const thumb = { x: bounds.w - 4, y: 6 + this.#first * share, w: 2, h: this.#rowCount * share };
      painter.box(thumb, 1, { fill: faint });
    }
    painter.clip({ ...bounds, w: bounds.w - PADDING - 2 });
    this.#rowsOnShow().forEach(({ label, detail = '' }, row) => {
      const box = this.#rowBox(row);
      const middle = box.y + box.h / 2;
      if (this.#first + row === this.active) painter.box(box, 4, { fill: theme.selection, edge: faint });
      else if (this.popup.tools?.hoveredPart === row + 1) painter.box(box, 4, { fill: theme.currentLine });
      painter.text(label, font, TEXT_INSET, middle, theme.text.color ?? colors.text);
      const x = TEXT_INSET + font.width(`${label} `);
      painter.text(detail && shortened(detail, font, box.w - x), font, x, middle, faint);
    });
  }

  describe(): Description[] {
    const options = this.#rowsOnShow().map((item, row) => ({
      role: 'option',
      text: textOf(item),
      standalone: true,
      box: this.#rowBox(row),
      attributes: {
        id: `${this.id}-${this.#first + row}`,
        'aria-selected': this.#first + row === this.active,
        'aria-posinset': this.#first + row + 1,
        'aria-setsize': this.items.length,
      },
    }));
    return [
      { role: 'listbox', text: 'Completions', standalone: true, attributes: { id: this.id } },
      ...options,
    ];
  }

  get #rowHeight(): number {
    const { coarsePointer, font } = this.#owner;
    return Math.max(coarsePointer ? COARSE_TARGET : 0, Math.ceil(font.lineHeight) + 6);
  }

  /** As many as the pop-up has room for. */
  get #rowCount(): number {
    return clamp(
      Math.floor(((this.popup.tools?.h ?? 0) - 2 * PADDING) / this.#rowHeight),
      1,
      this.items.length,
    );
  }

  #scrollTo(first: number): void {
    this.#first = clamp(first, 0, this.items.length - this.#rowCount);
    this.popup.tools?.changed();
  }

  #size(): [number, number] {
    const { font } = this.#owner;
    const widest = mostOf(this.items, (item) => font.width(textOf(item)));
    return [
      clamp(widest + 2 * TEXT_INSET + PADDING, 120, MOST_WIDTH),
      Math.min(this.items.length, MOST_ROWS) * this.#rowHeight + 2 * PADDING,
    ];
  }

  #rowsOnShow(): readonly Completion[] {
    return this.items.slice(this.#first, this.#first + this.#rowCount);
  }

  #rowBox(row: number): Rectangle {
    const w = (this.popup.tools?.w ?? 0) - 2 * PADDING - 2;
    return { x: PADDING, y: PADDING + row * this.#rowHeight, w, h: this.#rowHeight };
  }
}
