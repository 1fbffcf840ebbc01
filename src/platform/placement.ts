import { intersection, type Rectangle } from '../core/geometry.js';
import type { Display } from './display.js';

/** Where CSS has put a canvas. */
export interface Placement {
  /** From sketch coordinates to the viewport's. */
  readonly toClient: DOMMatrix;
  /** The scale and turn that the canvas's ancestors give to it and to its siblings. */
  readonly outer: DOMMatrix;
  /** The part of the viewport that scrolling ancestors leave on show, if there are any. */
  readonly clip?: Rectangle;
}

/** An element's own scale, turn and skew. */
function linearPart({ transform, rotate, scale }: CSSStyleDeclaration): DOMMatrix {
  const steps = [
    /^[-\d.]+deg$/.test(rotate) && `rotate(${rotate})`,
    /\d/.test(scale) && `scale(${scale.split(' ').slice(0, 2).join()})`,
    transform.startsWith('matrix') && transform,
  ];
  const { a, b, c, d } = new DOMMatrix(steps.filter(Boolean).join(' '));
  return new DOMMatrix([a, b, c, d, 0, 0]);
}

/** Works the placement out afresh. A canvas that is not laid out has none. */
export function measurePlacement({ canvas, width, height }: Display): Placement | undefined {
  const client = canvas.getBoundingClientRect();
  if (!client.width || !client.height || !width || !height) return undefined;

  let outer = new DOMMatrix();
  let clip: Rectangle | undefined;
  const style = getComputedStyle(canvas);
  let position = style.position;
  for (let above = canvas.parentElement; above; above = above.parentElement) {
    const aboveStyle = getComputedStyle(above);
    outer = linearPart(aboveStyle).multiply(outer);
    // A positioned element escapes ancestors that are not, and the browser clips for those that are.
    if (
      position === 'static' &&
      aboveStyle.overflow !== 'visible' &&
      above.parentElement &&
      above !== document.body
    ) {
      const { x, y, width: w, height: h } = above.getBoundingClientRect();
      clip = intersection(clip ?? { x, y, w, h }, { x, y, w, h });
    }
    if (position === 'static' || position === 'relative')
      position = aboveStyle.position.replace('relative', 'static');
  }

  const [left, top, right, bottom] = ['left', 'top', 'right', 'bottom'].map(
    (side) =>
      parseFloat(style.getPropertyValue(`border-${side}-width`)) +
      parseFloat(style.getPropertyValue(`padding-${side}`)),
  );
  const framed = +(style.boxSizing === 'border-box');
  const contentWidth = parseFloat(style.width) - framed * (left + right);
  const contentHeight = parseFloat(style.height) - framed * (top + bottom);
  let scaleX = contentWidth / width;
  let scaleY = contentHeight / height;
  if (style.objectFit === 'contain') scaleX = scaleY = Math.min(scaleX, scaleY);
  else if (style.objectFit === 'cover') scaleX = scaleY = Math.max(scaleX, scaleY);

  // What is left over, such as CSS zoom, shows in the size of the bounding box.
  const own = linearPart(style);
  const { a, c } = outer.multiply(own);
  const expectedWidth =
    Math.abs(a) * (contentWidth + left + right) + Math.abs(c) * (contentHeight + top + bottom);
  if (Math.abs(client.width - expectedWidth) > 0.1) outer = outer.scale(client.width / expectedWidth);

  // Whatever the transform, the middle of the bounding box is the middle of the element.
  const toClient = new DOMMatrix()
    .translate(client.x + client.width / 2, client.y + client.height / 2)
    .multiply(outer)
    .multiply(own)
    .translate((left - right) / 2, (top - bottom) / 2)
    .scale(scaleX, scaleY)
    .translate(-width / 2, -height / 2);
  return { toClient, outer, clip };
}
