import { CvsButton } from '../../controls/buttons/button.js';
import { CvsScrollPanel } from '../../controls/containers/scroll-panel.js';
import { CvsLabel } from '../../controls/display/label.js';
import { CvsControl } from '../../core/control/control.js';
import { type ControlOwner, toolsOf } from '../../core/control/tools.js';
import type { InputAction } from '../../core/input/actions.js';
import type { KeyInput } from '../../core/input/input.js';
import type { Painter } from '../../core/paint/painter.js';
import type { Description } from '../../core/tree/description.js';
import type { ControlKind } from '../../core/tree/kind.js';
import { DIALOG_Z } from '../../core/tree/stacking.js';
import { InputScope } from '../../parts/input-scope.js';
import { ScrollArea } from '../../parts/scroll-area.js';
import { intersection, NOWHERE, type Rectangle, sameRectangle } from '../../support/geometry.js';
import { ARROWS, COARSE_TARGET } from '../../support/input.js';
import { mostOf } from '../../support/lists.js';
import { clamp, wrap } from '../../support/numbers.js';
import { shortened } from '../../text/shortened.js';

const MARGIN = 12;
const PADDING = 18;
const GAP = 8;
/** Its least and greatest width, in text sizes. */
const WIDTHS = [16, 26];
/** A press this soon after the same key worked a game's control is taken to be part of the game. */
const RAPID_FIRE_TIME = 350;
/** On a canvas with a side shorter than this, the gaps shrink so that the words need not. */
const FULL_GAPS_SIDE = 240;
const LEAST_TEXT_SIZE = 15;
const LEAST_BUTTON_TEXT = 11;
/** An id that no sketch would choose. */
const ID = 'SketchGUI dialog';

/** A box of text and buttons, on a dark background that blocks presses on other controls. @internal */
export class CvsDialog extends CvsControl {
  static override readonly kind: ControlKind = { type: 'Dialog', z: DIALOG_Z };

  readonly #tools = toolsOf(this);
  readonly #scope = new InputScope(this.#tools, 'dialog', {
    onKey: (input, action) => this.#takeKey(input, action),
    onBack: () => this.#end(),
  });
  readonly #text: string;
  readonly #textPanel: CvsScrollPanel;
  readonly #label: CvsLabel;
  readonly #buttons: CvsButton[];
  readonly #onEnd: (choice?: string) => void;
  #box: Rectangle = NOWHERE;
  #visibleArea: Rectangle = NOWHERE;
  #choice?: string;

  constructor(gui: ControlOwner, text: string, choices: string[], onEnd: (choice?: string) => void) {
    super(gui, ID);
    const { scene } = this.#tools;
    const size = Math.max(LEAST_TEXT_SIZE, scene.style.textSize);
    this.#text = text;
    this.#onEnd = onEnd;
    this.#textPanel = new CvsScrollPanel(gui, `${ID} window`).transparent().label('Message').parent(this);
    this.#label = new CvsLabel(gui, `${ID} text`).text(text).wrap(true).textSize(size).transparent();
    this.#label.parent(this.#textPanel);
    this.#buttons = choices.map((choice, index) =>
      new CvsButton(gui, `${ID} button ${index}`)
        .label(choice)
        .parent(this)
        .setAction(() => this.#end(choice)),
    );
    scene.pollers.add(this.#stayInView);
    this.#scope.open();
    this.#stayInView();
  }

  protected override onRemove(): void {
    this.#tools.scene.pollers.delete(this.#stayInView);
    this.#scope.close();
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
    const visibleArea = this.#visibleArea;
    const label = toolsOf(this.#label);
    const gapScale = clamp(Math.min(visibleArea.w, visibleArea.h) / FULL_GAPS_SIDE, 0.25, 1);
    const [margin, padding, gap] = [MARGIN, PADDING, GAP].map((length) => Math.round(length * gapScale));
    const { size, lineHeight } = label.font;
    const count = this.#buttons.length;
    const widest = 2 * gap + mostOf(this.#buttons, (button) => label.font.width(button.label()) + 16);
    const wanted = Math.max(label.font.width(this.#text.slice(0, 200)), count * (widest + gap));
    const w = Math.floor(
      Math.min(clamp(wanted, WIDTHS[0] * size, WIDTHS[1] * size), visibleArea.w - 2 * (margin + padding)),
    );
    const rowHeight =
      gap +
      Math.ceil(
        Math.max(gapScale * (this.#tools.coarsePointer ? COARSE_TARGET : 34), lineHeight + 14 * gapScale),
      );
    const room = visibleArea.h - 2 * (margin + padding) - gap;
    // Buttons that do not fit side by side go in more rows, as long as that leaves two lines for the text.
    const rowsWanted = Math.ceil(count / Math.max(1, Math.floor((w + gap) / (widest + gap))));
    const columns = Math.ceil(count / clamp(Math.floor((room - 2 * lineHeight) / rowHeight), 1, rowsWanted));
    const buttonsHeight = Math.ceil(count / columns) * rowHeight;
    const buttonWidth = Math.max(0, Math.floor((w + gap) / columns - gap));
    label.place({ y: 2, w: Math.max(1, w - ScrollArea.BAR_ROOM), x: 1 + ScrollArea.BAR_ROOM / 2 });
    this.#label.shrink('h');
    const textHeight = clamp(room - buttonsHeight, 0, label.h + 6);
    const h = textHeight + buttonsHeight + 2 * padding + gap;
    const x = Math.round(visibleArea.x - this.x + (visibleArea.w - w) / 2);
    const y = Math.round(visibleArea.y - this.y + (visibleArea.h - h) / 2);
    this.#box = { x: x - padding, y, w: w + 2 * padding, h };
    toolsOf(this.#textPanel).place({ x, y: y + padding, w: w + ScrollArea.BAR_ROOM - 2, h: textHeight });
    const buttonSize = clamp((size * (buttonWidth - 16)) / (widest - 2 * gap - 16), LEAST_BUTTON_TEXT, size);
    this.#buttons.forEach((button, index) => {
      const tools = toolsOf(button.textSize(buttonSize));
      button.text(shortened(button.label(), tools.font, buttonWidth - 12));
      tools.place({
        x: Math.round(x + ((index % columns) * (w + gap)) / columns),
        y: y + padding + textHeight + 2 * gap + Math.floor(index / columns) * rowHeight,
        w: buttonWidth,
        h: rowHeight - gap,
      });
    });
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
  readonly #stayInView = (): void => {
    const { scene, node } = this.#tools;
    const { room } = scene.tree;
    const seen = intersection(room, scene.view.screen?.safe ?? room);
    const visibleArea = seen.w < room.w / 4 || seen.h < Math.min(room.h, 160) ? room : seen;
    node.place(room);
    if (!sameRectangle(visibleArea, this.#visibleArea)) node.invalidate();
    this.#visibleArea = visibleArea;
    this.#takeFocus?.();
  };

  #takeFocus?: () => void = () => {
    if (this.#tools.scene.view.whereIsUser?.() === 'other page') return;
    if (this.#tools.holdsFocus || toolsOf(this.#buttons[0]).focus()) this.#takeFocus = undefined;
  };

  #takeKey({ key, shift, shortcut, repeat, pad, event }: KeyInput, action?: InputAction): boolean {
    const arrow = ARROWS[key];
    const scroller = toolsOf(this.#textPanel).part(ScrollArea);
    const answers = action === 'accept' || (pad && action === 'back');
    if (shortcut) return false;
    if (answers && this.#isStillPlaying(pad ? 'pad' : (event as KeyboardEvent).code)) return true;
    if (!pad && scroller.scrolls && !arrow?.x && scroller.key(key)) return true;
    if (arrow) this.#moveFocus(repeat ? 0 : arrow.x + arrow.y);
    else if (key === 'Tab') this.#moveFocus(shift ? -1 : 1);
    else if (action === 'accept' && !this.#tools.holdsFocus) {
      this.#moveFocus(0);
      return !pad;
    } else return false;
    return true;
  }

  /** A player who keeps tapping the fire key must not answer before they have seen the question. */
  #isStillPlaying(code: string): boolean {
    const { scene, now } = this.#tools;
    const isPlaying = now - (scene.playedAt.get(code) ?? -Infinity) < RAPID_FIRE_TIME;
    if (isPlaying) scene.playedAt.set(code, now);
    return isPlaying;
  }

  get #focusedIndex(): number {
    return this.#buttons.findIndex(({ isFocused }) => isFocused);
  }

  #moveFocus(step: number): void {
    const from = this.#focusedIndex;
    this.#buttons[from < 0 ? 0 : wrap(from + step, this.#buttons.length)].focus();
  }

  #end(choice?: string): void {
    this.#choice = choice;
    this.remove();
  }
}
