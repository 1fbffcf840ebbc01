import { grow, outlineOf, type Point } from '../../support/geometry.js';

/** Lets the browser pass over all the twins at once. */
const CLIPPED_AWAY = 'inset(50%)';
const EVERYWHERE = { x: -1e6, y: -1e6, w: 2e6, h: 2e6 };

/** Where the browser's hit test can find a GUI's twins. */
export class HitArea {
  readonly #style: CSSStyleDeclaration;
  #window = EVERYWHERE;
  #mouse?: Point;

  constructor(twins: HTMLElement) {
    this.#style = twins.style;
  }

  /** Lets it find them, except at a point where the mouse rests. */
  open(mouse?: Point): void {
    const areas = [this.#window, ...(mouse ? [grow({ ...mouse, w: 0, h: 0 }, 2)] : [])];

    this.#mouse = mouse;
    this.#style.clipPath = `path(evenodd,"${areas.map(outlineOf).join('')}")`;
  }

  close(): void {
    this.#style.clipPath = CLIPPED_AWAY;
  }

  /** Keeps it to an area, as the controls are cut off outside that. */
  clipTo(area = EVERYWHERE): void {
    this.#window = area;
    if (this.#style.clipPath !== CLIPPED_AWAY) this.open(this.#mouse);
  }
}
