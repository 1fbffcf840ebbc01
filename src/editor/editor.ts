import {
  type ActionInfo,
  type ControlKind,
  type ControlOwner,
  CvsTextControl,
  forwardHooks,
  type Painter,
  toolsOf,
} from '../index.js';
import { clamp } from '../support/numbers.js';
import { WriteRhythm } from '../support/write-rhythm.js';
import type { CompletionSource } from './completion/completion-source.js';
import type { Grammar } from './languages/grammar.js';
import { findLanguage, languageNames } from './languages/languages.js';
import { type EditorEventType, EditorSession } from './session.js';
import { type EditorSelection, heldLength, MAX_LENGTH } from './text/document.js';
import { wordEdge } from './text/words.js';
import { type EditorTheme, editorThemes, readTheme } from './view/themes.js';

/** What an editor adds to its action info. */
export interface EditorInfo {
  /** All the text. It is put together only if it is read. */
  readonly value: string;
}

/** What an editor's listeners are told. */
export interface EditorEvent<Editor = CvsEditor> extends ActionInfo<Editor> {
  /** What happened. */
  type: EditorEventType;
  /** The editor. */
  target: Editor;
  /** For `change`: false if code made it. */
  byUser: boolean;
}

/** What an editor's `keydown` listeners are told. The names are those of the page's own `KeyboardEvent`. */
export interface EditorKeyEvent<Editor = CvsEditor> extends ActionInfo<Editor> {
  /** What happened. */
  type: 'keydown';
  /** The editor. */
  target: Editor;
  /** The key's name, such as `'s'` or `'Enter'`. */
  key: string;
  /** The key's place, such as `'KeyS'`. */
  code: string;
  /** Whether Ctrl is held. */
  ctrlKey: boolean;
  /** Whether the Command key is held. */
  metaKey: boolean;
  /** Whether Shift is held. */
  shiftKey: boolean;
  /** Whether Alt is held. */
  altKey: boolean;
  /** Whether this is the keyboard repeating a held key. */
  repeat: boolean;
  /** Keeps the key from the editor and from the browser. */
  preventDefault(): void;
}

type FlagName = 'readOnly' | 'wordWrap' | 'multiLine' | 'lineNumbers' | 'scrollBars' | 'autoClose';

const MAX_MESSAGE_LENGTH = 2000;

/**
 * An editor for code or Markdown, from the second script, `sketchgui.editor.js`. Its action fires after each
 * edit that the user makes. Lines count from 1, and positions in the text from 0.
 *
 * @example
 * ```js
 * gui.editor('code', 10, 10, 380, 240).language('javascript').text('circle(50, 50, 20);')
 *   .setAction((info) => console.log(info.value));
 * ```
 */
export class CvsEditor extends CvsTextControl<EditorInfo> {
  static override readonly kind: ControlKind = {
    type: 'Editor',
    size: [300, 200],
    refuses: { shrink: 'an editor scrolls instead' },
  };
  /** @internal */
  static readonly sessionHooks = forwardHooks(this, (editor) => editor.#session, [
    'onLayout',
    'describe',
    'onPress',
    'onDrag',
    'onRelease',
    'onWheel',
    'onKeyDown',
    'onNativeInput',
    'onFocus',
    'onBlur',
  ]);

  readonly #tools = toolsOf(this);
  readonly #session = new EditorSession(this, this.#tools, (event) => this.reportValue(event));
  readonly #writes = new WriteRhythm();

  /** Sketches use `gui.editor()` instead. */
  constructor(gui: ControlOwner, id: string, x?: number, y?: number, w?: number, h?: number) {
    super(gui, id, x, y, w, h);
    this.textFont('monospace');
    this.#session.screen.fit();
  }

  override get isActive(): boolean {
    return this.isFocused || super.isActive;
  }

  /** Whether it has the keyboard. It is the same as `isFocused`. */
  get focused(): boolean {
    return this.isFocused;
  }
  /** Whether the pointer is over it. It is the same as `over`. */
  get hovered(): boolean {
    return this.over;
  }

  /** Where the selection starts. */
  get selectionStart(): number {
    return this.#session.document.from;
  }
  /** Moves the start of the selection. */
  set selectionStart(index: number) {
    this.selection(index, Math.max(index, this.selectionEnd));
  }
  /** Where the selection ends. */
  get selectionEnd(): number {
    return this.#session.document.to;
  }
  /** Moves the end of the selection. */
  set selectionEnd(index: number) {
    this.selection(Math.min(index, this.selectionStart), index);
  }
  /** `'backward'` if the caret is at the start of a selection, and otherwise `'forward'`. */
  get selectionDirection(): 'forward' | 'backward' {
    const { anchor, head } = this.#session.document.selection;
    return head < anchor ? 'backward' : 'forward';
  }
  /** Puts the caret at the start or the end of the selection. */
  set selectionDirection(direction: 'forward' | 'backward') {
    const { from, to } = this.#session.document;
    const known = this.#tools.checks.choice('selectionDirection', direction, ['forward', 'backward']);
    if (known === 'forward') this.selection(from, to);
    else if (known) this.selection(to, from);
  }
  /** How far it is scrolled to the right. */
  get scrollX(): number {
    return this.#session.screen.scroller.x;
  }
  /** How far it is scrolled down. */
  get scrollY(): number {
    return this.#session.screen.scroller.y;
  }

  /** The text. */
  text(): string;
  /** Replaces the text, of up to 20 million characters, and forgets the edits. CRLF becomes LF. */
  text(text: string | number): this;
  text(text?: string | number): string | this {
    if (text === undefined) return this.#session.document.toString();
    const repeated = this.#writes.repeats(this.#tools.frameCount);
    // As in a text field, text that is set in every frame waits while someone is typing.
    if (this.#tools.checks.text('text', text) && !(this.#session.typing && repeated)) this.setValue(text);
    return this;
  }

  /** The text. */
  value(): string;
  /**
   * Replaces the text, without firing.
   *
   * @param text The new text.
   */
  value(text: string | number): this;
  value(text?: string | number): string | this {
    return text === undefined ? this.text() : this.text(text);
  }

  /** The selected text. */
  selectedText(): string;
  /** Replaces the selection, as one step of undo. */
  selectedText(text: string | number): this;
  selectedText(text?: string | number): string | this {
    const { from, to } = this.#session.document;
    if (text === undefined) return this.#session.document.text.sliceString(from, to);
    if (this.#tools.checks.text('selectedText', text))
      this.#session.act(() => this.#session.replaceSelection(String(text)), false);
    return this;
  }

  /** The two ends of the selection. */
  selection(): EditorSelection;
  /** Selects from `anchor` to `head`, where the caret goes, and scrolls to it. */
  selection(anchor: number, head?: number): this;
  selection(anchor?: number, head = anchor): EditorSelection | this {
    if (anchor === undefined) return { ...this.#session.document.selection };
    if (this.#tools.checks.numbers('selection', [anchor, head], -Infinity, Infinity))
      this.#session.act(() => this.#session.document.select(anchor, head), false);
    return this;
  }

  /** Takes back the last edit, as Ctrl+Z does. Like `text()`, it fires `change` but not the action. */
  undo(): this {
    this.#session.act(() => this.#session.document.travel('undo'), false);
    return this;
  }

  /** Makes again the edit that was last taken back. */
  redo(): this {
    this.#session.act(() => this.#session.document.travel('redo'), false);
    return this;
  }

  /** Opens the find bar, as Ctrl+F does, and looks for some text if that is given. `null` closes it. */
  find(text?: string | null): this {
    const { finder, settings } = this.#session;
    if (text === null) finder.close();
    else if (!settings.multiLine)
      this.#tools.checks.refuse('find', 'a one-line editor has no room for the find bar');
    else if (!this.#tools.isRemoved && (text === undefined || this.#tools.checks.text('find', text)))
      finder.open(text === undefined ? text : String(text).replace(/[\r\n]+/g, ' '));
    return this;
  }

  /** The words that it offers besides the text's own, or `false` if it offers none. */
  completions(): CompletionSource | false;
  /**
   * Sets the words that it offers besides the text's own. `false` turns completion off.
   *
   * @example
   * ```js
   * gui.editor('code', 10, 10, 380, 200).language('js')
   *   .completions(['background', { label: 'circle', detail: '(x, y, size)' }]);
   * ```
   */
  completions(source: CompletionSource | false): this;
  completions(source?: CompletionSource | false): CompletionSource | false | this {
    const { completer } = this.#session;
    if (source === undefined) return completer.source;
    if (source === false || Array.isArray(source) || typeof source === 'function') completer.source = source;
    else
      this.#tools.checks.reject(
        'completions',
        [source],
        'needs a list of words, a function that gives one, or false.',
      );
    return this;
  }

  /** Whether brackets and quotes close themselves. */
  autoClose(): boolean;
  /** With `false`, typing a bracket or a quote puts in only that. */
  autoClose(flag: boolean): this;
  autoClose(flag?: boolean): boolean | this {
    return this.#flag('autoClose', flag);
  }

  /** The name of its language. */
  language(): string;
  /** Sets the language: `javascript` (or `js`), `html`, `css`, `json`, `basic` (`bas`), `glsl`, `markdown` (`md`), `plaintext` (`txt`), or a {@link Grammar}. */
  language(language: string | Grammar): this;
  language(given?: string | Grammar): string | this {
    const { settings } = this.#session;
    if (given === undefined) return settings.language.name;
    const language = findLanguage(given);
    if (!language) this.#tools.checks.unknown('language', given, languageNames());
    else if (language !== settings.language) {
      settings.language = language;
      Object.assign(this.#session.screen.view, {
        highlighter: language.highlight?.(this.#session.document.text),
        tokens: [],
      });
      this.#session.screen.touch();
    }
    return this;
  }

  /** The theme in effect. */
  theme(): Required<EditorTheme>;
  /** Sets the theme. `'auto'`, as at first, is the light or the dark one to suit the colour scheme. */
  theme(theme: EditorTheme | 'light' | 'dark' | 'auto'): this;
  theme(given?: EditorTheme | string): Required<EditorTheme> | this {
    const { settings, screen } = this.#session;
    const { checks } = this.#tools;
    if (given === undefined) {
      screen.fit();
      return structuredClone(screen.view.typesetter.theme);
    }
    let theme = settings.theme;
    if (typeof given === 'object' && given)
      theme = readTheme(checks, (color) => this.#tools.cssColor(color), given) ?? theme;
    else {
      const name = checks.choice('theme', given, ['light', 'dark', 'auto']);
      if (name) theme = name === 'auto' ? undefined : editorThemes[name];
    }
    if (JSON.stringify(theme) !== JSON.stringify(settings.theme)) settings.theme = theme;
    screen.touch();
    return this;
  }

  /** The space round the text. */
  padding(): number;
  /** Sets the space round the text. It starts at 6. */
  padding(pixels: number): this;
  padding(pixels?: number): number | this {
    return this.#number('padding', pixels, 0, 500);
  }

  /** The width of one level of indentation, in spaces. */
  tabWidth(): number;
  /** Sets the width of one level of indentation, and of a tab. It starts at 2. */
  tabWidth(spaces: number): this;
  tabWidth(spaces?: number): number | this {
    return this.#number('tabWidth', spaces, 1, 32);
  }

  /** Whether it is read-only. */
  readOnly(): boolean;
  /** Lets the user select and copy the text, but not change it. */
  readOnly(flag: boolean): this;
  readOnly(flag?: boolean): boolean | this {
    return this.#flag('readOnly', flag);
  }

  /** Whether long lines wrap. */
  wordWrap(): boolean;
  /** Wraps long lines, which otherwise scroll sideways. */
  wordWrap(flag: boolean): this;
  wordWrap(flag?: boolean): boolean | this {
    return this.#flag('wordWrap', flag);
  }

  /** Whether it holds more than one line. */
  multiLine(): boolean;
  /** With `false`, newlines become spaces, Enter fires the action, and Tab moves on. */
  multiLine(flag: boolean): this;
  multiLine(flag?: boolean): boolean | this {
    return this.#flag('multiLine', flag);
  }

  /** Whether lines are numbered. */
  lineNumbers(): boolean;
  /** Shows or hides the line numbers. */
  lineNumbers(flag: boolean): this;
  lineNumbers(flag?: boolean): boolean | this {
    return this.#flag('lineNumbers', flag);
  }

  /** Whether it shows scrollbars when it needs them. */
  scrollBars(): boolean;
  /** Shows or hides the scrollbars. It scrolls either way. */
  scrollBars(flag: boolean): this;
  scrollBars(flag?: boolean): boolean | this {
    return this.#flag('scrollBars', flag);
  }

  /** Scrolls to a position in pixels, or as near as it can. Returns true if that met an end. */
  scrollTo(x: number, y: number): boolean {
    const finite = [x, y].map((end) => (end === Infinity || end === -Infinity ? 0 : end));
    if (!this.#tools.checks.numbers('scrollTo', finite, -Infinity, Infinity)) return false;
    const { screen } = this.#session;
    const { scroller } = screen;
    screen.update();
    const from = [scroller.x, scroller.y];
    screen.scrollTo(x, y);
    const limits = [scroller.limit.x, scroller.limit.y];
    return [x, y].some(
      (wanted, axis) =>
        (wanted < from[axis] && wanted <= 0) || (wanted > from[axis] && wanted >= limits[axis]),
    );
  }

  /** Scrolls by a distance in pixels. Returns true if that met an end. */
  scrollBy(dx: number, dy: number): boolean {
    return (
      this.#tools.checks.numbers('scrollBy', [dx, dy], -Infinity, Infinity) &&
      this.scrollTo(this.scrollX + dx, this.scrollY + dy)
    );
  }

  /** Scrolls a line to the top, or as near as it can. */
  scrollToLine(line: number): this {
    if (!this.#tools.checks.number('scrollToLine', line, -Infinity, Infinity)) return this;
    const { document, screen } = this.#session;
    // The second time allows for the heights that the first has measured.
    for (let pass = 0; pass < 2; pass++) {
      screen.fit();
      this.scrollTo(this.scrollX, screen.view.topOf(clamp(Math.round(line), 1, document.text.lines)));
    }
    return this;
  }

  /** Marks a line as wrong, with a message that is shown and announced. Marks go at the next change of the text. */
  markError(line: number, message?: string): this;
  /**
   * Also draws a wavy line under a part of it. Columns count from 1, as they do in the browser's error messages.
   *
   * @param lastColumn If it is left out, the word that starts at `firstColumn` is marked.
   */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- the first form is released as it stands
  markError(line: number, message: string, firstColumn: number, lastColumn?: number): this;
  markError(line: number, message = '', firstColumn?: number, lastColumn?: number): this {
    const { checks } = this.#tools;
    const { document, screen } = this.#session;
    if (!checks.number('markError', line, 1, document.text.lines)) return this;
    const { number, from, length } = document.text.line(Math.round(line));
    let range: [number, number] | undefined;
    if (
      firstColumn !== undefined &&
      checks.numbers('markError columns', [firstColumn, lastColumn ?? firstColumn], 0, Infinity)
    ) {
      const start = clamp(Math.round(Math.min(firstColumn, lastColumn ?? Infinity)) - 1, 0, length);
      const end =
        lastColumn === undefined
          ? wordEdge(document.text, from + start, true) - from
          : Math.round(Math.max(firstColumn, lastColumn));
      range = [start, Math.max(start + 1, Math.min(end, length))];
    }
    screen.markError(number, {
      message: String(message).slice(0, MAX_MESSAGE_LENGTH).replace(/\s+/g, ' '),
      range,
    });
    return this;
  }

  /** Removes the marks of {@link markError}. */
  clearErrors(): this {
    this.#session.screen.view.clearErrors();
    this.#session.screen.touch();
    return this;
  }

  /** Calls a function whenever something of a type happens. */
  addEventListener(type: EditorEventType, listener: (this: this, event: EditorEvent<this>) => void): this;
  /**
   * Calls a function before each key acts. It may cancel the key.
   *
   * @example
   * ```js
   * const editor = gui.editor('code', 10, 10, 380, 200);
   * editor.addEventListener('keydown', (event) => {
   *   if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) {
   *     event.preventDefault();
   *     console.log('Run', editor.text());
   *   }
   * });
   * ```
   */
  addEventListener(type: 'keydown', listener: (this: this, event: EditorKeyEvent<this>) => void): this;
  addEventListener(type: string, listener: (event: never) => void): this {
    this.#session.listeners.add(type, listener);
    return this;
  }

  /** Undoes {@link addEventListener}. */
  removeEventListener(type: EditorEventType, listener: (this: this, event: EditorEvent<this>) => void): this;
  /** The same for `keydown`. */
  removeEventListener(type: 'keydown', listener: (this: this, event: EditorKeyEvent<this>) => void): this;
  removeEventListener(type: string, listener: (event: never) => void): this {
    this.#session.listeners.remove(type, listener);
    return this;
  }

  /** @internal */
  protected override reportValue(event?: Event): void {
    const { document } = this.#session;
    const { text } = document;
    this.fire(
      {
        get value() {
          return (document.text === text ? document : text).toString();
        },
      },
      event,
    );
  }

  /** @internal */
  protected override get isEditing(): boolean {
    return this.#session.typing;
  }

  /** @internal */
  protected override getValue(): string {
    return this.text();
  }

  /** @internal */
  protected override setValue(value: unknown): boolean {
    if (typeof value !== 'string' && typeof value !== 'number') return false;
    const given = String(value);
    if (heldLength(given) > MAX_LENGTH) return !this.#tools.checks.length('text', given, MAX_LENGTH);
    const text = given === this.text() ? given : this.#session.normalise(given);
    if (text !== this.text()) this.#session.act(() => this.#session.document.reset(text), false);
    return true;
  }

  /** @internal */
  protected override paint(painter: Painter): void {
    this.#session.screen.paint(painter, this.#tools.backgroundOpacity);
  }

  /** @internal */
  protected override partAt(x: number, y: number, touch: boolean): number {
    return this.#session.screen.scroller.partAt(x, y, touch);
  }

  /** @internal */
  protected override cursorFor(part: number): string {
    return part ? 'default' : 'text';
  }

  #flag(name: FlagName, flag?: boolean): boolean | this {
    if (flag === undefined) return this.#session.settings[name];
    if (this.#tools.checks.flag(name, flag)) this.#session.settings[name] = !!flag;
    if (name === 'multiLine' && !flag) this.setValue(this.#session.normalise(this.text()));
    this.#session.screen.touch();
    return this;
  }

  #number(
    name: 'padding' | 'tabWidth',
    value: number | undefined,
    least: number,
    greatest: number,
  ): number | this {
    if (value === undefined) return this.#session.settings[name];
    if (this.#tools.checks.number(name, value, least, greatest))
      this.#session.settings[name] = Math.round(value);
    this.#session.screen.touch();
    return this;
  }
}

/** The type of an editor, under its earlier name. */
export type CvsEditorBase = CvsEditor;
