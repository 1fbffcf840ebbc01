import type { EditState } from '../text/editing.js';

/** Safari sends the Enter that confirms a composition just after the composition has ended. */
const SAFARI_CONFIRM_TIME = 100;

/** Whether an element is the focused one, even while the window itself is in the background. */
export function hasFocus(element: Element): boolean {
  return (element.getRootNode() as Document | ShadowRoot).activeElement === element;
}

/** A real, invisible text input. The browser does the editing; this carries text and selection to and fro. */
export class NativeInput {
  readonly element = document.createElement('input');
  /** The state that both sides last agreed on. */
  #agreed?: EditState;
  #composing = false;
  #composedAt = -Infinity;

  constructor() {
    const { element } = this;
    const off = ['autocomplete', 'autocorrect', 'autocapitalize'];
    for (const name of off) element.setAttribute(name, 'off');
    element.spellcheck = element.translate = false;
    element.dir = 'auto';
    element.addEventListener('compositionstart', () => (this.#composing = true));
    element.addEventListener('compositionend', (event) => {
      this.#composing = false;
      this.#composedAt = event.timeStamp;
    });
    element.addEventListener('blur', () => (this.#composing = false));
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
    const [anchor, head] = selectionDirection === 'backward' ? ends.reverse() : ends;
    const agreed = this.#agreed;
    if (agreed?.text === text && agreed.anchor === anchor && agreed.head === head) return undefined;
    return (this.#agreed = { text, anchor, head });
  }

  /** Passes on a change that the control made. */
  write(state: EditState): void {
    const { element } = this;
    const { text } = state;
    if (state === this.#agreed) return;
    // Moving the selection would break off a composition.
    if (this.#composing && text === element.value) return;
    this.#agreed = state;
    if (element.value !== text) element.value = text;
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
}
