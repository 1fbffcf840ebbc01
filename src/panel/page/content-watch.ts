/** After a look, it rests for this many times as long as that took, so that a large, busy page does not slow the sketch. */
const REST = 20;
const LONGEST_REST = 1000;

function isOurs(node: Node): boolean {
  return node instanceof Element && !!node.closest('[data-sketchgui], [data-sketchgui-spacer]');
}

function isThePages({ target, addedNodes, removedNodes, type }: MutationRecord): boolean {
  if (isOurs(target instanceof Element ? target : (target.parentNode ?? target))) return false;
  return type !== 'childList' || ![...addedNodes, ...removedNodes].every(isOurs);
}

/** Notices when the page's content near some panels has changed. It measures nothing while the page is left alone. @internal */
export class ContentWatch {
  readonly #describe: () => string;
  #isStale = false;
  /** The content that the panels were placed for, and the content at the latest look. */
  #known = '';
  #latest = '';
  #restsUntil = 0;

  /**
   * @param describe Measures the content that matters.
   * @param onMutation Called after the page has been edited, before it is painted.
   */
  constructor(describe: () => string, onMutation: () => void, signal: AbortSignal) {
    this.#describe = describe;
    const observer = new MutationObserver((records) => {
      if (!records.some(isThePages)) return;
      this.#isStale = true;
      onMutation();
    });
    observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
    signal.addEventListener('abort', () => observer.disconnect(), { once: true });
    for (const type of ['load', 'transitionend', 'animationend'])
      document.addEventListener(type, () => (this.#isStale = true), { capture: true, signal });
  }

  /** The panels have been placed for the content as it is now. */
  accept(): void {
    this.#known = this.#latest = this.#describe();
  }

  /** Whether the content has changed and come to rest. Panels do not dodge what is still moving. */
  hasChanged(): boolean {
    const start = performance.now();
    if (!this.#isStale || start < this.#restsUntil) return false;
    const previous = this.#latest;
    this.#latest = this.#describe();
    const end = performance.now();
    this.#restsUntil = end + Math.min(REST * (end - start), LONGEST_REST);
    if (this.#latest === this.#known) return (this.#isStale = false);
    if (this.#latest !== previous) return false;
    this.#known = this.#latest;
    return true;
  }
}
