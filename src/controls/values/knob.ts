import {
  type ControlKind,
  type ControlOwner,
  type Description,
  type Gesture,
  type Painter,
  toolsOf,
} from '../../control-api.js';
import { FULL_TURN, type Point, polar } from '../../support/geometry.js';
import { NO_PART, TOUCH_TARGET } from '../../support/input.js';
import { clamp, wrap } from '../../support/numbers.js';
import { CvsScaleControl } from './scale-control.js';
import { Thumbs } from './thumbs.js';

/** What turns a knob: dragging right (`'x'`), dragging up (`'y'`), or circling round it (`'a'`). */
export type KnobMode = 'x' | 'y' | 'a';

const RADIANS = FULL_TURN / 360;
const MIN_SENSITIVITY = 0.0025;

/**
 * A dial whose value runs clockwise. It fires and takes keys as a slider does.
 *
 * @example
 * ```js
 * gui.knob('pitch', 10, 10, 70, 70).limits(20, 2000).logarithmic(true).turnAngle(280).mode('y');
 * ```
 */
export class CvsKnob extends CvsScaleControl {
  static override readonly kind: ControlKind = {
    type: 'Knob',
    size: [40, 40],
    row: { settings: { showValue: true, transparent: [] } },
  };

  readonly #tools = toolsOf(this);
  readonly #thumbs = this.#tools.part(Thumbs);
  #mode: KnobMode = 'x';
  #sensitivity = 0.005;
  #turnAngle = 360;
  #gap = 90;
  #ringWidth = 4;
  /** Where the drag has got to, which may be beyond the ends, and the pointer's last position. */
  #drag = { share: 0, last: { x: 0, y: 0 } };

  /** Sketches use `gui.knob()` instead. */
  constructor(gui: ControlOwner, id: string, x?: number, y?: number, w?: number, h?: number) {
    super(gui, id, x, y, w, h);
    this.#thumbs.followsTurn = false;
  }

  /** What turns it. */
  mode(): KnobMode;
  /** Sets what turns it. It starts as `'x'`. */
  mode(mode: KnobMode): this;
  mode(mode?: KnobMode): KnobMode | this {
    if (mode === undefined) return this.#mode;
    this.#mode = this.#tools.checks.choice<KnobMode>('mode', mode, ['x', 'y', 'a']) ?? this.#mode;
    return this;
  }

  /** The share of the range that one pixel of dragging covers. */
  sensitivity(): number;
  /** Sets the share of the range for each pixel in modes `'x'` and `'y'`. A negative one reverses the drag. */
  sensitivity(share: number): this;
  sensitivity(share?: number): number | this {
    if (share === undefined) return this.#sensitivity;
    if (share === 0)
      this.#tools.checks.reject('sensitivity', [share], 'needs a number other than 0, such as 0.005.');
    else if (this.#tools.checks.number('sensitivity', share))
      this.#sensitivity = Math.sign(share) * Math.max(MIN_SENSITIVITY, Math.abs(share));
    return this;
  }

  /** The whole sweep, in degrees. */
  turnAngle(): number;
  /** Sets the whole sweep, in degrees. It starts at 360. */
  turnAngle(degrees: number): this;
  turnAngle(degrees?: number): number | this {
    if (degrees === undefined) return this.#turnAngle;
    if (this.#tools.checks.number('turnAngle', degrees, 0.001, 360)) this.#turnAngle = degrees;
    return this.invalidateBuffer();
  }

  /** Where the middle of the unused arc lies. */
  gap(): number;
  /** Sets where the middle of the unused arc lies, in degrees clockwise from east. It starts at 90. */
  gap(degrees: number): this;
  gap(degrees?: number): number | this {
    if (degrees === undefined) return this.#gap;
    if (this.#tools.checks.number('gap', degrees, 0, 360)) this.#gap = degrees;
    return this.invalidateBuffer();
  }

  /** The width of the ring. */
  track(): number;
  /** Sets the width of the ring, from 6 up to the radius. */
  track(width: number): this;
  track(width?: number): number | this {
    if (width === undefined) return this.#ringWidth;
    if (this.#tools.checks.number('track', width)) this.#ringWidth = clamp(width, 6, this.#radius);
    return this.invalidateBuffer();
  }

  /** @internal */
  protected override partAt(x: number, y: number, touch: boolean): number {
    const reach = Math.max(this.#radius + 1, touch ? TOUCH_TARGET / 2 / this.#tools.scale : 0);
    return Math.hypot(x - this.#side / 2, y - this.h / 2) <= reach ? 0 : NO_PART;
  }

  /** @internal */
  protected override cursorFor(part: number, pressed: boolean): string {
    if (this.#mode === 'a') return pressed ? 'grabbing' : 'grab';
    return (this.#mode === 'x') === (this.#tools.turn % 2 === 0) ? 'ew-resize' : 'ns-resize';
  }

  /** @internal */
  protected override onPress(gesture: Gesture): void {
    this.#drag = { share: this.#thumbs.scale.shareOf(this.value()), last: { x: gesture.x, y: gesture.y } };
  }

  /** @internal */
  protected override onDrag(gesture: Gesture): void {
    const drag = this.#drag;
    const change = this.#measure(gesture) - this.#measure(drag.last);
    drag.last = { x: gesture.x, y: gesture.y };
    if (this.#mode !== 'a') {
      if (!change) return;
      drag.share += change * this.#sensitivity * this.#thumbs.gearing(gesture.shift);
    } else {
      // Circling on past an end never takes more than half a turn to undo.
      const overrun = 180 / this.#turnAngle;
      drag.share = clamp(
        drag.share + (wrap(change + 180, 360) - 180) / this.#turnAngle,
        -overrun,
        1 + overrun,
      );
    }
    if (this.#thumbs.drag(0, drag.share, gesture.shift)) this.reportValue(gesture.event, false);
  }

  /** @internal */
  protected override onRelease({ event }: Gesture): void {
    this.reportValue(event);
  }

  /** @internal */
  protected override paint(painter: Painter): void {
    const { colors, context } = painter;
    const [x, y, radius] = [this.#side / 2, this.h / 2, this.#radius];
    const ring = Math.min(this.#ringWidth, radius);
    const angleAt = (share: number): number => (this.#gap + 180 + (share - 0.5) * this.#turnAngle) * RADIANS;
    const spoke = (share: number, from: number, to: number): number[] =>
      [from, to].flatMap((reach) => polar(x, y, angleAt(share), reach));
    const arc = (end: number, color: string): void => {
      context.beginPath();
      context.arc(x, y, radius - ring / 2, angleAt(0), angleAt(end));
      context.lineWidth = ring;
      context.strokeStyle = color;
      context.stroke();
    };
    const share = this.#thumbs.scale.shareOf(this.value());
    this.#thumbs.check();
    this.#tools.paintBackground(painter);
    arc(1, this.isOpaque && !colors.contrast ? colors.well : colors.track);
    arc(share, colors.accent);
    this.#thumbs.eachTick(radius * this.#turnAngle * RADIANS, (tick, major) => {
      painter.line(
        spoke(tick, radius - ring * (major ? 1 : 0.5) + 0.5, radius - 0.5),
        tick < share ? colors.onAccent : colors.edge,
      );
    });

    const grip = radius - ring - Math.max(2, radius / 12);
    // Typing in a row's number box also makes it active, but does not repaint it.
    const isHeld = this.#tools.pointers > 0;
    const engaged = this.over || isHeld;
    painter.circle(x, y, grip, {
      fill: isHeld ? colors.facePressed : colors.face,
      edge: engaged ? colors.accentStrong : colors.edge,
      edgeWidth: engaged ? 2 : 1,
    });
    const width = clamp(grip / 8, 2, 4);
    const showsValue = this.showValue() && !this.#thumbs.reserved;
    const inner = showsValue ? 0.8 : 0.35;
    if (grip > width)
      painter.line(spoke(share, (grip - width) * inner, grip - width - 1), colors.accentStrong, width);
    if (showsValue) this.#paintValue(painter, grip * 1.2);
  }

  /** @internal */
  protected override describe(): Description {
    return this.#thumbs.describe(0);
  }

  get #radius(): number {
    return Math.max(1, Math.min(this.#side, this.h) / 2 - 2);
  }

  /** The width that the dial stands in. Beside a number box, it keeps to the left. */
  get #side(): number {
    return this.#thumbs.reserved ? Math.min(this.w, this.h) : this.w;
  }

  #measure({ x, y }: Point): number {
    // Nothing says which way the knob of a panel goes, so it takes either.
    if (this.#mode === 'x') return this.#thumbs.isFine ? x - y : x;
    if (this.#mode === 'y') return -y;
    return Math.atan2(y - this.h / 2, x - this.w / 2) / RADIANS;
  }

  /** Upright, and shrunk to fit the grip. */
  #paintValue(painter: Painter, room: number): void {
    const { context } = painter;
    const { font, turn } = this.#tools;
    const text = this.#thumbs.textOf(this.#thumbs.held[0]);
    const width = font.width(text);
    const scale = clamp(room / width, 0.6, 1);
    context.translate(painter.snap(this.w / 2), painter.snap(this.h / 2));
    context.rotate((-turn * FULL_TURN) / 4);
    context.scale(scale, scale);
    painter.text(text, font, -width / 2, 0, painter.colors.text);
  }
}
