import { intersection, type Point, type Rectangle } from '../../support/geometry.js';
import type { Display } from './display.js';

/** Where CSS has put a canvas. */
export interface Placement {
  /** From sketch coordinates to the viewport's. */
  readonly toClient: DOMMatrix;
  /** From sketch coordinates to those of the canvas's border box. */
  readonly toBox: DOMMatrix;
  /** From the border box to the viewport. */
  readonly boxToClient: DOMMatrix;
  /** The scale and turn that the canvas's ancestors give to it and to its siblings. */
  readonly outer: DOMMatrix;
  /** The border box's width and height. */
  readonly size: readonly number[];
  /** The thickness of border and padding together, clockwise from the top. */
  readonly insets: readonly number[];
  /** The content box in sketch coordinates. What `object-fit` puts outside it is not shown. */
  readonly crop: Rectangle;
  /** What scrolling ancestors show, if they clip the canvas but not our overlay. `outer` maps it to the viewport. */
  readonly clip?: Rectangle;
}

/** Further than any canvas reaches. */
const UNCLIPPED = 1e6;
const SIDES = ['top', 'right', 'bottom', 'left'];

/** The elements that an element is laid out in, from the nearest, through slots and shadow roots. */
export function ancestorsOf(element: Element): Element[] {
  const parent =
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as Partial<ShadowRoot> | null)?.host;
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

/** An element's own scale, turn and skew, as a CSS transform. */
function transformOf({ transform, rotate, scale }: CSSStyleDeclaration): string {
  const steps = [
    /^[-\d.]+deg$/.test(rotate) && `rotate(${rotate})`,
    /\d/.test(scale) && `scale(${scale.split(' ').slice(0, 2).join()})`,
    transform.startsWith('matrix') && transform,
  ];
  return steps.filter(Boolean).join(' ');
}

function linearPart(transform: string, zoom: string): DOMMatrix {
  const { a, b, c, d } = new DOMMatrix(transform);
  return new DOMMatrix([a, b, c, d, 0, 0]).scale(+zoom || 1);
}

/** How far `object-position` moves the picture. A percentage is a share of `free`, the room that is left over. */
function shiftOf(objectPosition: string, free: number): Point {
  // Either half may be a calc(), which the matrix works out.
  const lengths = objectPosition
    .replace(/([\d%x)]) (?![-+*/] )/, '$1,')
    .replace(/[-+.\de]+%/g, (share) => `${(parseFloat(share) * free) / 100}px`);
  try {
    return new DOMMatrix(`translate(${lengths})`).transformPoint();
  } catch {
    return { x: free / 2, y: free / 2 };
  }
}

/** Where `object-fit` and `object-position` put the bitmap in a content box. */
function fitPicture(
  { width, height }: HTMLCanvasElement,
  { objectFit, objectPosition }: CSSStyleDeclaration,
  boxWidth: number,
  boxHeight: number,
): Rectangle {
  const ratios = [boxWidth / width, boxHeight / height];
  const scale = {
    contain: Math.min(...ratios),
    cover: Math.max(...ratios),
    none: 1,
    'scale-down': Math.min(1, ...ratios),
  }[objectFit];
  const [w, h] = scale ? [width * scale, height * scale] : [boxWidth, boxHeight];
  return { x: shiftOf(objectPosition, boxWidth - w).x, y: shiftOf(objectPosition, boxHeight - h).y, w, h };
}

export function middleOf({ x, y, width, height }: DOMRect): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

/** What a scroller shows inside its border and scroll bars. `zoom` is that of the elements between it and the canvas. */
function viewportOf(scroller: HTMLElement, outer: DOMMatrix, zoom: number): Rectangle {
  const { x, y } = outer.inverse().transformPoint(middleOf(scroller.getBoundingClientRect()));
  const { overflowX, overflowY } = getComputedStyle(scroller);
  const [openX, openY] = [overflowX, overflowY].map((overflow) => (overflow === 'visible' ? UNCLIPPED : 0));
  return {
    x: x + (scroller.clientLeft - scroller.offsetWidth / 2) / zoom - openX,
    y: y + (scroller.clientTop - scroller.offsetHeight / 2) / zoom - openY,
    w: scroller.clientWidth / zoom + 2 * openX,
    h: scroller.clientHeight / zoom + 2 * openY,
  };
}

/** Works the placement out afresh. A canvas that is not laid out has none. */
export function measurePlacement({ canvas, width, height }: Display): Placement | undefined {
  const client = canvas.getBoundingClientRect();
  if (!client.width || !client.height || !width || !height) return undefined;

  let outer = new DOMMatrix();
  const scrollers: [scroller: HTMLElement, zoom: number][] = [];
  const style = getComputedStyle(canvas);
  let overlayEscapesClip = !/absolute|fixed/.test(style.position);
  for (const above of ancestorsOf(canvas)) {
    const aboveStyle = getComputedStyle(above);
    // Slots and most shadow hosts have no box of their own to transform or to clip with.
    const hasBox = !/^(inline|contents)$/.test(aboveStyle.display);
    const transform = hasBox ? transformOf(aboveStyle) : '';
    // From the first positioned or transformed ancestor on, the browser clips the canvas's siblings alike.
    if (transform || (hasBox && aboveStyle.position !== 'static')) overlayEscapesClip = false;
    const clips = hasBox && aboveStyle.overflow !== 'visible' && !above.matches('html,body');
    if (overlayEscapesClip && clips && above instanceof HTMLElement) scrollers.push([above, outer.a]);
    outer = linearPart(transform, aboveStyle.zoom).multiply(outer);
  }

  const insets = SIDES.map(
    (side) =>
      parseFloat(style.getPropertyValue(`border-${side}-width`)) +
      parseFloat(style.getPropertyValue(`padding-${side}`)),
  );
  const [top, right, bottom, left] = insets;
  const includesInsets = +(style.boxSizing === 'border-box');
  const contentWidth = parseFloat(style.width) - includesInsets * (left + right);
  const contentHeight = parseFloat(style.height) - includesInsets * (top + bottom);
  const size = [contentWidth + left + right, contentHeight + top + bottom];

  // Some scales cannot be read, such as one in a closed shadow root. The size of the bounding box gives those away.
  const own = linearPart(transformOf(style), style.zoom);
  const { a, c } = outer.multiply(own);
  const expectedWidth = Math.abs(a) * size[0] + Math.abs(c) * size[1];
  if (Math.abs(client.width - expectedWidth) > 0.1) outer = outer.scale(client.width / expectedWidth);

  // Whatever the transform, the middle of the bounding box is the middle of the element.
  const middle = middleOf(client);
  const boxToClient = new DOMMatrix()
    .translate(middle.x, middle.y)
    .multiply(outer)
    .multiply(own)
    .translate(-size[0] / 2, -size[1] / 2);
  const { x, y, w, h } = fitPicture(canvas, style, contentWidth, contentHeight);
  const [scaleX, scaleY] = [w / width, h / height];
  const toBox = new DOMMatrix([scaleX, 0, 0, scaleY, left + x, top + y]);
  const crop = { x: -x / scaleX, y: -y / scaleY, w: contentWidth / scaleX, h: contentHeight / scaleY };
  const windows = scrollers.map(([scroller, zoom]) => viewportOf(scroller, outer, zoom));
  const clip = windows.length ? windows.reduce(intersection) : undefined;
  return { toClient: boxToClient.multiply(toBox), toBox, boxToClient, outer, size, insets, crop, clip };
}

/**
 * The window in sketch coordinates: all of it, and the part that is clear of a phone's notch and home bar.
 *
 * @param probe An element of ours. Script can read those insets only through a CSS property.
 */
export function measureScreen(
  display: Display,
  probe: HTMLElement,
): Record<'whole' | 'safe', Rectangle> | undefined {
  const toSketch = measurePlacement(display)?.toClient.inverse();
  if (!toSketch) return undefined;
  probe.style.scrollMargin ||= SIDES.map((side) => `env(safe-area-inset-${side},0px)`).join(' ');
  const style = getComputedStyle(probe);
  const within = ([top, right, bottom, left]: number[]): Rectangle => {
    const from = toSketch.transformPoint({ x: left, y: top });
    const to = toSketch.transformPoint({ x: innerWidth - right, y: innerHeight - bottom });
    return {
      x: Math.min(from.x, to.x),
      y: Math.min(from.y, to.y),
      w: Math.abs(to.x - from.x),
      h: Math.abs(to.y - from.y),
    };
  };
  const insets = SIDES.map((side) => parseFloat(style.getPropertyValue(`scroll-margin-${side}`)) || 0);
  return { whole: within([0, 0, 0, 0]), safe: within(insets) };
}
