import type { Description } from '../core/description.js';
import { COSINES, grow, type Rectangle, SINES } from '../core/geometry.js';
import { type Gesture, TOUCH_TARGET } from '../core/input.js';
import type { Painter } from '../core/painter.js';
import { MAX_SPRITE_PIXELS } from '../core/sprites.js';
import type { ControlKind } from '../core/tree-member.js';
import { CvsScaleControl, type ValueInfo } from './scale-control.js';
import { RIM, SliderLook, type ThumbState, type Track } from './slider-look.js';

const END_GAP = 4;
const TEXT_GAP = 6;
/** A narrow slider that is taller than this was meant to stand upright, and is not just squeezed. */
const TALL = 60;

/** What a slider has worked out about itself. It holds until more than a value changes. */
interface Plan extends Track {
  readonly basis: readonly number[];
  /** The room for the value's text, and whether that stands upright. */
  readonly room: number;
  readonly upright: boolean;
  look?: SliderLook;
  /** The palette and density that the look was made for. */
  lookFor?: number;
}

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
  #cachedPlan?: Plan;

  /** @internal */
  protected override partAt(x: number): number {
    const { start, length } = this.#plan;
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
    const { start, length } = this.#plan;
    if (grip) this.dragThumb(grip.index, (gesture.x - grip.offset - start) / length, gesture.event);
  }

  /** @internal */
  protected override onRelease(gesture: Gesture): void {
    this.#grips.delete(gesture);
    // Two fingers that are cut short together share one final event.
    if (!gesture.cancelled || !this.#grips.size) this.reportValue(gesture.event);
  }

  /** @internal */
  protected override paint(painter: Painter): void {
    const plan = this.#plan;
    const lookFor = painter.colors.serial * 1000 + painter.density;
    if (plan.lookFor !== lookFor) plan.look = undefined;
    const look = (plan.look ??= this.#makeLook(painter));
    const middles = this.thumbs.map((thumb, index) => plan.start + this.#shareOf(index) * plan.length);
    const [first, second = plan.start] = middles;
    plan.lookFor = lookFor;
    if (!this.isEnabled || this.#thumbState(0) !== 'idle' || !look.paintWhole(painter, first)) {
      if (!this.isEnabled) this.#clipOutThumbs(painter);
      look.paintTrack(painter, Math.min(first, second), Math.max(first, second));
      if (!this.isEnabled) painter.context.restore();
      middles.forEach((middle, index) => look.paintThumb(painter, middle, this.#thumbState(index)));
    }
    if (this.showValue()) this.#paintValue(painter);
  }

  /** @internal */
  get paintsTidily(): boolean {
    const { start, room } = this.#plan;
    return (
      !room && this.w > 2 * start && this.w * this.h * this.node.scene.layer.density ** 2 <= MAX_SPRITE_PIXELS
    );
  }

  /** Its look stays as it is: only the thumb's place has changed. @internal */
  protected override thumbMoved(): void {
    this.node.invalidate({ x: 0, y: 0, w: this.w, h: this.h });
  }

  /** @internal */
  protected override describe(): Description | Description[] {
    return this.describeThumb(0);
  }

  /** @internal */
  protected thumbBox(index: number): Rectangle {
    const { start, length, thumbSize: size } = this.#plan;
    return { x: start + this.#shareOf(index) * length - size / 2, y: (this.h - size) / 2, w: size, h: size };
  }

  get #plan(): Plan {
    const { lookVersion, w, h, frame, scene } = this.node;
    const known = this.#cachedPlan;
    if (
      known?.basis[0] === lookVersion &&
      known.basis[1] === w &&
      known.basis[2] === h &&
      known.basis[3] === frame.turn &&
      known.basis[4] === scene.styleVersion
    )
      return known;
    const readout = this.#readout;
    const thumbSize = Math.max(9, 1.5 * this.weight());
    const start = thumbSize / 2 + END_GAP;
    const basis = [lookVersion, w, h, frame.turn, scene.styleVersion];
    return (this.#cachedPlan = {
      ...readout,
      basis,
      thumbSize,
      start,
      length: Math.max(1, w - 2 * start - readout.room),
      weight: Math.min(this.weight(), h),
    });
  }

  #makeLook(painter: Painter): SliderLook {
    const track = this.#plan;
    const { major, minor } = this.tickMarks;
    this.checkScale();
    if (this.h > Math.max(2 * this.w, TALL))
      this.checks.reject(
        'slider',
        [],
        'is much taller than it is long. For an upright one, give its length as w, and call orient("north").',
      );
    return new SliderLook(painter, {
      track,
      opacity: this.backgroundOpacity,
      startsFull: this.thumbs.length === 1,
      tickKey: `${major} ${minor}`,
      eachTick: (visit) => this.eachTick(track.length, visit),
    });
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

  /** A dimmed thumb is translucent, and the track would show through it. This opens a save. */
  #clipOutThumbs({ context }: Painter): void {
    context.save();
    for (const index of this.thumbs.keys()) {
      const { x, y, w, h } = grow(this.thumbBox(index), RIM);
      context.beginPath();
      context.rect(0, 0, this.w, this.h);
      context.rect(x, y, w, h);
      context.clip('evenodd');
    }
  }

  #thumbState(index: number): ThumbState {
    for (const grip of this.#grips.values()) if (grip.index === index) return 'held';
    return !this.#grips.size && this.node.hoveredPart === index ? 'hovered' : 'idle';
  }

  #paintValue(painter: Painter): void {
    const { font, frame } = this.node;
    const { room, upright } = this.#plan;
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
