import {
  type ControlTools,
  type Description,
  type Gesture,
  type Hooks,
  type Painter,
  ListScroller,
  Popup,
  ScrollArea,
  type WheelInput,
} from '../../../control-api.js';
import type { Rectangle } from '../../../support/geometry.js';
import { COARSE_TARGET } from '../../../support/input.js';
import { ascending, mostOf } from '../../../support/lists.js';
import { clamp } from '../../../support/numbers.js';
import type { Choices } from '../../shared/choices.js';
import { paintWithin } from '../../shared/ellipsis.js';

const PADDING = 4;
const TEXT_INSET = 22;
const MOST_ROWS = 10.5;
/** The list is as wide as its first options need; measuring thousands would hold up its opening. */
const MEASURED_OPTIONS = 100;
/** Rows are parts from here on, so that moving over another one counts as a change of hover. */
const FIRST_ROW_PART = 100;

type Offered = Pick<Choices<unknown>, 'labels' | 'index'>;

let lists = 0;

/** The open list of a dropdown. Only the rows on show are painted or described. */
export class DropdownList implements Hooks {
  readonly popup: Popup;
  readonly domId = `sketchgui-list-${++lists}`;
  /** The row that Enter would choose. */
  active = 0;
  readonly #choices: Offered;
  readonly #choose: (index: number, event?: Event) => void;
  readonly #ownerTools: ControlTools;
  #lastTools?: ControlTools;
  #hovered = -1;
  #described: number[] = [];

  constructor(tools: ControlTools, choices: Offered, choose: (index: number, event?: Event) => void) {
    this.#choices = choices;
    this.#choose = choose;
    this.#ownerTools = tools;
    this.popup = new Popup(tools, this, () => this.#size());
  }

  get pageRows(): number {
    return Math.max(1, Math.floor(this.#scroller.viewport.h / this.#rowHeight) - 1);
  }

  activate(index: number): void {
    this.active = clamp(index, 0, this.#choices.labels.length - 1);
    this.onLayout();
    this.#lines.reveal(this.active);
    this.#ownerTools.changed();
  }

  onLayout(): void {
    const { w, h, hoveredPart } = this.#tools;
    this.#lines.fit({ x: 1, y: PADDING, w: w - 2, h: h - 2 * PADDING });
    if (hoveredPart !== this.#hovered && hoveredPart >= FIRST_ROW_PART) {
      this.active = hoveredPart - FIRST_ROW_PART;
      this.#ownerTools.changed();
    }
    this.#hovered = hoveredPart;
  }

  partAt(x: number, y: number, touch: boolean): number {
    return this.#scroller.partAt(x, y, touch) || FIRST_ROW_PART + this.#lines.lineAt(y);
  }

  cursorFor(): string {
    return 'default';
  }

  onPress(gesture: Gesture): void {
    this.#scroller.press(forScroller(gesture));
  }

  onDrag(gesture: Gesture): void {
    if (gesture.dragged || gesture.part < FIRST_ROW_PART) this.#scroller.drag(forScroller(gesture));
  }

  onRelease(gesture: Gesture): void {
    const { part, inside, dragged, cancelled, x, y, event } = gesture;
    const row = this.partAt(x, y, false) - FIRST_ROW_PART;
    this.#scroller.release(forScroller(gesture));
    const scrolled = dragged && this.#scroller.scrolls;
    if (part >= FIRST_ROW_PART && row >= 0 && inside && !cancelled && !scrolled) this.#choose(row, event);
  }

  onPartClick(part: number, event: Event): void {
    if (part) this.#choose(this.#described[part - 1], event);
  }

  /** The page must not scroll away from under an open list. */
  onWheel(wheel: WheelInput): boolean {
    return this.#scroller.wheel(wheel) || !wheel.pinch;
  }

  paint(painter: Painter): void {
    const { colors } = painter;
    const { labels, index: selectedIndex } = this.#choices;
    this.popup.paintBox(painter);
    this.#scroller.paint(painter);
    painter.clip(this.#scroller.viewport);
    for (const row of this.#lines.linesOnShow()) {
      const box = this.#rowBox(row);
      const middle = box.y + box.h / 2;
      const color = row === this.active ? colors.onAccent : colors.text;
      if (row === this.active) painter.box(box, 4, { fill: colors.accentStrong });
      if (row === selectedIndex) painter.line([10, middle, 12.5, middle + 3, 17, middle - 3], color, 1.6);
      paintWithin(painter, labels[row], TEXT_INSET, middle, box.x + box.w - TEXT_INSET, color);
    }
  }

  describe(): Description[] {
    const { labels, index: selectedIndex } = this.#choices;
    this.#described = [...new Set([...this.#lines.linesOnShow(), this.active])]
      .filter((row) => row < labels.length)
      .sort(ascending);
    const options = this.#described.map((row) => ({
      role: 'option',
      text: labels[row] || ' ',
      standalone: true,
      box: this.#rowBox(row),
      attributes: {
        id: `${this.domId}-${row}`,
        'aria-selected': row === selectedIndex,
        'aria-posinset': row + 1,
        'aria-setsize': labels.length,
      },
    }));
    return [{ role: 'listbox', attributes: { id: this.domId } }, ...options];
  }

  /** Its hooks are called only while it is open, or as it closes. */
  get #tools(): ControlTools {
    return (this.#lastTools = this.popup.tools ?? this.#lastTools) as ControlTools;
  }

  get #scroller(): ScrollArea {
    return this.#tools.part(ScrollArea);
  }

  get #lines(): ListScroller {
    const sizes = { count: this.#choices.labels.length, lineHeight: this.#rowHeight };
    return Object.assign(this.#tools.part(ListScroller), sizes);
  }

  get #rowHeight(): number {
    const { coarsePointer, font } = this.#ownerTools;
    return Math.max(coarsePointer ? COARSE_TARGET : 24, Math.ceil(font.lineHeight) + 8);
  }

  #size(): [number, number] {
    const { labels } = this.#choices;
    const { font, w, h, turn } = this.#ownerTools;
    const widest = mostOf(labels.slice(0, MEASURED_OPTIONS), (label) => font.width(label));
    return [
      Math.max(turn % 2 ? h : w, widest + TEXT_INSET + 2 * ScrollArea.BAR_ROOM),
      Math.min(labels.length, MOST_ROWS) * this.#rowHeight + 2 * PADDING,
    ];
  }

  #rowBox(row: number): Rectangle {
    const { viewport } = this.#scroller;
    const right = this.#scroller.scrolls ? 0 : PADDING - 1;
    return {
      x: PADDING,
      y: this.#lines.topOf(row),
      w: viewport.w + 1 - PADDING - right,
      h: this.#rowHeight,
    };
  }
}

/** To the scroller, every row is just content. */
function forScroller(gesture: Gesture): Gesture {
  return gesture.part >= FIRST_ROW_PART ? { ...gesture, part: 0 } : gesture;
}
