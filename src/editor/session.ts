import {
  type ControlTools,
  type Description,
  type Gesture,
  type KeyInput,
  TouchSelection,
  type WheelInput,
} from '../index.js';
import { NO_PART } from '../support/input.js';
import type { EditState } from '../text/editing.js';
import { CaretMover } from './caret-mover.js';
import { type EditKind, EditorDocument, MAX_LENGTH } from './document.js';
import { closeBrace, type Edit, indent, newLine, replaceRange } from './indentation.js';
import { commandFor } from './keymap.js';
import { NativeWindow } from './native-window.js';
import { Screen, type Settings } from './screen.js';

/** What can be listened for. `update` means that its pixels have changed. */
export type EditorEventType = 'change' | 'focus' | 'blur' | 'over' | 'out' | 'update';

const HOW_TO_LEAVE = 'Esc, then Tab, to leave';
const TOO_LONG = `Too long: the limit is ${MAX_LENGTH.toLocaleString('en')} characters`;
const MODIFIER_KEYS = ['Shift', 'Control', 'Alt', 'Meta'];

/** What a session tells its editor. @internal */
export interface SessionListener {
  /** The user has edited the text. */
  onEdited(event?: Event): void;
  emit(type: EditorEventType, byUser?: boolean): void;
}

/** Turns keys, pointers and native input into edits of a document, and keeps the screen up with them. @internal */
export class EditorSession {
  readonly settings: Settings = {
    padding: 6,
    readOnly: false,
    wordWrap: false,
    multiLine: true,
    lineNumbers: true,
    scrollBars: true,
    tabWidth: 2,
  };
  readonly document: EditorDocument = new EditorDocument((changes, before) =>
    this.screen.change(changes, before),
  );
  readonly screen: Screen;
  /** Whether the user has typed since it got the keyboard. */
  typing = false;

  readonly #tools: ControlTools;
  readonly #listener: SessionListener;
  readonly #native = new NativeWindow();
  readonly #mover: CaretMover;
  #escaped = false;
  #refused = false;
  #wasOver = false;
  #spaceDeletedAt?: number;

  constructor(tools: ControlTools, listener: SessionListener) {
    this.#tools = tools;
    this.#listener = listener;
    this.screen = new Screen(tools, this.document, this.settings, () =>
      queueMicrotask(() => listener.emit('update')),
    );
    this.#mover = new CaretMover(tools, this.document, this.screen);
    new TouchSelection(tools, {
      selection: () => this.document.selection,
      select: (anchor, head) => this.act(() => this.document.select(anchor, head), true),
      rangeAt: (point, clicks) => this.#mover.rangeUnder({ ...point, clicks }),
      caretAt: (index) => this.screen.caretAt(index),
    });
  }

  /** Text as this editor holds it: with LF for each newline, or a space if it has only one line. */
  normalise(text: string): string {
    return text.replace(/\r\n?|\n/g, this.settings.multiLine ? '\n' : ' ');
  }

  /** Does something to the document, and then all that follows from a change of text or selection. */
  act(change: () => unknown, byUser: boolean, event?: Event): void {
    const { document, screen } = this;
    const { text, selection } = document;
    this.#refused = false;
    change();
    if (document.selection !== selection) screen.revealCaret();
    screen.blink.restart();
    screen.touch();
    if (document.text === text) return;
    this.typing ||= byUser;
    if (byUser) this.#listener.onEdited(event);
    this.#listener.emit('change', byUser);
  }

  /** Makes an edit, unless the text would grow too long. */
  applyEdit([changes, selection]: Edit, kind?: EditKind): void {
    this.#refused = !this.document.edit(changes, selection, kind, this.#tools.now);
    if (this.#refused)
      this.#tools.checks.refuse('editing', `the text would be over the limit of ${MAX_LENGTH} characters`);
  }

  onLayout(): void {
    const { screen } = this;
    const over = this.#tools.hoveredPart !== NO_PART;
    if (over !== this.#wasOver) queueMicrotask(() => this.#listener.emit(over ? 'over' : 'out'));
    this.#wasOver = over;
    screen.hint = this.#refused ? TOO_LONG : this.#isFocused && this.#takesTab ? HOW_TO_LEAVE : '';
    screen.update();
  }

  describe(): Description[] {
    const { document, screen, settings } = this;
    const entry: Description['entry'] = {
      state: this.#native.stateFor(document),
      caret: this.#isFocused ? screen.caret : undefined,
      accepts: () => !settings.readOnly,
      document: {
        copy: () => document.text.sliceString(document.from, document.to),
        replace: (text, event) =>
          this.#edit(
            () => this.applyEdit(replaceRange(document.from, document.to, this.normalise(text))),
            event,
          ),
        travel: (way, event) => this.#edit(() => document.travel(way), event),
      },
    };
    const attributes = {
      // With `readonly` itself, Chrome's arrow keys would not move the caret.
      'aria-readonly': settings.readOnly || undefined,
      inputmode: settings.readOnly ? 'none' : undefined,
      'aria-invalid': screen.errors.size > 0,
      ...(this.#takesTab && { 'aria-description': `Tab indents. ${HOW_TO_LEAVE}.` }),
    };
    const errors = [...screen.errors].slice(0, 5).map(([line, message]) => `Line ${line}: ${message}`);
    const alert = this.#refused ? TOO_LONG : errors.join('. ');
    const input: Description = { role: 'textbox', focus: 'tab', entry, attributes };
    return alert ? [input, { role: 'alert', text: alert }] : [input];
  }

  onNativeInput(state: EditState, event?: Event): void {
    const { document, screen, settings } = this;
    const { change, selection } = this.#native.read(state, document);
    const hadDraft = screen.draftMarks.length > 0;
    const goesOn = hadDraft || !!state.composing;
    screen.draftMarks = settings.readOnly ? [] : this.#native.draftMarks;
    if (!change) return this.act(() => document.select(selection.anchor, selection.head, goesOn), true);
    const { from, to, insert } = change;
    // Enter comes this way, and not as a key, because phones report it only as an edit.
    if (insert === '\n' && !settings.multiLine) return this.act(() => this.#listener.onEdited(event), true);
    let edit: Edit | undefined;
    // Phones and Macs turn a second space into a full stop, some by first deleting the space before it.
    const replaced = document.text.sliceString(from, to);
    const isFullStop = insert === '. ' && (replaced === ' ' || this.#spaceDeletedAt === from);
    this.#spaceDeletedAt = !insert && replaced === ' ' ? from : undefined;
    if (isFullStop) edit = replaceRange(from, to, '  ');
    else if (insert === '\n') edit = newLine(document, from, to, settings.tabWidth);
    else if (insert === '}' && from === to && !goesOn) edit = closeBrace(document, from, settings.tabWidth);
    edit ??= [{ from, to, insert: this.normalise(insert) }, selection];
    const kind = insert === '\n' ? 'other' : hadDraft ? 'redrafting' : insert ? 'typing' : 'deleting';
    this.#edit(() => this.applyEdit(edit, kind), event);
  }

  onKeyDown(input: KeyInput): boolean {
    const { key, shift, shortcut, event } = input;
    const { document, settings } = this;
    const escaped = this.#escaped;
    if (!MODIFIER_KEYS.includes(key)) this.#escaped = key === 'Escape';
    if (key === 'Tab') {
      if (escaped || shortcut || !this.#takesTab) return false;
      this.#edit(() => this.applyEdit(indent(document, settings.tabWidth, shift)), event);
      return true;
    }
    const command = commandFor(input, this.#tools.usesCommandKey);
    let used = !!command;
    if (command === 'undo' || command === 'redo') this.#edit(() => document.travel(command), event);
    else if (command === 'selectAll') {
      document.select(0, document.text.length);
      this.screen.touch();
    } else if (command) {
      this.act(() => (used = this.#mover.move(command, shift)), true);
      // Even a caret that had nowhere to go comes back into view.
      this.screen.revealCaret();
    }
    return used;
  }

  onPress(gesture: Gesture): void {
    if (scrolls(gesture)) return this.screen.scroller.press(gesture);
    this.#mover.press(gesture);
    this.#tools.focus('pointer');
  }

  onDrag(gesture: Gesture): void {
    if (!scrolls(gesture)) this.#mover.drag(gesture);
    else if (gesture.dragged || gesture.part) this.screen.scroller.drag(gesture);
  }

  onRelease(gesture: Gesture): void {
    if (!scrolls(gesture)) return;
    this.screen.scroller.release(gesture);
    if (gesture.part || gesture.dragged || gesture.cancelled) return;
    this.#mover.press(gesture);
    this.#tools.focus('pointer');
  }

  onWheel(wheel: WheelInput): boolean {
    // At either end the page may scroll on, but the sketch must not take the wheel for its camera.
    if (!this.screen.scroller.wheel(wheel)) wheel.leaveToPage?.();
    return true;
  }

  onFocus(): void {
    this.#escaped = false;
    this.screen.blink.restart();
    this.#listener.emit('focus');
  }

  onBlur(): void {
    this.typing = false;
    this.screen.draftMarks = [];
    this.screen.blink.restart();
    this.#listener.emit('blur');
  }

  get #isFocused(): boolean {
    return this.#tools.focusedPart !== NO_PART;
  }

  get #takesTab(): boolean {
    return this.settings.multiLine && !this.settings.readOnly;
  }

  #edit(change: () => void, event?: Event): void {
    this.act(() => this.settings.readOnly || change(), true, event);
  }
}

/** A finger scrolls, unless it has just tapped twice; a mouse scrolls only by the scrollbars. */
function scrolls({ kind, part, clicks }: Gesture): boolean {
  return part > 0 || (kind === 'touch' && clicks === 1);
}
