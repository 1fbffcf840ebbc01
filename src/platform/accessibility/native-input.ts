import type { TextEntry } from '../../core/tree/description.js';
import type { EditState } from '../../text/editing.js';

/** Safari sends the Enter that confirms a composition just after the composition has ended. */
const SAFARI_CONFIRM_TIME = 100;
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

  constructor(entry: TextEntry) {
    this.#entry = entry;
    const hasLines = entry.multiline || entry.document;
    this.element = document.createElement(hasLines ? 'textarea' : 'input');
    const element = this.element as HTMLInputElement;
    const off = ['autocomplete', 'autocorrect', 'autocapitalize'];
    for (const name of off) element.setAttribute(name, 'off');
    element.setAttribute('writingsuggestions', 'false');
    element.spellcheck = element.translate = false;
    element.dir = entry.document ? 'ltr' : 'auto';
    if (hasLines) element.setAttribute('wrap', 'off');
    element.addEventListener('compositionupdate', ({ data }) => (this.#draft = data));
    element.addEventListener('compositionend', (event) => {
      this.#draft = undefined;
      this.#composedAt = event.timeStamp;
    });
    // Safari may send no compositionend after a dead key.
    element.addEventListener(
      'input',
      (event) => (event as InputEvent).isComposing || (this.#draft = undefined),
    );
    element.addEventListener('blur', () => (this.#draft = undefined));
    element.addEventListener('beforeinput', (event) => {
      const { value, selectionStart, selectionEnd } = element;
      const length = value.length - (selectionEnd ?? 0) + (selectionStart ?? 0) + (event.data?.length ?? 0);
      const { accepts, document } = this.#entry;
      const way = /^history(Undo|Redo)/.exec(event.inputType)?.[1].toLowerCase() as
        'undo' | 'redo' | undefined;
      if (accepts?.(length) === false || (way && document)) event.preventDefault();
      if (way) document?.travel(way, event);
    });
    for (const type of ['copy', 'cut', 'paste'] as const)
      element.addEventListener(type, (event) => this.#useClipboard(event));
  }

  /** Whether a key belongs to an input method, and not to the control. */
  isComposing(event: KeyboardEvent): boolean {
    const confirms =
      navigator.vendor.startsWith('Apple') && event.timeStamp - this.#composedAt < SAFARI_CONFIRM_TIME;
    this.#composedAt = -Infinity;
    return event.isComposing || event.keyCode === 229 || confirms;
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
    element.setSelectionRange(
      Math.min(anchor, head),
      Math.max(anchor, head),
      head < anchor ? 'backward' : 'forward',
    );
  }

  /** Puts the input under a right click for a moment, so that the browser offers its own Cut, Copy and Paste. */
  catchMenu(x: number, y: number, onDone: () => void): void {
    const { element } = this;
    const { style } = element;
    const stop = new AbortController();
    const putBack = (): void => {
      if (stop.signal.aborted) return;
      stop.abort();
      onDone();
      style.pointerEvents = style.transform = '';
    };
    style.pointerEvents = 'auto';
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
    if (!document || !clipboardData) return;
    const text =
      type === 'paste'
        ? clipboardData.getData('text/plain') || clipboardData.getData('text/uri-list')
        : document.copy();
    event.preventDefault();
    if (text && type !== 'paste') clipboardData.setData('text/plain', text);
    if (text && type !== 'copy') document.replace(type === 'paste' ? text : '', event);
  }
}
