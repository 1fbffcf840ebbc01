// Questions about the page round a sketch's canvas. All boxes are in the viewport's coordinates.
import { intersection, overlaps, type Rectangle } from '../../support/geometry.js';
import { ancestorsOf } from './placement.js';

const SOLID = /^(canvas|img|video|iframe|svg|input|button|select|textarea)$/;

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

/** Whether any text, picture or input of the page lies in a box. */
export function holdsContent(
  box: Rectangle,
  ignored: readonly Element[],
  within: Node = document.body,
): boolean {
  return [...within.childNodes].some((node) => {
    if (node instanceof Text) {
      const range = new Range();
      range.selectNode(node);
      return (
        !!node.data.trim() &&
        [...range.getClientRects()].some(({ x, y, width: w, height: h }) => overlaps(box, { x, y, w, h }))
      );
    }
    if (!(node instanceof Element) || ignored.includes(node)) return false;
    const own = boxOf(node);
    if (SOLID.test(node.localName)) return own.w > 1 && overlaps(box, own);
    // A positioned child may lie outside its parent's box.
    const mayReach = overlaps(box, own) || own.h <= 1 || ignored.some((element) => node.contains(element));
    return mayReach && node.getClientRects().length > 0 && holdsContent(box, ignored, node);
  });
}

/** The largest canvas of the page that is not one of ours, which is most likely its picture. */
export function mainCanvas(): HTMLCanvasElement | undefined {
  const size = (canvas: HTMLCanvasElement): number => canvas.offsetWidth * canvas.offsetHeight;
  return [...document.querySelectorAll('canvas')]
    .filter((canvas) => size(canvas) && !canvas.closest('[data-sketchgui], [data-sketchgui-texture]'))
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
