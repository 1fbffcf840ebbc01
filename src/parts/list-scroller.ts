import type { ControlTools } from '../core/control/tools.js';
import type { Rectangle } from '../support/geometry.js';
import { clamp } from '../support/numbers.js';
import { ScrollArea } from './scroll-area.js';

/** Scrolls through any number of lines of one height, and says which are on show. Paint and describe only those. */
export class ListScroller {
  /** Does the scrolling. Pass the hooks on to it. */
  readonly area: ScrollArea;
  /** How many lines there are. */
  count = 0;
  /** How tall each line is. */
  lineHeight = 24;
  /** The room between two lines. */
  gap = 0;

  /**
   * Makes one for a control or a pop-up.
   *
   * @param tools The tools of whatever shows the list.
   */
  constructor(tools: ControlTools) {
    this.area = tools.part(ScrollArea);
  }

  /** The distance from the top of one line to the top of the next. */
  get pitch(): number {
    return Math.max(1, this.lineHeight + this.gap);
  }

  /** The height of all the lines. */
  get height(): number {
    return Math.max(0, this.count * this.pitch - this.gap);
  }

  /**
   * Sets the window that the lines show in. Call it in `onLayout`.
   *
   * @param box The window, with its scroll bar, in the control's frame.
   */
  fit(box: Rectangle): void {
    this.area.fit(box, 0, this.height);
  }

  /**
   * The numbers of the lines that show, even in part.
   *
   * @param height The window's height, if that is about to change.
   */
  linesOnShow(height = this.area.viewport.h): number[] {
    const top = clamp(this.area.y, 0, Math.max(0, this.height - height));
    const first = Math.floor((top + this.gap) / this.pitch);
    const end = Math.min(this.count, Math.ceil((top + height) / this.pitch));
    return Array.from({ length: Math.max(0, end - first) }, (_, offset) => first + offset);
  }

  /**
   * The number of the line that is nearest to a height.
   *
   * @param y A height in the control's frame.
   */
  lineAt(y: number): number {
    return clamp(Math.floor((y - this.topOf(0)) / this.pitch), 0, this.count - 1);
  }

  /**
   * Where a line's top is now, in the control's frame.
   *
   * @param line The line's number, from 0.
   */
  topOf(line: number): number {
    return this.area.viewport.y + line * this.pitch - this.area.y;
  }

  /**
   * Scrolls as little as will show a line.
   *
   * @param line The line's number, from 0.
   */
  reveal(line: number): void {
    this.area.reveal({ x: 0, y: line * this.pitch, w: 0, h: this.lineHeight });
  }
}
