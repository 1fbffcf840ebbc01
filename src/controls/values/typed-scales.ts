// The slider, ranger and knob of a panel, whose numbers stand in boxes that can be typed in.
import {
  type ControlKind,
  type ControlOwner,
  type ControlTools,
  type KeyInput,
  toolsOf,
} from '../../control-api.js';
import { mostOf } from '../../support/lists.js';
import { clamp } from '../../support/numbers.js';
import { type BoxesOwner, boxHeight, NumberBoxes, sideBySide } from '../fields/number/number-boxes.js';
import { checkedStyle, NUMBER_ROOM, type NumberStyle } from '../fields/number/number-style.js';
import { CvsKnob } from './knob.js';
import { CvsRanger } from './ranger.js';
import type { CvsScaleControl } from './scale-control.js';
import { CvsSlider } from './slider.js';
import { Thumbs } from './thumbs.js';

/** The least width of each of a ranger's two boxes, in text sizes. */
const NARROW_BOX = 3;
const BOX_PADDING = 11;
/** The quarter turns of a control that reads upwards. */
const NORTH = 3;

/** The boxes beside a control's thumbs: one for each, with the smaller number first. */
class ThumbBoxes {
  readonly boxes: NumberBoxes;
  readonly #tools: ControlTools;
  readonly #thumbs: Thumbs;
  readonly #width: () => number;
  /** The thumb behind each box. It stays the same while one is in use, though the thumbs may cross. */
  #order = [0];

  constructor(control: BoxesOwner, report: (event: Event | undefined, final: boolean) => void) {
    const tools = (this.#tools = toolsOf(control));
    const thumbs = (this.#thumbs = tools.part(Thumbs));
    const boxes = (this.boxes = new NumberBoxes(control, (event, final, index) => {
      thumbs.hold(this.#order[index], boxes.entries[index].value);
      report(event, final);
    }));
    boxes.areExtras = thumbs.isFine = true;
    thumbs.weight = 4;
    boxes.names = boxes.provide(thumbs.list.length).length > 1 ? ['low number', 'high number'] : ['number'];
    this.#width = tools.remember(() => this.#measure());
    thumbs.reserved = () =>
      this.#isUpright ? thumbs.list.length * (boxHeight(tools.font) + 4) : this.#width() + 4;
  }

  setStyle(given: NumberStyle): boolean {
    const style = checkedStyle(this.#tools, given);
    const { entries } = this.boxes;
    for (const entry of entries) entry.style = style;
    this.#thumbs.format = style.format || style.unit ? (value) => entries[0].textOf(value) : true;
    this.#tools.changed();
    return !!style.logarithmic;
  }

  /** Shows the thumbs' values, at the right of the control, or at the top of an upright one. */
  layOut(): void {
    const { w, h, font } = this.#tools;
    const { held } = this.#thumbs;
    const { entries } = this.boxes;
    const height = Math.min(h, boxHeight(font));
    if (!this.boxes.isActive)
      this.#order = [...held.keys()].sort((first, second) => held[first] - held[second]);
    this.#followScale();
    entries.forEach((entry, index) => entry.show(held[this.#order[index]]));
    if (this.#isUpright) {
      // The boxes are turned back, so that their numbers can be read.
      const [across, along] = [Math.min(h, Math.ceil(this.#boxWidth)), boxHeight(font)];
      const box = { y: Math.round((h - across) / 2), w: across, h: along, turn: 1 };
      return this.boxes.place(
        entries.map((_, index) => ({ ...box, x: w + 4 - (entries.length - index) * (along + 4) })),
      );
    }
    const area = { x: w - this.#width(), y: Math.round((h - height) / 2), w: this.#width(), h: height };
    this.boxes.place(sideBySide(area, entries.length).map((box) => ({ ...box, turn: 0 })));
  }

  typeFor(input: KeyInput, thumb: number): boolean {
    return this.boxes.typeFor(input, this.#order.indexOf(thumb));
  }

  type(thumb: number): void {
    this.boxes.type(this.#order.indexOf(thumb));
  }

  get #isUpright(): boolean {
    return this.#tools.turn === NORTH;
  }

  #followScale(): void {
    for (const entry of this.boxes.entries) entry.follow(this.#thumbs.scale);
  }

  /** The room comes from the limits, so that the track keeps its length. */
  #measure(): number {
    const { length } = this.boxes.entries;
    return Math.round(clamp(length * (this.#boxWidth + 4) - 4, 0, 0.56 * this.#tools.w));
  }

  get #boxWidth(): number {
    const { font } = this.#tools;
    const { entries } = this.boxes;
    this.#followScale();
    const samples = [0, 0.5, 1].map((share) => this.#thumbs.valueAt(share));
    const widest = mostOf(samples, (value) => font.width(entries[0].textOf(value))) + BOX_PADDING;
    const least = font.size * (entries.length > 1 ? NARROW_BOX : NUMBER_ROOM);
    return Math.max(least, widest);
  }
}

interface ScaleClass {
  new (gui: ControlOwner, id: string): CvsScaleControl<object>;
  readonly kind: ControlKind;
}

/** Gives a class of control its boxes. */
function withBoxes(base: ScaleClass): ScaleClass {
  return class extends (base as unknown as typeof CvsScaleControl<object>) {
    readonly #numbers = new ThumbBoxes(this, (event, final) => this.reportValue(event, final));

    override get isActive(): boolean {
      return super.isActive || this.#numbers.boxes.isActive;
    }

    numberStyle(style: NumberStyle): this {
      return this.logarithmic(this.#numbers.setStyle(style));
    }

    protected override get isEditing(): boolean {
      return super.isEditing || this.#numbers.boxes.isEditing;
    }

    protected override onLayout(): void {
      this.#numbers.layOut();
    }

    protected override onKeyDown(input: KeyInput, part: number): boolean {
      return super.onKeyDown(input, part) || this.#numbers.typeFor(input, part);
    }

    protected override onPartClick(part: number): void {
      this.#numbers.type(part);
    }
  };
}

export const CvsTypedSlider = withBoxes(CvsSlider);
export const CvsTypedRanger = withBoxes(CvsRanger);
export const CvsTypedKnob = withBoxes(
  class extends CvsKnob {
    static override readonly kind: ControlKind = {
      ...CvsKnob.kind,
      row: { height: 1.75, settings: { transparent: [], turnAngle: 280 } },
    };
  },
);
