import { type ControlTools, type Description, type KeyInput, ValueScale } from '../../control-api.js';
import { atOrigin, COSINES, type Point, SINES } from '../../support/geometry.js';
import { ARROWS } from '../../support/input.js';
import { randomOn } from '../shared/random-values.js';

interface Thumb {
  value: number;
  /** Where it was put, before any step moved it. It keeps this place when the limits change. */
  share: number;
  /** What a sketch's variable holds, if that lies beyond the limits. */
  beyond?: number;
}

/** Turns a value into the text that is shown and spoken. */
export type ValueFormat = (value: number) => string | number;

/** The one or two values of a slider, ranger or knob, and the scale and ticks that they move along. */
export class Thumbs {
  readonly scale = new ValueScale();
  list: Thumb[] = [{ value: 0.5, share: 0.5 }];
  ticks = { major: 0, minor: 1, snap: false };
  /** The thickness of a slider's track. */
  weight = 8;
  format: boolean | ValueFormat = false;
  /** A value that was cut short by the first limits, before any were set. */
  tooEarly?: number;
  /** Whether an arrow key moves a thumb its own way when the control is turned. */
  followsTurn = true;
  /** Whether it is a panel's. It is then slim, and a drag picks round numbers, ten times as finely with Shift. */
  isFine = false;
  /** Gives the room at the right that number boxes take. The control then writes no number itself. */
  reserved?: () => number;
  readonly #tools: ControlTools;

  constructor(tools: ControlTools) {
    this.#tools = tools;
  }

  /** The values, with those beyond the limits as they are. */
  get held(): number[] {
    return this.list.map(({ value, beyond }) => beyond ?? value);
  }

  shareOf(index: number): number {
    return this.scale.shareOf(this.list[index].value);
  }

  /** The value on a step that is nearest to a share of the track. */
  valueAt(share: number): number {
    return this.scale.onStep(this.scale.valueAt(share));
  }

  /** Sets a value, kept within the limits. Returns whether that is a change. */
  set(index: number, value: number): boolean {
    return this.hold(index, this.scale.limit(value));
  }

  /** Every change of a value ends here. One beyond the limits leaves its thumb at the end. */
  hold(index: number, value: number): boolean {
    const thumb = this.list[index];
    const limited = this.scale.limit(value);
    thumb.share = this.scale.shareOf(limited);
    if (value === (thumb.beyond ?? thumb.value)) return this.#tools.hasMisfit;
    thumb.value = limited;
    thumb.beyond = limited === value ? undefined : value;
    // Naming the area says that only a value has changed, so the layout is kept.
    this.#tools.changed(atOrigin(this.#tools));
    return true;
  }

  /** Works the values out again from the thumbs' places, after a change to the scale. */
  reseat(): void {
    this.list = this.list.map(({ share }) => ({ share, value: this.valueAt(share) }));
    this.#tools.changed();
  }

  /** Moves a thumb as the user asks, to the nearest place that is allowed. Returns whether it moved. */
  drag(index: number, share: number, shift: boolean): boolean {
    const { scale } = this;
    const stops = this.#tickStops;
    const place = stops ? Math.round(share * stops) / stops : share;
    return this.set(
      index,
      scale.onStep(this.isFine && !stops ? scale.roundValueAt(place, +shift) : scale.valueAt(place)),
    );
  }

  /** One of the values that the user could pick. */
  random(random: () => number): number {
    const stops = this.#tickStops;
    return stops ? this.valueAt(Math.floor(random() * (stops + 1)) / stops) : randomOn(this.scale, random);
  }

  /** How much of the pointer's move a thumb makes. */
  gearing(shift: boolean): number {
    return shift && this.isFine ? 0.1 : 1;
  }

  /** The value that a key asks for, if it is one of those that move a thumb. */
  valueForKey({ key, shortcut }: KeyInput, index: number): number | undefined {
    const { scale, ticks } = this;
    const arrow = ARROWS[key];
    const page = +(key === 'PageUp') - +(key === 'PageDown');
    if (shortcut || !(arrow || page || key === 'Home' || key === 'End')) return undefined;
    if (!arrow && !page) return scale.onStep(key === 'Home' ? scale.start : scale.end);
    const current = this.list[index].value;
    const share = scale.shareOf(current);
    const tickStops = this.#tickStops;
    const stops = tickStops || 100;
    const way = arrow ? this.#wayOf(arrow) : page;
    const count = page ? Math.max(1, tickStops && ticks.minor > 1 ? ticks.minor : Math.round(stops / 10)) : 1;
    const place = +(share * stops).toFixed(7);
    const from = tickStops ? (way > 0 ? Math.floor(place) : Math.ceil(place)) : share * stops;
    let value = this.valueAt((from + way * count) / stops);
    // A key moves by one step at least, and an arrow by no more unless ticks decide.
    if (scale.stepFits && (value === current || (arrow && !tickStops))) value = scale.onStep(current, way);
    return (scale.shareOf(value) - share) * way < 0 ? current : value;
  }

  /** A value as text. A format that throws is reported once and replaced by the plain one. */
  textOf(value: number): string {
    const { format } = this;
    if (typeof format !== 'function') return this.scale.format(value);
    const text = this.#tools.run(() => String(format(value)));
    if (text === undefined) this.format = true;
    return text ?? this.scale.format(value);
  }

  /** Warns of settings that do not fit. That waits for a paint, as `step` and `limits` may be called in either order. */
  check(): void {
    const { checks } = this.#tools;
    const { step, stepFits, logarithmic, logarithmFits, start, end } = this.scale;
    // A value just past an end is more likely meant to be cut.
    if (Math.abs(this.tooEarly ?? 0) >= 2)
      checks.reject(
        'value',
        [this.tooEarly],
        'was cut to between 0 and 1. Call limits() first.',
        'no limits',
      );
    if (step && !stepFits && start !== end)
      checks.reject('step', [step], `is larger than the range from ${start} to ${end}, and has no effect.`);
    if (logarithmic && !logarithmFits)
      checks.reject(
        'logarithmic',
        [true],
        `has no effect from ${start} to ${end}: both limits must be above 0, or both below.`,
      );
  }

  describe(index: number): Description {
    const { value, beyond } = this.list[index];
    const text = this.textOf(beyond ?? value);
    const attributes = {
      'aria-valuemin': this.scale.low,
      'aria-valuemax': this.scale.high,
      'aria-valuenow': value,
      'aria-valuetext': text === String(value) ? undefined : text,
      'aria-orientation': this.#tools.turn % 2 ? 'vertical' : undefined,
    };
    return { role: 'slider', focus: 'tab', attributes };
  }

  /** Calls back for each tick along a length, leaving out minor ones that would run together. */
  eachTick(length: number, visit: (share: number, major: boolean) => void): void {
    const { major } = this.ticks;
    const minor = length / (major * this.ticks.minor) < 2 ? 1 : this.ticks.minor;
    for (let tick = 0; major && tick <= major * minor; tick++)
      visit(tick / (major * minor), tick % minor === 0);
  }

  get #tickStops(): number {
    const { major, minor, snap } = this.ticks;
    return snap ? major * minor : 0;
  }

  /** Along a turned track, an arrow moves the thumb its own way. Across it, Right and Up lead to the end. */
  #wayOf({ x, y }: Point): number {
    const turn = this.followsTurn ? this.#tools.turn : 0;
    return x * COSINES[turn] + y * SINES[turn] || x - y;
  }
}
