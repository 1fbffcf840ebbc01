import { deleteLine, simplifySelection } from '@codemirror/commands';
import {
  type ControlTools,
  type CvsControl,
  type Description,
  type Gesture,
  type Hooks,
  type KeyInput,
  TouchSelection,
  type WheelInput,
} from '../index.js';
import { NO_PART } from '../support/input.js';
import { type EditState, singleLine, withPlainBreaks } from '../text/editing.js';
import { type Command, CommandRunner } from './commands/command-runner.js';
import { SHIFT_TAB, TAB } from './commands/tab.js';
import { Completer } from './completion/completer.js';
import { Finder } from './find/finder.js';
import { CaretMover } from './input/caret-mover.js';
import { bindingFor, type Request } from './input/keymap.js';
import { NativeWindow } from './input/native-window.js';
import { Typist } from './input/typist.js';
import { Listeners } from './listeners.js';
import {
  type Edit,
  type EditKind,
  EditorDocument,
  heldLength,
  MAX_LENGTH,
  replaceRange,
} from './text/document.js';
import { Screen, type Settings } from './view/screen.js';

/** What can be listened for. `update` means that its pixels have changed. */
export type EditorEventType = 'change' | 'focus' | 'blur' | 'over' | 'out' | 'update';

const HOW_TO_LEAVE = 'Esc, then Tab, to leave';
const TOO_LONG = `Too long: the limit is ${MAX_LENGTH.toLocaleString('en')} characters`;
const MODIFIER_KEYS = ['Shift', 'Control', 'Alt', 'Meta'];

/** Turns keys, pointers and native input into edits of a document, and keeps the screen up with them. @internal */
export class EditorSession implements Hooks {
  readonly settings: Settings;
  readonly listeners: Listeners;
  readonly document: EditorDocument = new EditorDocument((changes, before) => {
    this.screen.change(changes, before);
    this.#runner.change(changes);
  });
  readonly screen: Screen;
  readonly finder: Finder;
  readonly completer: Completer;
  /** Whether the user has typed since it got the keyboard. */
  typing = false;

  readonly #tools: ControlTools;
  readonly #onEdited: (event?: Event) => void;
  readonly #native = new NativeWindow();
  readonly #mover: CaretMover;
  readonly #runner: CommandRunner;
  readonly #typist: Typist;
  #escaped = false;
  /** Whether the user has given Tab back to the page. */
  #isTabFree = false;
  #refused = false;
  #wasOver = false;
  /** The line that was last copied with nothing selected. It is pasted as a whole line too. */
  #copiedLine?: string;

  /** @param onEdited Hears that the user has edited the text. */
  constructor(editor: CvsControl, tools: ControlTools, onEdited: (event?: Event) => void) {
    const { document } = this;
    const screen = (this.screen = new Screen(tools, document, () =>
      queueMicrotask(() => this.#emit('update')),
    ));
    const select = (anchor: number, head: number): void =>
      this.act(() => document.select(anchor, head), true);
    const edit = (made: Edit, event?: Event): void => this.#edit(() => this.#applyEdit(made), event);
    this.#tools = tools;
    this.#onEdited = onEdited;
    this.settings = screen.settings;
    this.listeners = new Listeners(editor);
    this.#mover = new CaretMover(tools, screen);
    this.#runner = new CommandRunner(tools, screen);
    this.#typist = new Typist(screen, this.#runner, (made, kind) => this.#applyEdit(made, kind));
    this.completer = new Completer(tools, screen, edit);
    this.finder = new Finder(tools, screen, {
      editor,
      select,
      edit,
      offerKey: (input, isInField) => this.#takeKeyFromBar(input, isInField),
    });
    new TouchSelection(tools, {
      selection: () => document.selection,
      select,
      rangeAt: (point, clicks) => this.#mover.rangeUnder({ ...point, clicks }),
      caretAt: (index) => screen.caretAt(index),
    });
  }

  /** Text as this editor holds it: with LF for each newline, or a space if it has only one line. */
  normalise(text: string): string {
    return this.settings.multiLine ? withPlainBreaks(text) : singleLine(text);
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
    this.typing ||= byUser && this.#isFocused;
    if (byUser) this.#onEdited(event);
    this.#emit('change', byUser);
  }

  replaceSelection(text: string): void {
    const { from, to } = this.document;
    // Text that is far too long is refused before any work is spent on it.
    if (heldLength(text) > MAX_LENGTH) this.#refuse();
    else this.#applyEdit(replaceRange(from, to, this.normalise(text)));
  }

  onLayout(): void {
    const { screen } = this;
    const over = this.#tools.hoveredPart !== NO_PART;
    if (over !== this.#wasOver) queueMicrotask(() => this.#emit(over ? 'over' : 'out'));
    this.#wasOver = over;
    const howToLeave =
      this.#takesTab && !this.finder.isOpen && !this.#tools.coarsePointer ? HOW_TO_LEAVE : '';
    screen.hint = this.#refused ? TOO_LONG : this.#isFocused ? screen.hiddenAtCaret || howToLeave : '';
    this.finder.follow();
    screen.update();
    this.completer.follow();
    screen.isOverlaid = this.finder.isOpen || this.completer.isOpen;
  }

  describe(): Description[] {
    const { document, screen, settings } = this;
    const { errors } = screen.view;
    const entry: Description['entry'] = {
      state: this.#native.stateFor(document),
      caret: this.#isFocused ? screen.caret : undefined,
      accepts: () => !settings.readOnly,
      document: {
        copy: () => this.#copy(),
        replace: (text, event) => this.#edit(() => this.#cutOrPaste(text), event),
        travel: (way, event) => this.#edit(() => document.travel(way), event),
      },
    };
    const attributes = {
      // With `readonly` itself, Chrome's arrow keys would not move the caret.
      'aria-readonly': settings.readOnly || undefined,
      inputmode: settings.readOnly ? 'none' : undefined,
      'aria-invalid': errors.size > 0,
      ...(this.#takesTab && { 'aria-description': `Tab indents. ${HOW_TO_LEAVE}.` }),
      ...this.completer.attributes,
    };
    const messages = [...errors].slice(0, 5).map(([line, { message }]) => `Line ${line}: ${message}`);
    const alert = this.#refused ? TOO_LONG : messages.join('. ');
    const input: Description = { role: 'textbox', focus: 'tab', entry, attributes };
    return alert ? [input, { role: 'alert', text: alert }] : [input];
  }

  onNativeInput(state: EditState, event?: Event): void {
    const { document, screen, settings } = this;
    const { change, selection } = this.#native.read(state, document);
    const draft = screen.draftMarks.length ? 'old' : state.composing && 'new';
    screen.draftMarks = settings.readOnly ? [] : this.#native.draftMarks;
    // Typing the same text again is an edit if the variable does not hold that.
    if (!change && event && this.#tools.hasMisfit && !settings.readOnly) this.#onEdited(event);
    if (!change) return this.act(() => document.select(selection.anchor, selection.head, !!draft), true);
    if (change.insert === '\n' && !settings.multiLine) return this.act(() => this.#onEdited(event), true);
    const insert = this.normalise(change.insert);
    this.#edit(() => this.#typist.type({ change: { ...change, insert }, selection }, draft), event);
    // A phone's keyboard makes a draft of every word. Any other input method has a list of its own.
    if (!state.composing || this.#tools.coarsePointer) this.completer.noteTyping(!insert);
  }

  onKeyDown(input: KeyInput): boolean {
    const { key, shift, shortcut, event } = input;
    if (this.listeners.emitKey(input) || this.completer.takeKey(input)) return true;
    // A phone's keyboard holds Shift by itself, at the start of a sentence.
    this.#typist.isShifted = shift && !this.#tools.coarsePointer;
    const escaped = this.#escaped;
    if (!MODIFIER_KEYS.includes(key)) this.#escaped = key === 'Escape';
    if (key === 'Escape') {
      this.completer.close();
      if (this.finder.isOpen) {
        this.#escaped = false;
        this.finder.close();
      } else this.#run([simplifySelection], false);
      return false;
    }
    if (key === 'Tab') {
      if (escaped || shortcut || !this.#takesTab) return false;
      this.#run(shift ? SHIFT_TAB : TAB, this.settings.language.name === 'markdown', event);
      return true;
    }
    const binding = bindingFor(input, this.#tools.usesCommandKey);
    if (!binding) return false;
    this.completer.close();
    if ('request' in binding) return this.#grant(binding.request, event);
    if ('command' in binding) {
      if (binding.makesLines && !this.settings.multiLine) return false;
      this.#run([binding.command], !!binding.usesTree, event);
      return true;
    }
    let used = false;
    this.act(() => (used = this.#mover.move(binding.move, shift)), true);
    // Even a caret that had nowhere to go comes back into view.
    this.screen.revealCaret();
    return used;
  }

  onPress(gesture: Gesture): void {
    this.#escaped = false;
    this.completer.close();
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
    this.#emit('focus');
  }

  onBlur(): void {
    this.typing = false;
    this.completer.close();
    this.screen.draftMarks = [];
    this.screen.blink.restart();
    this.#emit('blur');
  }

  get #isFocused(): boolean {
    return this.#tools.focusedPart !== NO_PART;
  }

  get #takesTab(): boolean {
    return this.settings.multiLine && !this.settings.readOnly && !this.#isTabFree;
  }

  #emit(type: EditorEventType, byUser = true): void {
    this.listeners.emit(type, { byUser });
  }

  #edit(change: () => void, event?: Event): void {
    this.act(() => this.settings.readOnly || change(), true, event);
  }

  /** Makes an edit, unless the text would grow too long. */
  #applyEdit([changes, selection]: Edit, kind?: EditKind): void {
    if (!this.document.edit(changes, selection, kind, this.#tools.now)) this.#refuse();
  }

  #refuse(): void {
    this.#refused = true;
    this.#tools.checks.refuse('editing', `the text would be over the limit of ${MAX_LENGTH} characters`);
  }

  /** In a read-only editor, the commands that only select still work. */
  #run(commands: readonly Command[], usesTree: boolean, event?: Event): void {
    const edit = this.#runner.editOf(commands, usesTree);
    if (edit) this.act(() => this.#applyEdit(edit), true, event);
  }

  /** Returns whether it could. */
  #grant(request: Request, event?: Event): boolean {
    const { document, finder } = this;
    if (request === 'undo' || request === 'redo') this.#edit(() => document.travel(request), event);
    else if (request === 'selectAll') document.select(0, document.text.length);
    else if (request === 'complete') this.completer.offer(true);
    else if (request === 'freeTab') {
      this.#isTabFree = !this.#isTabFree;
      this.#tools.announce(this.#isTabFree ? 'Tab leaves the editor' : 'Tab indents');
    } else if (!this.settings.multiLine) return false;
    else if (request === 'find') finder.open();
    else finder.step(request === 'findNext');
    this.screen.touch();
    return true;
  }

  /** The sketch's shortcuts and those for finding work in the find bar too. Away from its fields, so does undo. */
  #takeKeyFromBar(input: KeyInput, isInField: boolean): boolean {
    if (input.shortcut && this.listeners.emitKey(input)) return true;
    const binding = bindingFor(input, this.#tools.usesCommandKey);
    const request = binding && 'request' in binding ? binding.request : undefined;
    return !!request && (isInField ? /find/ : /find|do$/).test(request) && this.#grant(request, input.event);
  }

  #copy(): string {
    const { text, from, to } = this.document;
    this.#copiedLine = from < to ? undefined : text.lineAt(from).text + (this.settings.multiLine ? '\n' : '');
    return this.#copiedLine ?? text.sliceString(from, to);
  }

  /** A cut comes as no text. */
  #cutOrPaste(pasted: string): void {
    const { text, from, to } = this.document;
    const isLine =
      from === to &&
      pasted.length < MAX_LENGTH &&
      this.settings.multiLine &&
      this.normalise(pasted) === this.#copiedLine;
    if (isLine) this.#applyEdit([{ from: text.lineAt(from).from, insert: this.#copiedLine }]);
    else if (pasted || from < to) this.replaceSelection(pasted);
    else this.#applyEdit(this.#runner.editOf([deleteLine], false) ?? [[]]);
  }
}

/** A finger scrolls, unless it has just tapped twice; a mouse scrolls only by the scrollbars. */
function scrolls({ kind, part, clicks }: Gesture): boolean {
  return part > 0 || (kind === 'touch' && clicks === 1);
}
