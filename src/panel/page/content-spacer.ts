import { boxOf, follows, wrappersOf } from '../../platform/surface/page-survey.js';
import { ancestorsOf } from '../../platform/surface/placement.js';
import { distanceBetween, type Point } from '../../support/geometry.js';

/** An empty block that takes up room for panels. @internal */
export function makeSpacer(): HTMLElement {
  const spacer = document.createElement('div');
  spacer.dataset.sketchguiSpacer = '';
  spacer.style.cssText = 'all:initial;display:block;visibility:inherit;flex:none;grid-column:1/-1';
  return spacer;
}

/** Where an element would be if nothing were scrolled. */
function unscrolledPosition(element: Element): Point {
  const { x, y } = boxOf(element);
  const place = { x: x + scrollX, y: y + scrollY };
  for (const { scrollLeft, scrollTop } of wrappersOf(element)) {
    place.x += scrollLeft;
    place.y += scrollTop;
  }
  return place;
}

/** Pushes down what follows a canvas, to make room for panels below it. It never moves the canvas. @internal */
export class ContentSpacer {
  readonly #spacer = makeSpacer();
  /** The canvas, or the wrapper of it, that the spacer was put after. */
  #previous?: Element;

  /** Tries the spacer after the canvas, and then after each of its wrappers. Returns whether `isClear` came true. */
  push(canvas: Element, height: number, isClear: () => boolean): boolean {
    this.remove();
    if (isClear()) return true;
    const before = unscrolledPosition(canvas);
    this.#spacer.style.setProperty('height', `${height}px`, 'important');
    for (const previous of [canvas, ...wrappersOf(canvas)]) {
      if (previous.localName === 'dialog' || previous === document.fullscreenElement) break;
      (this.#previous = previous).after(this.#spacer);
      if (distanceBetween(unscrolledPosition(canvas), before) < 0.1 && isClear()) return true;
    }
    this.remove();
    return false;
  }

  /** Runs `change` on the page as it is without the spacer, and undoes any scrolling that the shorter page causes. */
  whileRemoved(canvas: Element | undefined, change: () => void): void {
    const scrolled = (canvas ? ancestorsOf(canvas) : []).map((element) => ({
      element,
      top: element.scrollTop,
    }));
    this.remove();
    change();
    for (const { element, top } of scrolled)
      if (element.scrollTop !== top) element.scrollTo({ top, behavior: 'instant' });
  }

  /** `createCanvas()` puts the canvas last in its parent, below the spacer. Returns true if it had to mend that. */
  keepAfter(findCanvas: () => Element | undefined): boolean {
    const spacer = this.#spacer;
    if (!spacer.isConnected) return false;
    const canvas = findCanvas();
    if (canvas && this.#previous?.contains(canvas) && canvas.isConnected && follows(spacer, canvas))
      return false;
    if (canvas?.parentNode === spacer.parentNode) (this.#previous = canvas).after(spacer);
    else this.remove();
    return true;
  }

  remove(): void {
    this.#spacer.remove();
  }
}
