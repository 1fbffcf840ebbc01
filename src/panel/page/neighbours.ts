// Lets the panels of several sketches share a page. Sketches are ranked by where their canvases are, from the top and
// then from the left. A panel avoids only the panels of earlier sketches, so two can never chase each other.
import { boxOf } from '../../platform/surface/page-survey.js';
import { type Rectangle, sameRectangle } from '../../support/geometry.js';
import { scopeOf } from './page-content.js';

/** A sketch whose panels are placed by its canvas. @internal */
export interface Neighbour {
  readonly canvas: Element;
  /** Its panels without their pop-ups, in CSS pixels from the corner of its canvas. */
  readonly panels: readonly Rectangle[];
  /** Makes it measure the page again. */
  readonly onChange: () => void;
}

/** By the element that holds the panels. */
const neighbours = new Map<Element, Neighbour>();

/** Records where the panels in an element are. Without `neighbour`, they are no longer by a canvas. @internal */
export function setNeighbour(element: Element, neighbour?: Neighbour): void {
  const before = neighbours.get(element);
  if (neighbour) neighbours.set(element, neighbour);
  else neighbours.delete(element);
  if (before?.canvas === neighbour?.canvas && sameBoxes(before?.panels, neighbour?.panels)) return;
  for (const other of neighbours.values()) if (other !== neighbour) requestAnimationFrame(other.onChange);
}

/** Whether an element holds panels that `findNeighbours` reports, so that they need not count as the page's content. @internal */
export function isNeighbour(element: Element): boolean {
  return neighbours.has(element);
}

/** The panels of earlier sketches, and the canvases of later ones, in the viewport's coordinates. @internal */
export function findNeighbours(canvas: Element): { earlierPanels: Rectangle[]; laterCanvases: Rectangle[] } {
  const ranked = [...neighbours.values()]
    .filter((neighbour) => scopeOf(neighbour.canvas) === scopeOf(canvas))
    .map((neighbour) => ({ ...neighbour, box: boxOf(neighbour.canvas) }))
    .sort((first, second) => first.box.y - second.box.y || first.box.x - second.box.x);
  const rank = ranked.findIndex((neighbour) => neighbour.canvas === canvas);
  // Panels that have a parent are not ranked, and avoid those of every other sketch.
  const earlier = rank < 0 ? ranked : ranked.slice(0, rank);
  return {
    earlierPanels: earlier.flatMap(({ box, panels }) =>
      panels.map((panel) => ({ ...panel, x: box.x + panel.x, y: box.y + panel.y })),
    ),
    laterCanvases: rank < 0 ? [] : ranked.slice(rank + 1).map(({ box }) => box),
  };
}

function sameBoxes(first: readonly Rectangle[] = [], second: readonly Rectangle[] = []): boolean {
  return first.length === second.length && first.every((box, index) => sameRectangle(box, second[index]));
}
