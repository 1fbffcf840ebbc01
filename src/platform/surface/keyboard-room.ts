/** The room that is left under the caret, for the rest of its field. */
const MARGIN = 36;
/** The window loses more height than this to a keyboard, and less to a scrollbar. */
const LEAST_KEYBOARD = 60;

/** Keeps the caret of a field above a phone's keyboard. It scrolls the page, and lifts the GUI if that is not enough. */
export class KeyboardRoom {
  /** Whether a keyboard may have been up at the last look. Looking makes the browser lay out the page. */
  isNeeded = false;
  readonly #lift: (pixels: number) => void;
  #lifted = 0;

  /** @param lift Shows the GUI this much higher than its place. */
  constructor(lift: (pixels: number) => void) {
    this.#lift = lift;
  }

  /**
   * @param input The element that is being typed in, which lies at the caret. With none, the GUI comes down again.
   * @param isPhone Whether a keyboard may have shrunk the whole window, which leaves no other sign of it.
   */
  clear(input?: HTMLElement, isPhone = false): void {
    const view = window.visualViewport;
    const mayBeCovered =
      input && view && (isPhone || view.height * view.scale < innerHeight - LEAST_KEYBOARD);
    this.isNeeded = !!mayBeCovered;
    if (!mayBeCovered) return this.#liftTo(0);
    const hidden = (): number => {
      const { top, bottom } = input.getBoundingClientRect();
      // However low the room is, the caret must not go out at the top.
      return Math.min(bottom + MARGIN - view.height, top) - view.offsetTop;
    };
    if (hidden() > 1 && !this.#lifted) window.scrollBy({ top: hidden(), behavior: 'instant' });
    this.#liftTo(Math.max(0, Math.round(this.#lifted + hidden())));
  }

  #liftTo(pixels: number): void {
    if (pixels !== this.#lifted) this.#lift((this.#lifted = pixels));
  }
}
