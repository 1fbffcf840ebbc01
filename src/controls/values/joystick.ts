import {
  type ControlKind,
  type ControlOwner,
  CvsControl,
  type Description,
  GameInput,
  type Gesture,
  type KeyInput,
  type Painter,
  type PlainValue,
  toolsOf,
} from '../../control-api.js';
import { contains, FULL_TURN, type Point, polar, type Rectangle } from '../../support/geometry.js';
import { ARROWS, NO_PART } from '../../support/input.js';
import { numbersLike, readNumbers } from '../shared/coordinates.js';
import { type JoystickMode, type JoystickReading, readJoystick, speakJoystick } from './joystick-reading.js';
import { type JoystickKeys, type JoystickPad, KEY_SETS, pushOfKeys, pushOfPad } from './joystick-sources.js';

const CENTRE: Readonly<Point> = { x: 0, y: 0 };
/** Full travel, as a share of the control's smaller side. */
const TRAVEL = 0.4;
const SPRING_TIME = 120;
const NUDGE = 0.1;
/** How thick the track of a joystick with one axis is, as a share of its length. */
const TRACK = 0.4;

/**
 * A thumb stick that springs back to the centre. It fires as it moves and on release; read
 * {@link state} in `draw()` for as long as it is held. When it has the keyboard, the arrow keys push it.
 * If a finger, keys and a gamepad push it at once, their pushes add up.
 *
 * @example
 * ```js
 * const stick = gui.joystick('move', 10, 10, 120, 120).mode('X8');
 * // in draw():
 * circle(300 + 100 * stick.state.x, 150 + 100 * stick.state.y, 30);
 * ```
 */
export class CvsJoystick extends CvsControl<JoystickReading> {
  static override readonly kind: ControlKind = {
    type: 'Joystick',
    size: [40, 40],
    transparent: true,
    row: { height: 4, settings: { thumbSize: 11 } },
  };

  readonly #tools = toolsOf(this);
  #mode: JoystickMode = 'X0';
  #deadZone = 0.125;
  #sticky = false;
  #axis?: 'x' | 'y';
  #thumbRadius?: number;
  /** Where it is pushed, as a share of full travel. */
  #push: Point = CENTRE;
  /** Where the thumb is drawn while it springs back. */
  #springing?: Point;
  /** Where a pointer holds it. */
  #hand?: Point;
  readonly #heldArrows = new Set<string>();
  readonly #game = new GameInput(this.#tools);
  #keys?: JoystickKeys;
  #pad?: JoystickPad;
  #floatsIn?: Rectangle;
  /** The way that keys or a gamepad last nudged a sticky one. */
  #nudged = '';

  /** Sketches use `gui.joystick()` instead. */
  constructor(gui: ControlOwner, id: string, x?: number, y?: number, w?: number, h?: number) {
    super(gui, id, x, y, w, h);
    this.#game.resumes = true;
    this.#game.onChange = (cancelled, event) => {
      if (this.#sticky) this.#nudgeFromAfar(event);
      else this.#settle(cancelled, event);
    };
  }

  /** Where it is pushed now, with the same fields as its action info. */
  get state(): JoystickReading {
    return this.#read(!this.isActive);
  }

  override get isActive(): boolean {
    return super.isActive || this.#heldArrows.size > 0;
  }

  /** Where it is pushed, from −1 to 1 each way. */
  value(): Point;
  /**
   * Pushes a sticky one, without firing. Any other stays at its centre.
   *
   * @param push `{ x, y }` or `[x, y]`.
   */
  value(push: Point | readonly number[]): this;
  value(push?: Point | readonly number[]): Point | this {
    if (push === undefined) return { x: +this.state.x.toFixed(9), y: +this.state.y.toFixed(9) };
    const { checks } = this.#tools;
    if (!this.#sticky) checks.refuse('value', 'it springs back; call sticky(true) first');
    else if (!this.setValue(push)) checks.reject('value', [push], 'needs a push, such as { x: 1, y: 0 }.');
    return this;
  }

  /** The only axis that it moves along, if it has just one. */
  axis(): 'x' | 'y' | undefined;
  /**
   * Makes it move along one axis only, as for a paddle.
   *
   * @param axis `'x'` for left and right, `'y'` for up and down, or `null` for both.
   */
  axis(axis: 'x' | 'y' | null): this;
  axis(axis?: 'x' | 'y' | null): 'x' | 'y' | undefined | this {
    if (axis === undefined) return this.#axis;
    this.#axis = this.#chosen('axis', axis, ['x', 'y'], this.#axis);
    if (this.#push !== CENTRE) this.#push = this.#limited(this.#push.x, this.#push.y);
    return this.invalidateBuffer();
  }

  /** The mode. */
  mode(): JoystickMode;
  /** Lets it move freely (`'X0'`), or snaps it to four or eight directions. */
  mode(mode: JoystickMode): this;
  mode(mode?: JoystickMode): JoystickMode | this {
    if (mode === undefined) return this.#mode;
    this.#mode = this.#tools.checks.choice<JoystickMode>('mode', mode, ['X0', 'X4', 'X8']) ?? this.#mode;
    return this.invalidateBuffer();
  }

  /** The thumb's radius. */
  thumbSize(): number;
  /** Sets the thumb's radius, which is never less than 6. */
  thumbSize(radius: number): this;
  thumbSize(radius?: number): number | this {
    if (radius === undefined) return Math.max(6, this.#thumbRadius ?? 0.075 * this.#side);
    if (this.#tools.checks.number('thumbSize', radius, 0)) this.#thumbRadius = radius;
    return this.invalidateBuffer();
  }

  /** The dead zone, as a fraction of full travel. */
  deadZone(): number;
  /** Sets how much of the travel round the centre counts as not pushed. It starts at 0.125. */
  deadZone(fraction: number): this;
  deadZone(fraction?: number): number | this {
    if (fraction === undefined) return this.#deadZone;
    if (this.#tools.checks.number('deadZone', fraction, 0, 0.99)) this.#deadZone = fraction;
    return this.invalidateBuffer();
  }

  /** Whether it stays where it is released. */
  sticky(): boolean;
  /** Makes it stay where it is released. The arrow keys then nudge it, and Home centres it. */
  sticky(flag: boolean): this;
  sticky(flag?: boolean): boolean | this {
    if (flag === undefined) return this.#sticky;
    if (this.#tools.checks.flag('sticky', flag)) this.#sticky = !!flag;
    if (!this.#sticky && !this.isActive) this.#springBack();
    return this;
  }

  /** The keys that push it without the focus, if any do. */
  keys(): JoystickKeys | undefined;
  /** Lets keys push it without the focus, except while the user types. `null` stops that. */
  keys(keys: JoystickKeys | null): this;
  keys(keys?: JoystickKeys | null): JoystickKeys | undefined | this {
    if (keys === undefined) return this.#keys;
    this.#keys = this.#chosen('keys', keys, ['arrows', 'wasd', 'both'], this.#keys);
    this.#game.useKeys(this.#keys ? KEY_SETS[this.#keys] : []);
    return this;
  }

  /** The part of a gamepad that pushes it, if one does. */
  gamepad(): JoystickPad | undefined;
  /** Lets a stick or the cross of a standard gamepad push it. `pad` is 0 for the first player. `null` stops that. */
  gamepad(part: JoystickPad | null, pad?: number): this;
  gamepad(given?: JoystickPad | null, pad = 0): JoystickPad | undefined | this {
    if (given === undefined) return this.#pad;
    const part = this.#chosen('gamepad', given, ['left', 'right', 'dpad'], this.#pad);
    if (this.#game.usePad(pad, part && ((gamepad) => pushOfPad(gamepad, part, this.#deadZone))))
      this.#pad = part;
    return this;
  }

  /** The area in which it comes to a finger, if there is one. */
  floating(): Rectangle | undefined;
  /** Makes it come to a finger that lands on no control in an area of the canvas, and go home after. `null` stops that. */
  floating(area: Rectangle | null): this;
  floating(area?: Rectangle | null): Rectangle | undefined | this {
    if (area === undefined) return this.#floatsIn && { ...this.#floatsIn };
    const tools = this.#tools;
    const [x, y, w, h] = (area && readNumbers(area, ['x', 'y', 'w', 'h'])) || [];
    if (area !== null && !(w >= 0 && h >= 0)) {
      tools.checks.reject(
        'floating',
        [area],
        'needs an area, such as { x: 0, y: 0, w: width / 2, h: height }.',
      );
      return this;
    }
    const floatsIn = (this.#floatsIn = area ? { x, y, w, h } : undefined);
    tools.catchFingers(
      floatsIn &&
        ((point, fromMiddle) => {
          const isTaken = contains(floatsIn, point.x, point.y);
          if (isTaken) tools.displace(fromMiddle.x, fromMiddle.y);
          return isTaken;
        }),
    );
    return this;
  }

  /** Only a sticky one has a value to keep. @internal */
  protected override isUnsaved(): boolean {
    return !this.#sticky;
  }

  /** @internal */
  protected override getValue(): PlainValue {
    const { x, y } = this.state;
    return { x: +x.toFixed(9), y: +y.toFixed(9) };
  }

  /** @internal */
  protected override getValueLike(current: unknown): unknown {
    return numbersLike(current, ['x', 'y'], [this.state.x, this.state.y]);
  }

  /** @internal */
  protected override setValue(value: unknown): boolean {
    const pair = readNumbers(value, ['x', 'y']);
    if (pair && this.#sticky) this.#setReading(this.#limited(pair[0], pair[1]));
    return !!pair;
  }

  /** @internal */
  protected override reportValue(): void {
    this.fire(this.state);
  }

  /** @internal */
  protected override partAt(x: number, y: number): number {
    return this.#axis || Math.hypot(x - this.w / 2, y - this.h / 2) <= this.#side / 2 ? 0 : NO_PART;
  }

  /** @internal */
  protected override cursorFor(part: number, pressed: boolean): string {
    return pressed ? 'grabbing' : 'grab';
  }

  /** @internal */
  protected override onPress(gesture: Gesture): void {
    const wasDead = this.state.dead;
    this.#heldArrows.clear();
    this.#follow(gesture);
    if (!wasDead || !this.state.dead) this.fire(this.state, gesture.event);
  }

  /** @internal */
  protected override onDrag(gesture: Gesture): void {
    this.#follow(gesture);
    this.fire(this.state, gesture.event);
  }

  /** @internal */
  protected override onRelease({ cancelled, event }: Gesture): void {
    this.#hand = undefined;
    this.#tools.displace(0, 0);
    if (this.#sticky) this.#letGo(cancelled, event);
    else this.#settle(cancelled, event);
  }

  /** @internal */
  protected override onKeyDown({ key, shortcut, event }: KeyInput): boolean {
    const arrow = ARROWS[key];
    if (shortcut || !(arrow || (this.#sticky && key === 'Home'))) return false;
    // With keys of its own, it takes the arrows in the same way with the focus as without.
    if (this.#game.codes.includes(key)) return false;
    if (this.#tools.pointers) return true;
    if (this.#sticky) this.#nudge(arrow, event);
    else if (!this.#heldArrows.has(key)) {
      this.#heldArrows.add(key);
      this.#settle(false, event);
    }
    return true;
  }

  /** @internal */
  protected override onKeyUp({ key, event }: KeyInput): void {
    if (this.#heldArrows.delete(key)) this.#settle(false, event);
  }

  /** @internal */
  protected override onBlur(): void {
    if (!this.#heldArrows.size) return;
    this.#heldArrows.clear();
    this.#settle(true);
  }

  /** @internal */
  protected override paint(painter: Painter): void {
    const { colors } = painter;
    const [x, y, side] = [this.w / 2, this.h / 2, this.#side];
    const engaged = this.over || this.isActive;
    const { dead, angle, dir } = this.state;
    this.#tools.paintBackground(painter);
    const dial = {
      fill: colors.well,
      edge: engaged ? colors.accentStrong : colors.edge,
      edgeWidth: engaged ? 2 : 1,
    };
    if (this.#axis) {
      const thickness = Math.min(this.w, this.h, side * TRACK);
      const [w, h] = this.#axis === 'x' ? [side, thickness] : [thickness, side];
      painter.box({ x: x - w / 2, y: y - h / 2, w, h }, thickness / 2, dial);
    } else {
      painter.circle(x, y, side / 2, dial);
      painter.circle(x, y, side * 0.29, { fill: colors.shade, edge: colors.rule });
    }
    painter.circle(x, y, side * TRAVEL * this.#deadZone, { fill: colors.rule });

    const at = (turn: number, reach: number): [number, number] => polar(x, y, turn, reach);
    const mode = this.#axis ? 'X4' : this.#mode;
    const marks = { X0: 24, X4: 4, X8: 8 }[mode];
    for (let mark = +(this.#axis === 'y'); mark < marks; mark += this.#axis ? 2 : 1) {
      const turn = (mark * FULL_TURN) / marks;
      const lit = dir === (mark * 8) / marks;
      if (mode === 'X0')
        painter.circle(...at(turn, side * TRAVEL), Math.max(0.6, side / 130), { fill: colors.edge });
      else {
        const chevron = [
          ...at(turn - 0.12, side * 0.375),
          ...at(turn, side * 0.42),
          ...at(turn + 0.12, side * 0.375),
        ];
        painter.line(chevron, lit ? colors.accentStrong : colors.edge, Math.max(1, side / (lit ? 45 : 70)));
      }
    }

    const radius = this.thumbSize();
    const push = this.#springing ?? this.#push;
    const turn = dead ? Math.atan2(push.y, push.x) : angle;
    // A large thumb travels less far, so that it stays on the dial.
    const thumb = at(
      turn,
      Math.hypot(push.x, push.y) * Math.max(0, Math.min(side * TRAVEL, side / 2 - radius - 1)),
    );
    painter.line([x, y, ...thumb], colors.edge, Math.max(2, radius * 0.4));
    painter.circle(...thumb, radius, { fill: engaged ? colors.accentStrong : colors.accent });
    painter.circle(...thumb, radius * (this.isActive ? 0.3 : 0.55), {
      edge: colors.onAccent,
      edgeWidth: this.isActive ? radius : 1,
    });
  }

  /** @internal */
  protected override describe(): Description {
    const { state } = this;
    return {
      role: 'slider',
      focus: 'tab',
      attributes: {
        'aria-roledescription': 'joystick',
        'aria-valuenow': Math.round(state.mag * 100),
        'aria-valuetext': speakJoystick(state),
      },
    };
  }

  get #side(): number {
    return this.#axis ? { x: this.w, y: this.h }[this.#axis] : Math.min(this.w, this.h);
  }

  /** A push that is kept to its axis, and to full travel. */
  #limited(across: number, down: number): Point {
    const [x, y] = [this.#axis === 'y' ? 0 : across, this.#axis === 'x' ? 0 : down];
    const reach = Math.max(1, Math.hypot(x, y));
    return { x: x / reach, y: y / reach };
  }

  #read(final: boolean, push = this.#push): JoystickReading {
    return readJoystick(push, this.#mode, this.#deadZone, final);
  }

  #moveTo(push: Point): void {
    this.#push = push;
    this.#springing = undefined;
    this.invalidateBuffer();
  }

  /** Pushes it so that it reads as a value, which lies beyond the dead zone. */
  #setReading({ x, y }: Point): void {
    const reach = Math.hypot(x, y);
    const scale = reach < 1e-6 ? 0 : this.#deadZone / reach + 1 - this.#deadZone;
    this.#moveTo({ x: x * scale, y: y * scale });
  }

  #follow({ x, y }: Point): void {
    const travel = Math.max(1, this.#side * TRAVEL);
    this.#hand = this.#limited((x - this.w / 2) / travel, (y - this.h / 2) / travel);
    this.#moveTo(this.#sticky ? this.#hand : this.#sum(this.#hand));
  }

  /** The pushes of the keys and the gamepad, added to another. */
  #sum({ x, y }: Point = CENTRE): Point {
    const keys = pushOfKeys([...this.#heldArrows, ...this.#game.down], this.#mode === 'X4' && !this.#axis);
    const [padX = 0, padY = 0] = this.#game.reading;
    return this.#limited(x + keys.x + padX, y + keys.y + padY);
  }

  /** Something has taken hold, moved or let go. Only the last to let go ends the push. */
  #settle(cancelled: boolean, event?: Event): void {
    if (!this.isActive) return this.#letGo(cancelled, event);
    this.#moveTo(this.#sum(this.#hand));
    this.fire(this.state, event);
  }

  /** With no way, it centres. Nudges count from the edge of the dead zone, so that the first one is felt. */
  #nudge(way: Point | undefined, event?: Event): void {
    const { x, y } = readJoystick(this.#push, 'X0', this.#deadZone, true);
    this.#setReading(way ? this.#limited(x + way.x * NUDGE, y + way.y * NUDGE) : CENTRE);
    this.#letGo(false, event);
  }

  #nudgeFromAfar(event?: Event): void {
    const sum = this.#sum();
    const [x, y] = [Math.round(sum.x), Math.round(sum.y)];
    if (`${x} ${y}` !== this.#nudged && (x || y) && !this.#hand) this.#nudge({ x, y }, event);
    this.#nudged = `${x} ${y}`;
  }

  /** The choice that a setter was given: none for `null`, and the one from before if it is unknown. */
  #chosen<Choice extends string>(
    method: string,
    given: unknown,
    choices: Choice[],
    before?: Choice,
  ): Choice | undefined {
    return given === null ? undefined : (this.#tools.checks.choice(method, given, choices) ?? before);
  }

  /** A release reports where the thumb was; a cancelled gesture reports the centre, so that nothing runs on. */
  #letGo(cancelled: boolean, event?: Event): void {
    const reading = this.#read(true, cancelled && !this.#sticky ? CENTRE : this.#push);
    if (!this.#sticky) this.#springBack();
    this.fire(reading, event);
  }

  #springBack(): void {
    const from = this.#push;
    const tools = this.#tools;
    if (from === CENTRE) return;
    this.#moveTo(CENTRE);
    if (tools.reducedMotion) return;
    const start = tools.now;
    const thumb = (this.#springing = { ...from });
    tools.animate((now) => {
      if (this.#springing !== thumb) return false;
      const left = Math.max(0, 1 - (now - start) / SPRING_TIME) ** 2;
      Object.assign(thumb, { x: from.x * left, y: from.y * left });
      this.invalidateBuffer();
      return left > 0;
    });
  }
}
