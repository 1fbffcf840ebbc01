// A path cannot be asked for its shape. So we record the latest one as it is built, in case it is a single rectangle or
// a single line. Some sketches paint their background from many of those.

/** The context or `Path2D` that was last added to. */
let latestPath: unknown;
let steps = 0;
let start: number[] | undefined;
let rectangle: number[] | undefined;
let end: number[] | undefined;

/** The calls that {@link notePathStep} must hear of. */
export const PATH_STEPS = /^(beginPath|rect|moveTo|lineTo)$/;

export function notePathStep(path: unknown, name: string, values: unknown[]): void {
  const numbers = values as number[];
  if (path !== latestPath) steps = 0;
  latestPath = path;
  steps = name === 'beginPath' ? 0 : steps + 1;
  rectangle = steps === 1 && name === 'rect' ? numbers : undefined;
  end = steps === 2 && name === 'lineTo' ? numbers : undefined;
  if (steps === 1) start = name === 'moveTo' ? numbers : undefined;
}

/** What a fill of one rectangle, or a stroke of one horizontal or vertical line, covers: `[x, y, w, h]`. */
export function takeSimplePath(
  context: CanvasRenderingContext2D,
  strokes: boolean,
  [given]: unknown[],
): number[] | undefined {
  const isKnown = latestPath === (typeof given === 'object' ? given : context);
  // p5 2 fills a line before it strokes it.
  if (strokes || !end) latestPath = undefined;
  if (!isKnown || !strokes) return isKnown ? rectangle : undefined;
  if (!start || !end) return undefined;
  const [x, y] = start;
  const [w, h] = [end[0] - x, end[1] - y];
  if (!w === !h || context.getLineDash().length) return undefined;
  const { lineWidth } = context;
  return w ? [x, y - lineWidth / 2, w, lineWidth] : [x - lineWidth / 2, y, lineWidth, h];
}
