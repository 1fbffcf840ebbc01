/** After measuring, it waits 20 times as long as that took, so that a large, busy page does not slow the sketch. */
const WAIT_FACTOR = 20;
const LONGEST_WAIT = 1000;

function isOurs(node: Node): boolean {
  return node instanceof Element && !!node.closest('[data-sketchgui], [data-sketchgui-spacer]');
}

function changesPageContent({ target, addedNodes, removedNodes, type }: MutationRecord): boolean {
  if (isOurs(target instanceof Element ? target : (target.parentNode ?? target))) return false;
  return type !== 'childList' || ![...addedNodes, ...removedNodes].every(isOurs);
}

/** Notices when the page's content near some panels has changed. It measures nothing while the page is left alone. @internal */
export class ContentWatch {
  readonly #describe: () => string;
  #isStale = false;
  /** The content that the panels were placed for, and the content when it was last measured. */
  #placedFor = '';
  #latest = '';
  #waitsUntil = 0;

  /**
   * @param describe Measures the content that matters.
   * @param onMutation Called after the page has been edited, before it is painted.
   */
  constructor(describe: () => string, onMutation: () => void, signal: AbortSignal) {
    this.#describe = describe;
    const observer = new MutationObserver((records) => {
      if (!records.some(changesPageContent)) return;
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
    this.#placedFor = this.#latest = this.#describe();
  }

  /** Whether the content has changed and then stopped changing. Panels do not make way for what is still moving. */
  hasChanged(): boolean {
    const start = performance.now();
    if (!this.#isStale || start < this.#waitsUntil) return false;
    const previous = this.#latest;
    this.#latest = this.#describe();
    const end = performance.now();
    this.#waitsUntil = end + Math.min(WAIT_FACTOR * (end - start), LONGEST_WAIT);
    if (this.#latest === this.#placedFor) return (this.#isStale = false);
    if (this.#latest !== previous) return false;
    this.#placedFor = this.#latest;
    return true;
  }
}
