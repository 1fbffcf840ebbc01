/** The room that is left under the caret, for the rest of its field. */
const MARGIN = 36;
/** If the window has lost more height than this, the cause is a keyboard and not a scrollbar. */
const MIN_KEYBOARD_HEIGHT = 60;

/** Keeps the caret of a field above a phone's keyboard. It scrolls the page, or if it must, shifts the GUI up. */
export class KeyboardAvoider {
  /** Whether a keyboard may have been open at the last check. A check is slow, as the browser must lay out the page. */
  isNeeded = false;
  readonly #shiftUp: (pixels: number) => void;
  #shift = 0;

  /** @param shiftUp Shows the GUI this much higher than its place. */
  constructor(shiftUp: (pixels: number) => void) {
    this.#shiftUp = shiftUp;
  }

  /**
   * @param input The element that is being typed in, which lies at the caret. With none, the GUI comes down again.
   * @param isPhone Whether a keyboard may have shrunk the whole window, which leaves no other sign of it.
   */
  update(input?: HTMLElement, isPhone = false): void {
    const view = window.visualViewport;
    const mayBeCovered =
      input && view && (isPhone || view.height * view.scale < innerHeight - MIN_KEYBOARD_HEIGHT);
    this.isNeeded = !!mayBeCovered;
    if (!mayBeCovered) return this.#setShift(0);
    const coveredHeight = (): number => {
      const { top, bottom } = input.getBoundingClientRect();
      // However little room there is, the caret must not go out at the top.
      return Math.min(bottom + MARGIN - view.height, top) - view.offsetTop;
    };
    if (coveredHeight() > 1 && !this.#shift) window.scrollBy({ top: coveredHeight(), behavior: 'instant' });
    this.#setShift(Math.max(0, Math.round(this.#shift + coveredHeight())));
  }

  #setShift(pixels: number): void {
    if (pixels !== this.#shift) this.#shiftUp((this.#shift = pixels));
  }
}
