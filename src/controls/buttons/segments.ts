import type { ControlTools, Description, Painter } from '../../control-api.js';
import type { Rectangle } from '../../support/geometry.js';
import { mostOf, sumOf } from '../../support/lists.js';
import { shortened } from '../../text/shortened.js';
import { Choices, type DropdownOptions } from '../shared/choices.js';

const PADDING = 6;
/** No control is wide enough for more. */
const MAX_SEGMENTS = 100;

/** Choices that stand side by side across a control, as radio buttons or as tabs. */
export class Segments<Value> {
  readonly choices: Choices<Value>;
  /** Whether they stand one under another instead. */
  isVertical = false;
  readonly #tools: ControlTools;
  readonly #boxes: () => Rectangle[];
  #group?: Description['cluster'];

  constructor(tools: ControlTools) {
    this.#tools = tools;
    this.choices = new Choices(tools);
    this.#boxes = tools.remember(() => this.#measure());
  }

  get boxes(): Rectangle[] {
    return this.#boxes();
  }

  get naturalWidth(): number {
    return (this.isVertical ? mostOf : sumOf)(this.choices.labels, (label) => this.#widthOf(label) + PADDING);
  }

  replace(options: DropdownOptions<Value>): void {
    if (Object.keys(Object(options)).length <= MAX_SEGMENTS) this.choices.replace(options);
    else
      this.#tools.checks.reject(
        'options',
        [options],
        `has more than ${MAX_SEGMENTS} choices. Use a list to choose from.`,
      );
  }

  /** The one at a point, or −1 if there is none. */
  at(x: number, y: number): number {
    return this.boxes.findLastIndex((box) => (this.isVertical ? y >= box.y : x >= box.x));
  }

  paintLabel(painter: Painter, index: number, color: string, font = painter.font): void {
    const { x, y, w, h } = this.boxes[index];
    const text = shortened(this.choices.labels[index], font, w - PADDING);
    painter.text(text, font, x + (w - font.width(text)) / 2, y + h / 2, color);
  }

  /** Together they are one Tab stop. */
  describe(groupRole: string, role: string, state: string, name: string): Description[] {
    const { labels, index: chosen } = this.choices;
    const { isVertical } = this;
    if (name !== this.#group?.name || isVertical !== this.#group.isVertical)
      this.#group = { role: groupRole, name, isVertical };
    return this.boxes.map((box, index) => ({
      role,
      box,
      text: labels[index] || ' ',
      standalone: true,
      cluster: this.#group,
      focus: index === Math.max(0, chosen) ? 'tab' : 'code',
      attributes: { [state]: index === chosen },
    }));
  }

  #widthOf(label: string): number {
    return this.#tools.font.width(label) + 2 * PADDING;
  }

  /** They are equal if every label then fits. If not, each gets room for its own. */
  #measure(): Rectangle[] {
    const { w, h } = this.#tools;
    const { labels } = this.choices;
    const top = (index: number): number => Math.round((h * index) / labels.length);
    if (this.isVertical)
      return labels.map((_, index) => ({ x: 0, y: top(index), w, h: top(index + 1) - top(index) }));
    const widths = labels.map((label) => this.#widthOf(label));
    const shares = widths.every((width) => width * widths.length <= w) ? widths.fill(1) : widths;
    const total = sumOf(shares, Number);
    let used = 0;
    return shares.map((share) => {
      const x = Math.round((w * used) / total);
      used += share;
      return { x, y: 0, w: Math.round((w * used) / total) - x, h };
    });
  }
}
