// Questions about the page round a sketch's canvas. All boxes are in the viewport's coordinates.
import { intersection, type Rectangle } from '../../support/geometry.js';
import { mostOf } from '../../support/lists.js';
import { ancestorsOf } from './placement.js';

export function boxOf(element: Element | Range): Rectangle {
  const { x, y, width: w, height: h } = element.getBoundingClientRect();
  return { x, y, w, h };
}

/** The window, without its scrollbars. */
export function windowBox(): Rectangle {
  const root = document.compatMode === 'BackCompat' ? document.body : document.documentElement;
  return { x: 0, y: 0, w: root?.clientWidth || innerWidth, h: root?.clientHeight || innerHeight };
}

/** An element's ancestors below the body, innermost first. */
export function wrappersOf(element: Element): Element[] {
  return ancestorsOf(element).filter((above) => !above.matches('html, body'));
}

/** Whether an element comes after another in the page. */
export function follows(element: Element, other: Element): boolean {
  return !!(other.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING);
}

/** Whether an element holds more than it shows. */
export function scrolls(element: Element): boolean {
  return clips(element) && element.scrollHeight > element.clientHeight + 1;
}

function clips(element: Element): boolean {
  const { overflowX, overflowY } = getComputedStyle(element);
  return overflowX !== 'visible' || overflowY !== 'visible';
}

/** The part of a box that some elements, which clip what they hold, leave on show. */
export function clippedBy(elements: readonly Element[], box: Rectangle): Rectangle {
  return elements.filter(clips).map(boxOf).reduce(intersection, box);
}

/** The element after which a panel can stand outside a canvas, and be neither clipped nor scaled with it. */
export function placeBeside(canvas: Element): Element {
  let place = canvas;
  for (const above of wrappersOf(canvas)) {
    // Whatever is outside these cannot be used while they are open.
    if (above.localName === 'dialog' || above === document.fullscreenElement) break;
    const { transform, scale = 'none', zoom = '1', contain } = getComputedStyle(above);
    if (
      clips(above) ||
      transform !== 'none' ||
      scale !== 'none' ||
      +zoom !== 1 ||
      /paint|strict|content/.test(contain)
    )
      place = above;
  }
  return place;
}

/** Whether the user can scroll the page in a direction, to reach what lies beyond the window. */
export function pageScrolls(axis: 'overflowX' | 'overflowY'): boolean {
  return ![document.documentElement, document.body].some((root) =>
    /hidden|clip/.test(getComputedStyle(root)[axis]),
  );
}

/** The nearest box that the user scrolls a canvas up and down in, unless that is the page or a dialog. */
export function scrollerOf(canvas: Element): Element | undefined {
  const outermost = placeBeside(canvas);
  return wrappersOf(canvas).find(
    (above) =>
      outermost.contains(above) && scrolls(above) && /auto|scroll/.test(getComputedStyle(above).overflowY),
  );
}

/** The z-index with which an element that stands beside a canvas is just above it, and above the page's text. */
export function zIndexAbove(canvas: Element): number {
  const outermost = placeBeside(canvas);
  const stack = [canvas, ...wrappersOf(canvas).filter((above) => outermost.contains(above))];
  return mostOf(stack, (element) => +getComputedStyle(element).zIndex || 0) + 1;
}

/** The largest canvas of the page that is neither ours nor p5 2's spinner. It is most likely the page's picture. */
export function mainCanvas(): HTMLCanvasElement | undefined {
  const size = (canvas: HTMLCanvasElement): number => canvas.offsetWidth * canvas.offsetHeight;
  return [...document.querySelectorAll('canvas')]
    .filter(
      (canvas) =>
        size(canvas) && !canvas.closest('[data-sketchgui], [data-sketchgui-texture], .loading-indicator'),
    )
    .sort((first, second) => size(second) - size(first))[0];
}

/** The element that a user means by an element, one of p5's, an id or a selector. */
export function elementFor(given: unknown): HTMLElement | undefined {
  let found = (given as { elt?: unknown } | null)?.elt ?? given;
  try {
    if (typeof given === 'string') found = document.getElementById(given) ?? document.querySelector(given);
  } catch {
    // It is no selector, so it finds nothing.
  }
  return found instanceof HTMLElement ? found : undefined;
}
