// Finds the page's own text, pictures and inputs, which a panel must not hide. All boxes are in the viewport's coordinates.
import { boxOf, clippedBy, windowBox } from '../../platform/surface/page-survey.js';
import { encloses, grow, isEmpty, overlaps, type Rectangle } from '../../support/geometry.js';

const SOLID_TAGS = /^(canvas|img|video|audio|iframe|svg|input|button|select|textarea|progress|meter)$/;
const TRANSPARENT = /^rgba\(.*, 0\)$/;
/** How many window heights from its canvas a panel can reach. The rest of a long page is not searched. */
const REACH = 1.5;

/** The box of a line of text, a picture, an input or a bar. @internal */
export interface Content extends Rectangle {
  /** Whether it is placed by coordinates, so that no spacer can push it. */
  readonly isPositioned: boolean;
  /** Whether it stays where it is as the canvas is scrolled. */
  readonly isPinned: boolean;
}

/** The part of the page that can be used together with a canvas: its dialog, the full-screen element, or the body. */
export function scopeOf(canvas: Element): Element {
  const { fullscreenElement, body } = document;
  return canvas.closest('dialog') ?? (fullscreenElement?.contains(canvas) ? fullscreenElement : body);
}

/**
 * Lists what shows round a canvas.
 *
 * @param ignores Says which elements to leave out, with all that they hold.
 * @param scroller The element that the canvas scrolls in, unless that is the page.
 */
export function contentAround(
  canvas: Element,
  ignores: (element: Element) => boolean,
  scroller?: Element,
): Content[] {
  const found: Content[] = [];
  const canvasBox = grow(boxOf(canvas), -1);
  const reach = grow(canvasBox, REACH * innerHeight);
  const view = windowBox();
  const range = new Range();

  function visit(parent: Element, isPositioned: boolean, isPinned: boolean, clippers: Element[]): void {
    for (const node of parent.childNodes) {
      if (node instanceof Text && node.data.trim() && getComputedStyle(parent).visibility === 'visible') {
        range.selectNode(node);
        for (const { x, y, width: w, height: h } of range.getClientRects())
          add({ x, y, w, h }, isPositioned, isPinned, clippers);
      } else if (node instanceof Element && node !== canvas && !ignores(node)) {
        if (node.contains(canvas)) visit(node, false, isPinned && node !== scroller, []);
        else inspect(node, isPositioned, isPinned, clippers);
      }
    }
  }

  function inspect(element: Element, isPositioned: boolean, isPinned: boolean, clippers: Element[]): void {
    const box = boxOf(element);
    // An element with no size may still hold positioned ones.
    if (box.h > 1 && !overlaps(box, reach) && !overlaps(box, view)) return;
    const { display, opacity, visibility, position, top, backgroundColor, overflow } =
      getComputedStyle(element);
    if (display === 'none' || opacity === '0' || element.matches('dialog, [popover]')) return;
    const isFixed = position === 'fixed' || (position === 'sticky' && box.y <= parseFloat(top) + 1);
    const floats = isFixed || position === 'absolute';
    // Another GUI's elements are all invisible, except for its canvas.
    const picture = element.matches('[data-sketchgui]') && element.querySelector('canvas');
    const outer = floats ? [] : clippers;
    if (picture) inspect(picture, true, isPinned || isFixed, outer);
    else if (SOLID_TAGS.test(element.localName) || (floats && !TRANSPARENT.test(backgroundColor))) {
      // A background or a splash screen covers the canvas too, so the panel need not avoid it.
      if (visibility === 'visible' && !encloses(box, canvasBox))
        add(box, isPositioned || floats, isPinned || isFixed, outer);
    } else if (!element.matches('details:not([open]) > :not(summary)'))
      visit(
        element,
        isPositioned || floats,
        isPinned || isFixed,
        overflow === 'visible' ? outer : [...outer, element],
      );
  }

  function add(box: Rectangle, isPositioned: boolean, isPinned: boolean, clippers: Element[]): void {
    const shown = clippedBy(clippers, box);
    // Text for screen readers is kept in a box of one pixel.
    if (!isEmpty(grow(shown, -0.5))) found.push({ ...shown, isPositioned, isPinned });
  }

  const scope = scopeOf(canvas);
  visit(scope, false, !!scroller && scroller !== scope, []);
  return found;
}
