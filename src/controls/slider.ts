import type { Description } from '../core/description.js';
import { COSINES, grow, type Rectangle, SINES } from '../core/geometry.js';
import { type Gesture, TOUCH_TARGET } from '../core/input.js';
import type { Painter } from '../core/painter.js';
import type { ControlKind } from '../core/tree-member.js';
import { CvsScaleControl, type ValueInfo } from './scale-control.js';

const END_GAP = 4;
const TEXT_GAP = 6;
/** How far a thumb's outline lies outside its box. */
const RIM = 2;

/**
 * A thumb on a track. It fires as it is dragged, and once more on release. The arrow keys, Page Up,
 * Page Down, Home and End move it.
 *
 * @example
 * ```js
 * gui.slider('size', 10, 10, 200, 24).limits(1, 100).step(1).value(40).showValue(true)
 *   .setAction((info) => console.log(info.value));
 * ```
 */
export class CvsSlider<Fields extends object = ValueInfo> extends CvsScaleControl<Fields> {
  static override readonly kind: ControlKind = {
    type: 'Slider',
    size: [100, 20],
    transparent: true,
    dragsSideways: true,
  };

  /** Which thumb each gesture holds, and how far from its middle. */
  readonly #grips = new Map<Gesture, { index: number; offset: number }>();

  /** @internal */
  protected override partAt(x: number): number {
    const { start, length } = this.#track;
    const [first, second = Infinity] = this.thumbs.map((thumb, index) =>
      Math.abs(x - start - this.#shareOf(index) * length),
    );
    return +(second < first);
  }

  /** @internal */
  protected override onPress(gesture: Gesture): void {
    const taken = [...this.#grips.values()].some(({ index }) => index === gesture.part);
    const index = taken ? 1 - gesture.part : gesture.part;
    const thumb = grow(this.thumbBox(index), RIM + 1);
    const offset = gesture.x - thumb.x - thumb.w / 2;
    const onThumb = Math.abs(offset) <= Math.max(thumb.w, gesture.kind === 'touch' ? TOUCH_TARGET : 0) / 2;
    this.#grips.set(gesture, { index, offset: onThumb ? offset : 0 });
    if (!onThumb) this.onDrag(gesture);
  }

  /** @internal */
  protected override onDrag(gesture: Gesture): void {
    const grip = this.#grips.get(gesture);
    const { start, length } = this.#track;
    if (grip) this.dragThumb(grip.index, (gesture.x - grip.offset - start) / length, gesture.event);
  }

  /** @internal */
  protected override onRelease(gesture: Gesture): void {
    this.#grips.delete(gesture);
    // Two fingers that are cut short together share one final event.
    if (!gesture.cancelled || !this.#grips.size) this.report(true, gesture.event);
  }

  /** @internal */
  protected override paint(painter: Painter): void {
    const { colors } = painter;
    const { start, length } = this.#track;
    const weight = Math.min(this.weight(), this.h);
    const top = (this.h - weight) / 2;
    const radius = Math.min(weight / 2, this.node.style.corners[0]);
    const shares = this.thumbs.map((thumb, index) => this.#shareOf(index));
    const from = shares.length > 1 ? start + Math.min(...shares) * length : start - radius;
    this.checkScale();
    this.paintBackground(painter);
    painter.context.save();
    if (!this.isEnabled) this.#clipOutThumbs(painter);
    this.eachTick(length, (share, major) => {
      const reach = major ? 5 : 3;
      painter.box({ x: start + share * length - 0.5, y: top - reach, w: 1, h: weight + 2 * reach }, 0, {
        fill: major ? colors.textMuted : colors.edge,
      });
    });
    painter.box({ x: start - radius, y: top, w: length + 2 * radius, h: weight }, radius, {
      fill: colors.well,
      edge: colors.edge,
    });
    painter.box({ x: from, y: top, w: start + Math.max(...shares) * length - from, h: weight }, radius, {
      fill: colors.accent,
    });
    painter.context.restore();
    shares.forEach((share, index) => this.#paintThumb(painter, index));
    if (this.showValue()) this.#paintValue(painter);
  }

  /** @internal */
  protected override describe(): Description | Description[] {
    return this.describeThumb(0);
  }

  /** @internal */
  protected thumbBox(index: number): Rectangle {
    const { start, length } = this.#track;
    const size = this.#thumbSize;
    return { x: start + this.#shareOf(index) * length - size / 2, y: (this.h - size) / 2, w: size, h: size };
  }

  get #thumbSize(): number {
    return Math.max(9, 1.5 * this.weight());
  }

  get #track(): { start: number; length: number } {
    const start = this.#thumbSize / 2 + END_GAP;
    return { start, length: Math.max(1, this.w - 2 * start - this.#readout.room) };
  }

  /** The room for the value's text. It comes from the limits, so that the track keeps its length. */
  get #readout(): { room: number; upright: boolean } {
    if (!this.showValue()) return { room: 0, upright: false };
    const { font, frame } = this.node;
    const samples = [0, 0.01, 0.5, 0.99, 1].map((share) =>
      this.valueScale.onStep(this.valueScale.valueAt(share)),
    );
    const widest = Math.max(
      ...samples.map((value) => font.width(this.#valueText(this.thumbs.map(() => value)))),
    );
    const sideways = frame.turn % 2 === 1;
    // Room for four digits at least, so that most sliders in a column end in line.
    const across = Math.max(widest, font.width('0000'));
    const upright = !sideways || widest <= this.h;
    return {
      room: Math.min(this.w * 0.6, Math.ceil(sideways && upright ? font.lineHeight : across) + TEXT_GAP),
      upright,
    };
  }

  #valueText(values: number[]): string {
    return values
      .sort((first, second) => first - second)
      .map((value) => this.formatValue(value))
      .join(' – ');
  }

  #shareOf(index: number): number {
    return this.valueScale.shareOf(this.thumbs[index].value);
  }

  /** A dimmed thumb is translucent, and the track would show through it. */
  #clipOutThumbs({ context }: Painter): void {
    for (const index of this.thumbs.keys()) {
      const { x, y, w, h } = grow(this.thumbBox(index), RIM);
      context.beginPath();
      context.rect(0, 0, this.w, this.h);
      context.rect(x, y, w, h);
      context.clip('evenodd');
    }
  }

  #paintThumb(painter: Painter, index: number): void {
    const { colors } = painter;
    const held = [...this.#grips.values()].some((grip) => grip.index === index);
    const hovered = !this.#grips.size && this.node.hoveredPart === index;
    const box = grow(this.thumbBox(index), held || hovered ? RIM + 1 : RIM);
    const radius = Math.min(box.w / 2, this.node.style.corners[0] + 1);
    painter.box(box, radius, {
      fill: held ? colors.accentStrong : colors.onAccent,
      edge: held || hovered ? colors.accentStrong : colors.accent,
      edgeWidth: hovered ? 3 : 2,
    });
  }

  #paintValue(painter: Painter): void {
    const { font, frame } = this.node;
    const { room, upright } = this.#readout;
    const text = this.#valueText(this.thumbs.map(({ value }) => value));
    const width = font.width(text);
    const turn = upright ? frame.turn : 0;
    const along = turn % 2 ? this.w - room / 2 - 1 : this.w - END_GAP - width / 2;
    painter.context.transform(
      COSINES[turn],
      -SINES[turn],
      SINES[turn],
      COSINES[turn],
      painter.snap(along),
      painter.snap(this.h / 2),
    );
    painter.text(text, font, -width / 2, 0, painter.colors.text);
  }
}
