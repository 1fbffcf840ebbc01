// Works out which part of a canvas a drawing call paints over, so that nothing of what was there shows.
import type { Rectangle } from '../../support/geometry.js';
import { createContext } from '../new-context.js';
import { unwatched } from './canvas-watch.js';
import { takeSimplePath } from './simple-paths.js';

/** A block of device pixels that one call has painted. Its edges may lie inside pixels. */
export interface Repaint {
  readonly block: Rectangle;
  /** Whether it is beyond doubt that every pixel was replaced. */
  readonly certain: boolean;
  /** Set for an image or a gradient, whose pixels must be read to know whether it hides what is under it. */
  readonly isOpaque?: () => boolean;
  readonly isGradient?: boolean;
}

type Source = HTMLCanvasElement | ImageBitmap;

const PROBE_SIZE = 16;
/** Reading an image's pixels is slow, so the result is used again for this many frames. */
const FRAMES_BETWEEN_PROBES = 120;
/** Makes up for rounding errors. */
const TOLERANCE = 0.001;
const TRANSLUCENT = /^rgba|\//;

const probeResults = new WeakMap<object, { opaque: boolean; uses: number; usedAt: unknown }>();

/** Paints a picture or a fill on a tiny canvas, and says whether every pixel came out opaque. */
function probeIsOpaque(subject: object, paint: (probe: CanvasRenderingContext2D) => void): boolean {
  const known = probeResults.get(subject);
  const usedAt = document.timeline.currentTime;
  // A tile is used many times in one frame.
  if (known && (known.usedAt === usedAt || ++known.uses < FRAMES_BETWEEN_PROBES)) {
    known.usedAt = usedAt;
    return known.opaque;
  }
  const probe = createContext(PROBE_SIZE, PROBE_SIZE, true);
  let opaque = false;
  try {
    unwatched(() => paint(probe));
    const { data } = probe.getImageData(0, 0, PROBE_SIZE, PROBE_SIZE);
    opaque = data.every((level, index) => index % 4 < 3 || level === 255);
  } catch {
    // A picture from another site cannot be read.
  }
  probeResults.set(subject, { opaque, uses: 0, usedAt });
  return opaque;
}

/** A rectangle in device pixels, unless it is turned or skewed. */
function blockOf({ a, b, c, d, e, f }: DOMMatrix, [x, y, w, h]: number[]): Rectangle | undefined {
  if (b || c) return undefined;
  return {
    x: a * x + e + Math.min(a * w, 0) - TOLERANCE,
    y: d * y + f + Math.min(d * h, 0) - TOLERANCE,
    w: Math.abs(a * w) + 2 * TOLERANCE,
    h: Math.abs(d * h) + 2 * TOLERANCE,
  };
}

/** The first of some blocks whose corners all lie in the shape that is being filled. */
function blockInPath(
  context: CanvasRenderingContext2D,
  [path]: unknown[],
  blocks: readonly Rectangle[],
): Rectangle | undefined {
  const isInside = (x: number, y: number): boolean =>
    path instanceof Path2D ? context.isPointInPath(path, x, y) : context.isPointInPath(x, y);
  return blocks.find(({ x, y, w, h }) =>
    [x + 0.5, x + w - 0.5].every((across) => isInside(across, y + 0.5) && isInside(across, y + h - 0.5)),
  );
}

function imageRepaint(context: CanvasRenderingContext2D, [given, ...rest]: unknown[]): Repaint | undefined {
  const source = given as Source;
  const numbers = rest as number[];
  const target = numbers.length > 2 ? numbers.slice(-4) : [...numbers, source?.width, source?.height];
  const block = source !== context.canvas && blockOf(context.getTransform(), target);
  const isOpaque = (): boolean =>
    probeIsOpaque(source, (probe) => probe.drawImage(source, 0, 0, PROBE_SIZE, PROBE_SIZE));
  return block ? { block, certain: false, isOpaque } : undefined;
}

/**
 * What a call repaints, if anything. The context must have no clip.
 *
 * @param candidates We cannot ask where a free shape lies, only whether it covers a block. These are the blocks to
 *   ask about. Without them, free shapes are skipped.
 */
export function repaintBy(
  context: CanvasRenderingContext2D,
  method: string,
  values: unknown[],
  candidates?: () => readonly Rectangle[],
): Repaint | undefined {
  const numbers = values as number[];
  if (method === 'putImageData') {
    const { width, height } = Object(values[0]) as ImageData;
    const [, x, y, left = 0, top = 0, w = width, h = height] = numbers;
    return { block: { x: x + left, y: y + top, w, h }, certain: values.length === 3 };
  }
  if (method === 'clearRect') {
    const block = blockOf(context.getTransform(), numbers);
    return block && { block, certain: true };
  }
  const strokes = method === 'stroke';
  const fills = method === 'fill';
  const rectangle = strokes || fills ? takeSimplePath(context, strokes, values) : numbers;
  if (!rectangle && !(fills && candidates)) return undefined;
  const replaces = /^(source-over|copy)$/.test(context.globalCompositeOperation);
  if (!replaces || context.globalAlpha < 1 || (context.filter ?? 'none') !== 'none') return undefined;
  if (method === 'drawImage') return imageRepaint(context, values);

  const style = strokes ? context.strokeStyle : context.fillStyle;
  if (typeof style === 'string' && TRANSLUCENT.test(style)) return undefined;
  const transform = context.getTransform();
  const block =
    (rectangle && blockOf(transform, rectangle)) ??
    (fills && candidates ? blockInPath(context, values, candidates()) : undefined);
  if (!block || typeof style === 'string') return block && { block, certain: method === 'fillRect' };
  const isOpaque = (): boolean =>
    probeIsOpaque(style, (probe) => {
      const whole = new DOMMatrix().scale(PROBE_SIZE / block.w, PROBE_SIZE / block.h);
      probe.rect(0, 0, PROBE_SIZE, PROBE_SIZE);
      probe.setTransform(whole.translate(-block.x, -block.y).multiply(transform));
      probe.fillStyle = style;
      probe.fill();
    });
  return { block, certain: false, isOpaque, isGradient: true };
}
