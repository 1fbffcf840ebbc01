import {
  type ControlKind,
  type Description,
  type Gesture,
  type Painter,
  toolsOf,
} from '../../control-api.js';
import { grow } from '../../support/geometry.js';
import { TOUCH_TARGET } from '../../support/input.js';
import { CvsScaleControl, type ValueInfo } from './scale-control.js';
import { RIM, SliderTrack, type ThumbState } from './slider-track.js';
import { Thumbs } from './thumbs.js';

/** A narrow slider that is taller than this was meant to stand upright, and is not just squeezed. */
const TALL = 60;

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
    row: { settings: { showValue: true } },
  };

  readonly #tools = toolsOf(this);
  readonly #thumbs = this.#tools.part(Thumbs);
  readonly #track = this.#tools.part(SliderTrack);

  /** Which thumb each gesture holds, how far from its middle, and where the pointer last was. */
  readonly #grips = new Map<Gesture, { index: number; offset: number; x: number }>();

  /** @internal */
  protected override partAt(x: number): number {
    const [first, second = Infinity] = this.#thumbs.list.map((thumb, index) =>
      Math.abs(x - this.#track.middleOf(index)),
    );
    return +(second < first);
  }

  /** @internal */
  protected override onPress(gesture: Gesture): void {
    const taken = [...this.#grips.values()].some(({ index }) => index === gesture.part);
    const index = taken ? 1 - gesture.part : gesture.part;
    const thumb = grow(this.#track.thumbBox(index), RIM + 1);
    const offset = gesture.x - thumb.x - thumb.w / 2;
    const reach = Math.max(thumb.w, gesture.kind === 'touch' ? TOUCH_TARGET / this.#tools.scale : 0) / 2;
    // A fine drag starts from the value, wherever it is pressed.
    const onThumb = Math.abs(offset) <= reach || this.#thumbs.gearing(gesture.shift) < 1;
    this.#grips.set(gesture, { index, offset: onThumb ? offset : 0, x: gesture.x });
    if (!onThumb) this.onDrag(gesture);
  }

  /** @internal */
  protected override onDrag(gesture: Gesture): void {
    const grip = this.#grips.get(gesture);
    const { start, length } = this.#track.shape;
    if (!grip) return;
    grip.offset += (gesture.x - grip.x) * (1 - this.#thumbs.gearing(gesture.shift));
    grip.x = gesture.x;
    if (this.#thumbs.drag(grip.index, (gesture.x - grip.offset - start) / length, gesture.shift))
      this.reportValue(gesture.event, false);
  }

  /** @internal */
  protected override onRelease(gesture: Gesture): void {
    this.#grips.delete(gesture);
    // Two fingers that are cut short together share one final event.
    if (!gesture.cancelled || !this.#grips.size) this.reportValue(gesture.event);
  }

  /** @internal */
  protected override paint(painter: Painter): void {
    this.#checkOnce();
    const states = this.#thumbs.list.map((thumb, index) => this.#stateOf(index));
    this.#track.paint(painter, states, !this.isEnabled);
  }

  /** @internal */
  protected override describe(): Description | Description[] {
    return this.#thumbs.describe(0);
  }

  readonly #checkOnce = this.#tools.remember(() => {
    this.#thumbs.check();
    if (this.h > Math.max(2 * this.w, TALL))
      this.#tools.checks.reject(
        'slider',
        [],
        'is much taller than it is long. For an upright one, give its length as w, and call orient("north").',
      );
  });

  #stateOf(index: number): ThumbState {
    for (const grip of this.#grips.values()) if (grip.index === index) return 'held';
    return !this.#grips.size && this.#tools.hoveredPart === index ? 'hovered' : 'idle';
  }
}
