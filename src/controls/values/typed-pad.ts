import { type ControlKind, forwardHooks, type KeyInput, toolsOf } from '../../control-api.js';
import { NumberBoxes } from '../fields/number/number-boxes.js';
import { checkedStyle, NUMBER_ROOM, type NumberStyle } from '../fields/number/number-style.js';
import { PadAxes } from './pad-axes.js';
import { CvsPad } from './pad.js';

const GAP = 4;

/** The pad of a panel, with a box for each number at its right. */
export class CvsTypedPad extends CvsPad {
  static override readonly kind: ControlKind = { ...CvsPad.kind, row: { height: 2.25 } };
  static readonly boxHooks = forwardHooks(this, (pad) => pad.#boxes, { onPartClick: 'type' });

  readonly #tools = toolsOf(this);
  readonly #axes = this.#tools.part(PadAxes);
  readonly #boxes = new NumberBoxes(this, (event, final) => {
    this.#axes.hold(this.#entries.map(({ value }) => value));
    this.reportValue(event, final);
  });
  readonly #entries = Object.assign(this.#boxes, {
    names: ['x number', 'y number'],
    areExtras: true,
  }).provide(2);

  override get isActive(): boolean {
    return super.isActive || this.#boxes.isActive;
  }

  numberStyle(given: NumberStyle): this {
    const style = checkedStyle(this.#tools, given);
    for (const entry of this.#entries) entry.style = style;
    for (const scale of this.#axes.scales) scale.logarithmic = !!style.logarithmic;
    return this.invalidateBuffer();
  }

  protected override get isEditing(): boolean {
    return super.isEditing || this.#boxes.isEditing;
  }

  protected override onLayout(): void {
    const axes = this.#axes;
    const w = Math.round(Math.min(NUMBER_ROOM * this.#tools.font.size, this.w / 2));
    const h = Math.floor((this.h - GAP) / 2);
    axes.reserved = w + GAP;
    this.#entries.forEach((entry, axis) => {
      entry.follow(axes.scales[axis]);
      entry.show(axes.held[axis]);
    });
    this.#boxes.place([0, this.h - h].map((y) => ({ x: this.w - w, y, w, h })));
  }

  protected override onKeyDown(input: KeyInput, part: number): boolean {
    return super.onKeyDown(input, part) || this.#boxes.typeFor(input, part);
  }
}
