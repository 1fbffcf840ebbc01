import { quote, suggest } from '../support/phrases.js';
import { warn } from '../support/warnings.js';
import type { CvsControl } from './control.js';
import type { Scene } from './scene.js';

/** p5 2 reports an error in `draw()` a few tasks after it happens. */
const MISS_TO_ERROR_TIME = 500;

/** Finds controls by id. A miss is no mistake, unless an error follows it. */
export class Lookups {
  readonly #scene: Scene;
  #miss?: { id: string; time: number };

  constructor(scene: Scene) {
    this.#scene = scene;
  }

  find(id: string): CvsControl | undefined {
    const control = this.#scene.controls.get(id);
    if (!control) this.#miss = { id, time: this.#scene.environment.now() };
    return control;
  }

  /** The page has had an error. If a look-up has only just failed, that is most likely why. */
  explainMiss(): void {
    const { controls, environment } = this.#scene;
    const miss = this.#miss;
    this.#miss = undefined;
    if (!miss || environment.now() - miss.time > MISS_TO_ERROR_TIME) return;
    warn(`gui.$(${quote(miss.id)}) found no control; ${suggest(miss.id, [...controls.keys()])}`);
  }
}
