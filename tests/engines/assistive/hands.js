// The desktop's own keyboard and mouse. Unlike a driver's, their events pass through screen readers and input methods.
import { expect } from '@playwright/test';
import { eventually } from '../support/eventually.js';

/** Runs in the page. Where its corner is on the screen. */
const pageCorner = () => [
  window.mozInnerScreenX ?? screenX + (outerWidth - innerWidth) / 2,
  window.mozInnerScreenY ?? screenY + outerHeight - innerHeight,
];

export class Hands {
  #desktop;
  #sketch;

  constructor(desktop, sketch) {
    this.#desktop = desktop;
    this.#sketch = sketch;
  }

  /** Takes X's names for keys, such as "Return" and "shift+Tab". */
  press(...keys) {
    return this.#desktop.run('xdotool', 'key', '--delay', 80, ...keys);
  }

  /** Keeps a key down while a function runs. */
  async hold(key, meanwhile) {
    await this.#desktop.run('xdotool', 'keydown', key);
    try {
      return await meanwhile();
    } finally {
      await this.#desktop.run('xdotool', 'keyup', key);
    }
  }

  /** A point of the canvas, on the screen. */
  async onScreen(x, y) {
    const [cornerX, cornerY] = await this.#sketch.read(pageCorner);
    const { left, top } = await this.#sketch.read(() => harness.mapping());
    return [cornerX + left + x, cornerY + top + y].map(Math.round);
  }

  async move(x, y) {
    await this.#desktop.run('xdotool', 'mousemove', ...(await this.onScreen(x, y)));
  }

  /** Returns once the page has had the whole click. */
  async click(x, y) {
    await this.#sketch.read(() => {
      window.hasClicked = false;
      addEventListener('pointerup', () => (window.hasClicked = true), { capture: true, once: true });
    });
    // A window that has only just opened may drop a click.
    await eventually(async () => {
      await this.move(x, y);
      await this.#desktop.run('xdotool', 'click', 1);
      await eventually(async () => expect(await this.#sketch.read(() => window.hasClicked)).toBe(true), 5000);
    });
    await this.#sketch.frames();
  }
}
