import {
  type ControlTools,
  type Fitting,
  type Font,
  type Hooks,
  type KeyInput,
  LineEditor,
  toolsOf,
} from '../../../control-api.js';
import type { Rectangle } from '../../../support/geometry.js';
import { NO_PART } from '../../../support/input.js';
import { NumberEntry } from './number-entry.js';

const GAP = 4;
const STARTS_NUMBER = /^[\d.,-]$/;

/** The control that some boxes belong to. */
export interface BoxesOwner {
  readonly isEnabled: boolean;
}

/** Hears that the user has changed the number in a box. */
export type BoxListener = (event: Event | undefined, final: boolean, index: number) => void;

/** The usual height of a box. */
export function boxHeight(font: Font): number {
  return Math.max(24, Math.ceil(font.lineHeight) + 10);
}

/** An area cut into boxes of equal width. */
export function sideBySide(area: Rectangle, count: number): Rectangle[] {
  const edge = (index: number): number => Math.round(area.x + (index * (area.w + GAP)) / count);
  return Array.from({ length: count }, (_, index) => ({
    ...area,
    x: edge(index),
    w: Math.max(0, edge(index + 1) - edge(index) - GAP),
  }));
}

/** Small number boxes inside one control, such as the three of a vector or the one beside a slider. */
export class NumberBoxes {
  readonly entries: NumberEntry[] = [];
  /** What screen readers add to the control's name for each. */
  names: readonly string[] = [];
  /** Whether they only repeat what the control itself tells screen readers, and so are no Tab stops. */
  areExtras = false;

  readonly #tools: ControlTools;
  readonly #owner: BoxesOwner;
  readonly #onPick: BoxListener;
  readonly #fittings: Fitting[] = [];
  /** The box that is about to get the keyboard. */
  #wanted?: Fitting;
  /** The part of the control that the keyboard came from. */
  #cameFrom = NO_PART;

  constructor(owner: BoxesOwner, onPick: BoxListener) {
    this.#tools = toolsOf(owner);
    this.#owner = owner;
    this.#onPick = onPick;
  }

  get isEditing(): boolean {
    return this.entries.some(({ isEditing }) => isEditing);
  }

  /** Whether one is held, or has the keyboard. */
  get isActive(): boolean {
    return this.#fittings.some(({ tools }) => tools.pointers || tools.focusedPart !== NO_PART);
  }

  /** Makes boxes until there are this many. Returns that many entries. */
  provide(count: number): NumberEntry[] {
    while (this.entries.length < count) this.#add();
    return this.entries.slice(0, count);
  }

  /** Shows a box in each area, and hides any others. Call it in `onLayout`. */
  place(areas: readonly Rectangle[]): void {
    this.#fittings.forEach((fitting, index) => {
      fitting.visible = index < areas.length;
      fitting.enabled = this.#owner.isEnabled;
      fitting.tools.place(areas[index] ?? {});
    });
  }

  /** Starts typing in a box, if a key that the control has got asks for that: Enter, or the start of a number. */
  typeFor({ key, shortcut, repeat, event }: KeyInput, index: number): boolean {
    if (shortcut || (key !== 'Enter' && !STARTS_NUMBER.test(key))) return false;
    if (!repeat && this.type(index) && key !== 'Enter')
      this.entries[index].text.edit({ text: key, anchor: 1, head: 1 }, event);
    return true;
  }

  /** Gives a box the keyboard, which goes back to the control afterwards. */
  type(index: number): boolean {
    const cameFrom = this.#tools.focusedPart;
    const fitting = (this.#wanted = this.#fittings[index]);
    const hasFocus = fitting.tools.focus('code');
    this.#wanted = undefined;
    this.#cameFrom = cameFrom;
    return hasFocus;
  }

  #add(): void {
    const index = this.entries.length;
    const hooks: Hooks = {
      paint: (painter) => entry.paint(painter),
      cursorFor: () => entry.cursorFor(),
      onPress: (gesture) => entry.onPress(gesture),
      onDrag: (gesture) => entry.onDrag(gesture),
      onRelease: (gesture) => {
        this.#wanted = fitting;
        entry.onRelease(gesture);
        this.#wanted = undefined;
      },
      onKeyDown: (input) => entry.onKeyDown(input),
      onNativeInput: (state, event) => entry.text.edit(state, event),
      onFocus: (cause) => editor.focus(cause),
      onBlur: () => {
        this.#cameFrom = NO_PART;
        entry.text.blur();
      },
      describe: () =>
        !this.areExtras ||
        fitting === this.#wanted ||
        fitting.tools.pointers ||
        fitting.tools.focusedPart !== NO_PART
          ? { ...entry.describe(), partName: this.names[index], focus: this.areExtras ? 'code' : 'tab' }
          : [],
    };
    const fitting: Fitting = this.#tools.addFitting(hooks);
    const entry: NumberEntry = new NumberEntry(fitting.tools, {
      report: (event, final) => this.#onPick(event, final, index),
      leave: () =>
        this.#cameFrom === NO_PART ? this.#tools.leave() : this.#tools.focus('code', this.#cameFrom),
    });
    entry.isCompact = entry.text.followsKeys = true;
    const editor = fitting.tools.part(LineEditor);
    editor.padding = 5;
    this.#fittings.push(fitting);
    this.entries.push(entry);
  }
}
