import type { TextEntry } from '../../core/tree/description.js';
import { type EditState, singleLine } from '../../text/editing.js';

/** Safari sends the Enter that confirms a composition just after the composition has ended. */
const SAFARI_CONFIRM_TIME = 100;
/** Korean input methods pass that Enter on too, in every browser. It comes before any key has gone up. */
const HANGUL = /\p{sc=Hangul}$/u;
const HANGUL_CONFIRM_TIME = 500;
/** Windows opens the menu only when the button comes up. */
const MENU_TIME = 700;

/** Whether an element is the focused one, even while the window itself is in the background. */
export function hasFocus(element: Element): boolean {
  return (element.getRootNode() as Document | ShadowRoot).activeElement === element;
}

/** A real, invisible text input. The browser does the editing; this carries text and selection to and fro. */
export class NativeInput {
  readonly element: HTMLInputElement | HTMLTextAreaElement;
  /** The state that both sides last agreed on. */
  #agreed?: EditState;
  /** The draft of a composition under way. */
  #draft?: string;
  #entry: TextEntry;
  #composedAt = -Infinity;
  #isHangul = false;
  /** Whether the control has already had the Enter that is being pressed. */
  #hadEnter = false;
  /** Whether it lies under a right click, for the browser's menu. */
  awaitsMenu = false;

  /** @param onEnter Hears of an Enter that came as an edit, and not as a key. */
  constructor(entry: TextEntry, onEnter: (event: Event) => void) {
    this.#entry = entry;
    const hasLines = entry.multiline || entry.document;
    this.element = document.createElement(hasLines ? 'textarea' : 'input');
    const element = this.element as HTMLInputElement;
    const off = ['autocomplete', 'autocorrect', 'autocapitalize'];
    for (const name of off) element.setAttribute(name, 'off');
    element.setAttribute('writingsuggestions', 'false');
    // It belongs to no form that the canvas may stand in, so Enter submits none.
    element.setAttribute('form', '');
    element.spellcheck = element.translate = false;
    element.dir = entry.document ? 'ltr' : 'auto';
    if (hasLines) element.setAttribute('wrap', 'off');
    element.addEventListener('compositionupdate', ({ data }) => {
      this.#draft = data;
      if (data) this.#isHangul = !hasLines && HANGUL.test(data);
    });
    element.addEventListener('compositionend', (event) => {
      this.#draft = undefined;
      this.#composedAt = event.timeStamp;
    });
    element.addEventListener('keyup', () => this.#draft || (this.#isHangul = false));
    // Safari may send no compositionend after a dead key.
    element.addEventListener(
      'input',
      (event) => (event as InputEvent).isComposing || (this.#draft = undefined),
    );
    element.addEventListener('blur', () => (this.#draft = undefined));
    // An edit replaces a single letter. That is selected only now, or screen readers would say so in place of the field's name.
    const selectLetter = (): unknown => element.maxLength === 1 && !this.#draft && element.select();
    element.addEventListener('compositionstart', selectLetter);
    element.addEventListener('beforeinput', (event) => {
      if (!event.isComposing && !event.inputType.startsWith('history')) selectLetter();
      const { value, selectionStart, selectionEnd } = element;
      const length = value.length - (selectionEnd ?? 0) + (selectionStart ?? 0) + (event.data?.length ?? 0);
      const { accepts, document } = this.#entry;
      const way = /^history(Undo|Redo)/.exec(event.inputType)?.[1].toLowerCase() as
        'undo' | 'redo' | undefined;
      if (accepts?.(length) === false || (way && document)) event.preventDefault();
      if (way) document?.travel(way, event);
      // Android keyboards name no key while they compose, not even Enter.
      if (hasLines || !/^insert(LineBreak|Paragraph)/.test(event.inputType)) return;
      event.preventDefault();
      if (!this.#hadEnter) onEnter(event);
      this.#hadEnter = false;
    });
    for (const type of ['copy', 'cut', 'paste'] as const)
      element.addEventListener(type, (event) => this.#useClipboard(event));
  }

  /** Whether a key belongs to an input method, and not to the control. */
  isComposing(event: KeyboardEvent): boolean {
    const since = event.timeStamp - this.#composedAt;
    const isEnter = event.key === 'Enter';
    const confirms =
      (navigator.vendor.startsWith('Apple') && since < SAFARI_CONFIRM_TIME) ||
      (isEnter && this.#isHangul && since < HANGUL_CONFIRM_TIME);
    this.#composedAt = -Infinity;
    // Android gives a plain Enter the code of a composing key.
    const isComposing = event.isComposing || (event.keyCode === 229 && (!isEnter || !!this.#draft));
    this.#hadEnter = isEnter && (confirms || !isComposing);
    return isComposing || confirms;
  }

  /** Whether a key that the control has used must not be cancelled. After a cancelled Enter, iOS's Shift is out of step. */
  mustHear({ key }: KeyboardEvent): boolean {
    const { element } = this;
    const isIOS = navigator.vendor.startsWith('Apple') && navigator.maxTouchPoints > 1;
    const reachesNoOther = hasFocus(element) || document.activeElement === document.body;
    return isIOS && key === 'Enter' && element instanceof HTMLInputElement && reachesNoOther;
  }

  /** Does what the browser's own menu would. Resolves to whether it was allowed to. */
  async useClipboard(command: 'cut' | 'copy' | 'paste'): Promise<boolean> {
    if (command !== 'paste') return document.execCommand(command);
    // A page that is not on https has no navigator.clipboard.
    const text = await navigator.clipboard?.readText().catch(() => undefined);
    if (text && hasFocus(this.element)) this.#insert(text, new Event('paste'));
    return text !== undefined;
  }

  /** The native state, if the user has changed it since it was last read or written. */
  read(): EditState | undefined {
    const { value: text, selectionStart, selectionEnd, selectionDirection } = this.element;
    // Android may report a selection beyond the text.
    const ends = [selectionStart, selectionEnd].map((index) => Math.min(index ?? 0, text.length));
    const [anchor, head] = selectionDirection === 'backward' ? [ends[1], ends[0]] : ends;
    const agreed = this.#agreed;
    const draft = this.#draft;
    let composing: EditState['composing'];
    if (draft) {
      // No event says where the draft is, but the caret is in it, and most often at its end.
      const start = text.endsWith(draft, ends[1]) ? ends[1] - draft.length : text.lastIndexOf(draft, ends[0]);
      if (start >= 0) composing = [start, start + draft.length];
    }
    const same = agreed?.text === text && agreed.anchor === anchor && agreed.head === head;
    return same && String(agreed.composing) === String(composing)
      ? undefined
      : (this.#agreed = { text, anchor, head, composing });
  }

  /** Passes on a change that the control made. */
  write(entry: TextEntry): void {
    const { element } = this;
    const { state } = (this.#entry = entry);
    // Moving the selection would break off a composition.
    if (state === this.#agreed || (this.#draft && state.text === element.value)) return;
    this.#agreed = state;
    if (element.value !== state.text) {
      element.value = state.text;
      this.#draft = undefined;
    }
    this.select();
  }

  /** Applies the agreed selection. Safari takes the focus when one is set, so it waits for the focus. */
  select(): void {
    const { element } = this;
    if (!this.#agreed || !hasFocus(element)) return;
    const { anchor, head } = this.#agreed;
    const [start, end, isBackward] = [Math.min(anchor, head), Math.max(anchor, head), head < anchor];
    const isSet = start === element.selectionStart && end === element.selectionEnd;
    // Firefox tells screen readers even of a caret that has not moved, and they then read the field again.
    if (!isSet || (start < end && isBackward !== (element.selectionDirection === 'backward')))
      element.setSelectionRange(start, end, isBackward ? 'backward' : 'forward');
  }

  /** Puts the input under a right click for a moment, so that the browser offers its own Cut, Copy and Paste. */
  catchMenu(x: number, y: number, onDone: () => void): void {
    const { element } = this;
    const { style } = element;
    const stop = new AbortController();
    const putBack = (): void => {
      if (stop.signal.aborted) return;
      stop.abort();
      this.awaitsMenu = false;
      onDone();
      style.transform = '';
    };
    this.awaitsMenu = true;
    style.transform = `translate(${x - parseFloat(style.left)}px,${y - parseFloat(style.top) - parseFloat(style.height) / 2}px) scale(12,2)`;
    // Some systems move the selection to the click, which means nothing in an input so misshapen.
    element.addEventListener('contextmenu', () => this.select(), stop);
    for (const type of ['pointerout', 'input', 'blur']) element.addEventListener(type, putBack, stop);
    setTimeout(putBack, MENU_TIME);
  }

  /** A document's selection may reach beyond what the input holds, and a large paste would choke the input. */
  #useClipboard(event: ClipboardEvent): void {
    const { document } = this.#entry;
    const { clipboardData, type } = event;
    if (!clipboardData) return;
    const plain = clipboardData.getData('text/plain');
    // A link that iOS shares has no plain text.
    const pasted = plain || clipboardData.getData('text/uri-list').replace(/^#.*/gm, '').trim();
    if (!document && (type !== 'paste' || plain || !pasted)) return;
    const text = type === 'paste' ? pasted : document?.copy();
    event.preventDefault();
    if (text && type !== 'paste') clipboardData.setData('text/plain', text);
    if (text && type !== 'copy') this.#insert(type === 'paste' ? text : '', event);
  }

  /** Nothing but `execCommand` makes an edit that the browser's own undo knows of. */
  #insert(text: string, event: Event): void {
    const { document: whole, multiline, accepts, state } = this.#entry;
    const length = state.text.length - Math.abs(state.head - state.anchor) + text.length;
    if (whole) whole.replace(text, event);
    else if (accepts?.(length) !== false)
      document.execCommand('insertText', false, multiline ? text : singleLine(text));
  }
}
