import { hasFocus } from './native-input.js';

const PARKING_TIME = 1000;

/** The two elements among the twins that stand for no control: a live region, and a place to park the focus. */
export class ExtraElements {
  readonly #root: HTMLElement;
  #liveRegion?: HTMLElement;
  #parking?: HTMLElement;
  #parkingTimer?: ReturnType<typeof setTimeout>;

  constructor(root: HTMLElement) {
    this.#root = root;
  }

  get isParked(): boolean {
    return !!this.#parking && hasFocus(this.#parking);
  }

  /** Puts first an element that stands for the sketch. It goes again once it has been without the focus for a while. */
  showParking(): HTMLElement {
    const parking = (this.#parking ??= this.#add({ role: 'group', 'aria-label': 'Sketch', tabindex: '-1' }));
    const leaveSoon = (): void => {
      clearTimeout(this.#parkingTimer);
      this.#parkingTimer = setTimeout(() => this.isParked || parking.remove(), PARKING_TIME);
    };
    const selection = getSelection();
    parking.onblur = leaveSoon;
    if (!this.isParked) this.#root.prepend(parking);
    // If Orca has left its reading caret among the controls, it would go there and not here.
    if (selection && this.#root.contains(selection.anchorNode)) selection.removeAllRanges();
    leaveSoon();
    return parking;
  }

  /** New elements each time, so that the same words are said again. */
  say(texts: readonly string[]): void {
    const lines = texts.flatMap((textContent) => [
      ' ',
      Object.assign(document.createElement('div'), { textContent }),
    ]);
    this.#liveRegion ??= this.#add({ 'aria-live': 'polite', 'aria-atomic': 'true' });
    if (texts.length) this.#liveRegion.replaceChildren(...lines.slice(1));
  }

  remove(): void {
    for (const element of [this.#parking, this.#liveRegion]) element?.remove();
    this.#parking = this.#liveRegion = undefined;
  }

  #add(attributes: Record<string, string>): HTMLElement {
    const element = this.#root.appendChild(document.createElement('div'));
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    element.style.cssText = 'position:absolute;width:1px;height:1px;overflow:clip;white-space:nowrap';
    return element;
  }
}
