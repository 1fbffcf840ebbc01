import { CvsButton } from '../controls/buttons/button.js';
import { CvsScrollPanel } from '../controls/containers/scroll-panel.js';
import { CvsLabel } from '../controls/display/label.js';
import { CvsControl } from '../core/control/control.js';
import { preferredSizeOf } from '../core/control/grid-role.js';
import { type ControlOwner, toolsOf } from '../core/control/tools.js';
import type { KeyInput } from '../core/input/input.js';
import type { Painter } from '../core/paint/painter.js';
import type { Description } from '../core/tree/description.js';
import type { ControlKind } from '../core/tree/kind.js';
import { MAX_Z } from '../core/tree/stacking.js';
import { GameInput } from '../parts/game-input.js';
import { ScrollArea } from '../parts/scroll-area.js';
import { intersection, NOWHERE, type Rectangle, sameRectangle } from '../support/geometry.js';
import { ARROWS, COARSE_TARGET } from '../support/input.js';
import { mostOf } from '../support/lists.js';
import { clamp, wrap } from '../support/numbers.js';

const MARGIN = 12;
const PADDING = 18;
const GAP = 8;
/** Its least and greatest width, in text sizes. */
const WIDTHS = [16, 26];
const LEAST_TEXT_SIZE = 15;
const MOST_WAITING = 10;
const MOST_BUTTONS = 12;
/** No id that a sketch would choose. */
const ID = 'SketchGUI dialog';

/** A box of text and buttons, on a veil that takes every press. */
class CvsDialog extends CvsControl {
  static override readonly kind: ControlKind = { type: 'Dialog', z: MAX_Z / 2 };

  readonly #tools = toolsOf(this);
  readonly #text: string;
  readonly #window: CvsScrollPanel;
  readonly #label: CvsLabel;
  readonly #buttons: CvsButton[];
  readonly #onEnd: (choice?: string) => void;
  #box: Rectangle = NOWHERE;
  #sight: Rectangle = NOWHERE;
  #choice?: string;

  constructor(gui: ControlOwner, text: string, choices: string[], onEnd: (choice?: string) => void) {
    super(gui, ID);
    const { scene, node } = this.#tools;
    const size = Math.max(LEAST_TEXT_SIZE, scene.style.textSize);
    this.#text = text;
    this.#onEnd = onEnd;
    this.#window = new CvsScrollPanel(gui, `${ID} window`).transparent().label('Message').parent(this);
    this.#label = new CvsLabel(gui, `${ID} text`).text(text).wrap(true).textSize(size).transparent();
    this.#label.parent(this.#window);
    this.#buttons = choices.map((choice, index) =>
      new CvsButton(gui, `${ID} button ${index}`)
        .text(choice)
        .textSize(size)
        .parent(this)
        .setAction(() => this.#end(choice)),
    );
    this.#followPad();
    scene.pollers.add(this.#follow);
    scene.setModal({ node, onKey: (input) => this.#takeKey(input) });
    this.#follow();
  }

  protected override onRemove(): void {
    this.#tools.scene.pollers.delete(this.#follow);
    this.#onEnd(this.#choice);
  }

  protected override partAt(): number {
    return 0;
  }

  protected override cursorFor(): string {
    return 'default';
  }

  protected override onWheel(): boolean {
    return true;
  }

  protected override onLayout(): void {
    const sight = this.#sight;
    const label = toolsOf(this.#label);
    const { size, lineHeight } = label.font;
    const count = this.#buttons.length;
    const widest = mostOf(this.#buttons, (button) => preferredSizeOf(toolsOf(button).node)[0] + 2 * GAP);
    const wanted = Math.max(label.font.width(this.#text.slice(0, 200)), count * (widest + GAP));
    const w = Math.floor(
      Math.min(clamp(wanted, WIDTHS[0] * size, WIDTHS[1] * size), sight.w - 2 * (MARGIN + PADDING)),
    );
    // Buttons that do not fit side by side go in as many rows as they need.
    const rows = Math.ceil(count / Math.max(1, Math.floor((w + GAP) / (widest + GAP))));
    const columns = Math.ceil(count / rows);
    const pitch = GAP + Math.max(this.#tools.coarsePointer ? COARSE_TARGET : 34, Math.ceil(lineHeight) + 14);
    label.place({ x: ScrollArea.BAR_ROOM + 2, y: 2, w: Math.max(1, w - 4) });
    this.#label.shrink('h');
    const others = 2 * PADDING + GAP + rows * pitch;
    const textHeight = Math.max(0, Math.min(label.h + 6, sight.h - 2 * MARGIN - others));
    const h = textHeight + others;
    const x = Math.round(sight.x - this.x + (sight.w - w) / 2);
    const y = Math.round(sight.y - this.y + (sight.h - h) / 2);
    this.#box = { x: x - PADDING, y, w: w + 2 * PADDING, h };
    toolsOf(this.#window).place({
      x: x - ScrollArea.BAR_ROOM,
      y: y + PADDING,
      w: w + 2 * ScrollArea.BAR_ROOM + 2,
      h: textHeight,
    });
    this.#buttons.forEach((button, index) =>
      toolsOf(button).place({
        x: Math.round(x + ((index % columns) * (w + GAP)) / columns),
        y: y + PADDING + textHeight + 2 * GAP + Math.floor(index / columns) * pitch,
        w: Math.max(0, Math.floor((w + GAP) / columns - GAP)),
        h: pitch - GAP,
      }),
    );
  }

  protected override paint(painter: Painter): void {
    const { panel: fill, edge } = painter.colors;
    painter.box(painter.bounds, 0, { fill: '#000', opacity: 0.5 });
    painter.box(this.#box, Math.min(16, 2 * painter.corners[0]), { fill, edge });
  }

  protected override describe(): Description {
    return { role: 'dialog', text: this.#text, box: this.#box, attributes: { 'aria-modal': true } };
  }

  /** Stays in the middle of what the user can see, and takes the keyboard once it can. */
  readonly #follow = (): void => {
    const { scene, node } = this.#tools;
    const { room } = scene.tree;
    const seen = intersection(room, scene.view.screen?.safe ?? room);
    const sight = seen.w < room.w / 4 || seen.h < Math.min(room.h, 160) ? room : seen;
    node.place(room);
    if (!sameRectangle(sight, this.#sight)) node.invalidate();
    this.#sight = sight;
    this.#takeFocus?.();
  };

  #takeFocus?: () => void = () => {
    if (toolsOf(this.#buttons[0]).focus()) this.#takeFocus = undefined;
  };

  #takeKey({ key, shift, shortcut, repeat }: KeyInput): boolean {
    const arrow = ARROWS[key];
    const scroller = toolsOf(this.#window).part(ScrollArea);
    if (shortcut) return false;
    if (key === 'Escape') {
      if (!repeat) this.#end();
    } else if (scroller.scrolls && key !== ' ' && !arrow?.x && scroller.key(key)) return true;
    else if (arrow) this.#step(repeat ? 0 : arrow.x + arrow.y);
    else if (key === 'Tab') this.#step(shift ? -1 : 1);
    else if ((key === 'Enter' || key === ' ') && !this.#tools.holdsFocus) this.#step(0);
    else return false;
    return true;
  }

  /** The lower face button chooses, the right one escapes, and the stick or the cross moves. */
  #followPad(): void {
    const input = new GameInput(this.#tools);
    let before: readonly number[] | undefined;
    input.usePad(0, ({ buttons, axes }) => {
      const held = (index: number): number => +!!buttons[index]?.pressed;
      const tilt = Math.round(axes[0] || 0) + Math.round(axes[1] || 0);
      const reading = [held(0), held(1), Math.sign(tilt + held(13) + held(15) - held(12) - held(14))];
      // What is held as the dialog opens, such as a game's fire button, must be let go first.
      if (!before || !reading.some(Boolean)) before = reading;
      return reading;
    });
    input.onChange = () => {
      const [chooses, escapes, step] = input.reading.map((value, index) =>
        value === before?.[index] ? 0 : value,
      );
      before = input.reading;
      if (step) this.#step(step);
      else if (chooses) this.#end(this.#buttons[Math.max(0, this.#focused)].text());
      else if (escapes) this.#end();
    };
  }

  get #focused(): number {
    return this.#buttons.findIndex(({ isFocused }) => isFocused);
  }

  #step(step: number): void {
    const from = this.#focused;
    this.#buttons[from < 0 ? 0 : wrap(from + step, this.#buttons.length)].focus();
  }

  #end(choice?: string): void {
    this.#choice = choice;
    this.remove();
  }
}

interface Question {
  readonly text: string;
  readonly choices: string[];
  readonly answer: Promise<string | undefined>;
  readonly settle: (choice?: string) => void;
}

/** A GUI's dialogs. One shows at a time, and the others wait their turn. @internal */
export class Dialogs {
  readonly #gui: ControlOwner;
  readonly #questions: Question[] = [];
  #giveFocusBack?: () => void;

  constructor(gui: ControlOwner) {
    this.#gui = gui;
  }

  ask(given: unknown, buttons: unknown): Promise<string | undefined> {
    const { checks, scene } = this.#gui;
    const refuse = (problem: string): false => checks.reject('dialog', [given], problem, problem);
    const list = [buttons].flat();
    const areUsable =
      list.length > 0 &&
      list.length <= MOST_BUTTONS &&
      list.every((choice) => (typeof choice === 'string' && choice) || typeof choice === 'number');
    if (!areUsable) refuse(`needs a list of 1 to ${MOST_BUTTONS} texts for its buttons. It shows "OK".`);
    const [text, choices] = [
      String(checks.text('dialog', given) ? given : ''),
      areUsable ? list.map(String) : ['OK'],
    ];
    const same = this.#questions.find((open) => open.text === text && `${open.choices}` === `${choices}`);
    if (same || this.#questions.length >= MOST_WAITING) {
      refuse('came while a dialog was still open. Call it once, not in every frame.');
      return same?.answer ?? Promise.resolve(undefined);
    }
    if (scene.isRemoved) {
      refuse('came after the GUI was removed.');
      return Promise.resolve(undefined);
    }
    if (!scene.visible || !scene.enabled) refuse('cannot be answered until the GUI is shown and enabled.');
    let settle!: Question['settle'];
    const answer = new Promise<string | undefined>((resolve) => (settle = resolve));
    if (this.#questions.push({ text, choices, answer, settle }) === 1) this.#showNext();
    return answer;
  }

  #showNext(): void {
    const { scene } = this.#gui;
    if (scene.isRemoved) for (const { settle } of this.#questions.splice(0)) settle();
    const [question] = this.#questions;
    if (!question) {
      scene.setModal(undefined);
      this.#giveFocusBack?.();
      this.#giveFocusBack = undefined;
      return;
    }
    this.#giveFocusBack ??= scene.focus.borrow();
    new CvsDialog(this.#gui, question.text, question.choices, (choice) => {
      this.#questions.shift()?.settle(choice);
      this.#showNext();
    });
  }
}
