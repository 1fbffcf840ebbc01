// `createPanel` and `createUI` need no `createGUI`, so they must find out for themselves which sketch they belong to.
import { adviceForOldP5, hasSketchCanvas, Sketch } from '../platform/p5/sketch.js';
import { mainCanvas } from '../platform/surface/page-survey.js';
import type { Checks } from '../support/checks.js';

/** A sketch, or a canvas without p5. With none, it is the page's largest canvas, or a sketch that has yet to start. @internal */
export type Owner = Sketch | HTMLCanvasElement | undefined;

/**
 * The owner that the option `sketch` names, or else the sketch that runs in global mode.
 *
 * @param needsOne Whether it is a mistake to have none on a page that has sketches. @internal
 */
export function findOwner(method: string, given: unknown, checks: Checks, needsOne = true): Owner {
  const named =
    Sketch.of(given) ?? Sketch.behind(given) ?? (given instanceof HTMLCanvasElement ? given : undefined);
  const owner = named ?? Sketch.global();
  const tooOld = adviceForOldP5(given);
  if (tooOld) checks.reject(method, [], `cannot follow the sketch. ${tooOld}`);
  else if (given !== undefined && !named)
    checks.reject(`${method} sketch`, [given], 'needs a p5 instance or a canvas.');
  else if (!owner && needsOne && hasSketchCanvas())
    checks.reject(
      method,
      [],
      'cannot tell which sketch it belongs to. In instance mode, add the option { sketch: p }.',
    );
  return owner;
}

/** Gives a function that finds an owner's canvas, for as long as no sketch is known. @internal */
export function canvasFinder(owner: Owner): () => HTMLCanvasElement | undefined {
  let found = owner instanceof Sketch ? undefined : owner;
  return () => (found = owner || found?.isConnected ? found : mainCanvas());
}

/** Splits the arguments that may be a function, then options. A p5 instance may stand in place of the options. @internal */
export function readContentsAndOptions<Options>(given: unknown[]): [contents: unknown, options: Options] {
  const hasContents = given.length > 1 || typeof given[0] !== 'object';
  const [contents, last] = hasContents ? given : [undefined, given[0]];
  const isOwner = !!Sketch.of(last) || !!Sketch.behind(last) || last instanceof HTMLCanvasElement;
  return [contents, (isOwner ? { sketch: last } : Object(last)) as Options];
}
