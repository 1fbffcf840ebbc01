// The strip of fields and buttons for finding and replacing.
import {
  type ControlKind,
  type ControlOwner,
  CvsButton,
  CvsControl,
  CvsTextField,
  type Description,
  type KeyInput,
  LineEditor,
  type Painter,
  toolsOf,
} from '../../index.js';
import { COARSE_TARGET } from '../../support/input.js';
import { sumOf } from '../../support/lists.js';
import { clamp } from '../../support/numbers.js';
import type { Search } from './search.js';

/** What the bar asks of its editor. */
export interface FindActions {
  /** The query or an option has changed. */
  refine(): void;
  step(forward: boolean): void;
  replace(event?: Event): void;
  replaceAll(event?: Event): void;
  close(): void;
  /** Offers a key that the bar has no use for. Returns whether it was taken. */
  offer(input: KeyInput, isInField: boolean): boolean;
}

const GAP = 4;
const ROW_HEIGHT = 24;
const TEXT_SIZE = 12;
const MAX_QUERY_LENGTH = 1000;
/** Lines through points, measured from a button's middle. */
const SIGNS: Record<string, number[][] | undefined> = {
  'Previous match': [[-4, 2, 0, -2, 4, 2]],
  'Next match': [[-4, -2, 0, 2, 4, -2]],
  Close: [
    [-3.5, -3.5, 3.5, 3.5],
    [-3.5, 3.5, 3.5, -3.5],
  ],
};

/** What a button says, and what it says where there is little room. */
const TEXTS: Record<string, string[] | undefined> = {
  'Whole word': ['Word', 'W'],
  Replace: ['Replace', 'One'],
};

let bars = 0;

class FindField extends CvsTextField {
  /** A few words at its right. */
  note = '';
  takeKey?: (input: KeyInput) => boolean;
  readonly #tools = toolsOf(this);

  constructor(gui: ControlOwner, id: string) {
    super(gui, id);
    this.#tools.part(LineEditor).reserved = () =>
      this.#showsNote ? this.#tools.font.width(this.note) + GAP : 0;
  }

  protected override isUnsaved(): boolean {
    return true;
  }

  protected override onKeyDown(input: KeyInput): boolean {
    return this.takeKey?.(input) ?? false;
  }

  protected override paint(painter: Painter): void {
    const { font, bounds, colors } = painter;
    const line = this.#tools.part(LineEditor);
    line.paintBox(painter);
    if (this.#showsNote)
      painter.text(this.note, font, bounds.w - font.width(this.note) - 7, bounds.h / 2, colors.textMuted);
    line.paint(painter);
  }

  get #showsNote(): boolean {
    return !!this.note && this.#tools.font.width(this.note) < this.w - 40;
  }
}

class FindButton extends CvsButton {
  /** It is there for a button that stays down. */
  isOn?: boolean;
  takeKey?: (input: KeyInput) => boolean;
  readonly #tools = toolsOf(this);

  protected override onKeyDown(input: KeyInput): boolean {
    return this.takeKey?.(input) ?? false;
  }

  protected override paint(painter: Painter): void {
    const { bounds, colors, corners, font } = painter;
    const { looksPressed, hoveredPart } = this.#tools;
    const color = this.isOn ? colors.onAccent : colors.text;
    const [x, y] = [bounds.w / 2, bounds.h / 2];
    const plainFill = looksPressed ? colors.facePressed : hoveredPart < 0 ? colors.face : colors.faceHover;
    painter.box(bounds, corners, {
      fill: this.isOn ? colors.accentStrong : plainFill,
      edge: hoveredPart < 0 && !this.isOn ? colors.edge : colors.accentStrong,
    });
    for (const line of SIGNS[this.label()] ?? [])
      painter.line(
        line.map((distance, index) => distance + (index % 2 ? y : x)),
        color,
        1.5,
      );
    painter.text(this.text(), font, x - font.width(this.text()) / 2, y, color);
  }

  protected override describe(): Description {
    return { role: 'button', focus: 'tab', attributes: { 'aria-pressed': this.isOn } };
  }
}

/** @internal */
export class FindBar extends CvsControl {
  static override readonly kind: ControlKind = { type: 'FindBar' };

  readonly #tools = toolsOf(this);
  readonly #actions: FindActions;
  readonly #query: FindField;
  readonly #rows: [FindField, ...FindButton[]][];

  constructor(gui: ControlOwner, search: Search, actions: FindActions) {
    // No id that a sketch would choose.
    super(gui, `SketchGUI find ${++bars}`);
    this.#actions = actions;
    const field = (name: string, text: string, onEnter: (input: KeyInput) => void): FindField => {
      const made = new FindField(gui, `${this.id} ${name} field`).label(name).placeholder(name).text(text);
      made.takeKey = (input) =>
        input.key === 'Enter' && !input.shortcut ? (onEnter(input), true) : this.#takeKey(input, true);
      return made.textSize(TEXT_SIZE).parent(this);
    };
    const button = (name: string, text: string, onClick: (event?: Event) => void): FindButton => {
      const made = new FindButton(gui, `${this.id} ${name}`).label(name).text(text);
      made.takeKey = (input) => this.#takeKey(input, false);
      made.tooltip(name);
      return made
        .textSize(TEXT_SIZE)
        .parent(this)
        .setAction(({ event }) => {
          // A click would otherwise hand the keys to the sketch, and Escape and undo with them.
          toolsOf(made).focus('pointer');
          onClick(event);
        });
    };
    const toggle = (name: string, text: string, option: 'matchesCase' | 'wholeWords'): FindButton => {
      const made = button(name, text, () => {
        made.isOn = search[option] = !search[option];
        made.invalidateBuffer();
        actions.refine();
      });
      return Object.assign(made, { isOn: search[option] });
    };

    // They are made in the order of Tab, in which the second field follows the first.
    this.#query = field('Find', search.query, ({ shift }) => actions.step(!shift))
      .maxLength(MAX_QUERY_LENGTH)
      .onInput(({ value }) => {
        search.query = value;
        actions.refine();
      });
    const replacement = field('Replace with', search.replacement, ({ event }) =>
      actions.replace(event),
    ).onInput(({ value }) => void (search.replacement = value));
    const replacers = [
      button('Replace', 'Replace', (event) => actions.replace(event)),
      button('Replace all', 'All', (event) => actions.replaceAll(event)),
    ];
    const finders = [
      toggle('Match case', 'Aa', 'matchesCase'),
      toggle('Whole word', 'Word', 'wholeWords'),
      button('Previous match', '', () => actions.step(false)),
      button('Next match', '', () => actions.step(true)),
      button('Close', '', () => actions.close()),
    ];
    this.#rows = [
      [this.#query, ...finders],
      [replacement, ...replacers],
    ];
  }

  /** Puts the keyboard in the first field, with a query selected. */
  focusQuery(query: string): void {
    this.#query.text(query);
    toolsOf(this.#query).focus();
    toolsOf(this.#query).part(LineEditor).select(0, this.#query.text().length);
  }

  showStatus(status: string): void {
    if (status === this.#query.note) return;
    this.#query.note = status;
    this.#query.invalidateBuffer();
    if (status && !status.includes('+')) this.#tools.announce(status);
  }

  /** Lays it out along the top of an editor. */
  fit(editor: CvsControl, isReadOnly: boolean): void {
    const h = this.#tools.coarsePointer ? COARSE_TARGET - GAP : ROW_HEIGHT;
    const w = Math.max(0, editor.w - 4);
    // A low editor keeps its room for the text.
    const canReplace = !isReadOnly && editor.h > 2 * h + 50;
    for (const button of this.#rows.flat()) {
      const texts = TEXTS[button.label()];
      if (texts) button.text(texts[+(w < 11 * h)]);
    }
    const naturalWidth = (button: FindButton): number =>
      Math.max(h, Math.ceil(toolsOf(button).font.width(button.text())) + 12);
    const [[, ...finders]] = this.#rows;
    const buttonsWidth = sumOf(finders, (button) => naturalWidth(button) + GAP);
    // In a narrow editor, the buttons give way before the field is too small to use.
    const squeeze = clamp((w - 80) / buttonsWidth, 0.3, 1);
    const fieldWidth = Math.max(20, Math.floor(w - 2 * GAP - buttonsWidth * squeeze));
    this.#rows.forEach(([field, ...buttons], row) => {
      const y = GAP + row * (h + GAP);
      let x = GAP + fieldWidth;
      toolsOf(field).place({ x: GAP, y, w: fieldWidth, h });
      for (const button of buttons) {
        const pitch = Math.floor((naturalWidth(button) + GAP) * (row ? Math.min(1, 1.5 * squeeze) : squeeze));
        toolsOf(button).place({ x: x + GAP, y, w: pitch - GAP, h });
        x += pitch;
      }
      if (row) for (const control of [field, ...buttons]) control.setVisible(canReplace);
    });
    this.#tools.place({ x: 2, y: 2, w, h: GAP + (1 + +canReplace) * (h + GAP) + 1 });
  }

  protected override onPress(): void {
    toolsOf(this.#query).focus('pointer');
  }

  protected override cursorFor(): string {
    return 'default';
  }

  protected override paint(painter: Painter): void {
    const { bounds, colors, corners } = painter;
    painter.box(bounds, [corners[0], corners[1], 0, 0], { fill: colors.panel });
    painter.box({ ...bounds, y: bounds.h - 1, h: 1 }, 0, { fill: colors.edge });
  }

  protected override describe(): Description {
    return { role: 'group', text: 'Find and replace' };
  }

  #takeKey(input: KeyInput, isInField: boolean): boolean {
    if (input.key === 'Escape') this.#actions.close();
    return input.key === 'Escape' || this.#actions.offer(input, isInField);
  }
}
