// Starts a sketch on the built bundles, and drives and inspects it through any engine's driver.
// Functions given to it run in the page, and see `p`, `gui`, `record` and `harness`.
import { expect } from '@playwright/test';
import { Clock } from '../../browser/support/clock.js';
import { Picture } from '../../browser/support/picture.js';
import { eventually } from './eventually.js';

/** WebDriver's code points for the keys that have no character. */
const KEYS = {
  Backspace: '\ue003',
  Tab: '\ue004',
  Enter: '\ue006',
  Shift: '\ue008',
  Control: '\ue009',
  Alt: '\ue00a',
  Escape: '\ue00c',
  Space: '\ue00d',
  End: '\ue010',
  Home: '\ue011',
  ArrowLeft: '\ue012',
  ArrowUp: '\ue013',
  ArrowRight: '\ue014',
  ArrowDown: '\ue015',
  Delete: '\ue017',
};
export const DOWN = { type: 'pointerDown', button: 0 };
export const UP = { type: 'pointerUp', button: 0 };

const clearAndDraw = (gui, p) => {
  p.background(255);
  gui.draw();
};

/** Presses the keys in order, and lets them go in reverse. */
function chord(names) {
  const values = names.map((name) => KEYS[name] ?? name);
  return [
    ...values.map((value) => ({ type: 'keyDown', value })),
    ...values.reverse().map((value) => ({ type: 'keyUp', value })),
  ];
}

export class Sketch {
  #driver;
  #address;
  #clock = new Clock((expression) => this.read(`() => ${expression}`));

  constructor(driver, serverUrl, p5Version) {
    this.#driver = driver;
    this.#address = `${serverUrl}/tests/engines/page.html?p5=${p5Version}`;
    this.p5Version = p5Version;
  }

  /** Loads the page, and calls `addControls(gui, p)` in setup and `draw(gui, p)` in each frame. */
  async build(addControls, { draw = clearAndDraw, renderer, guiOptions, height = 300 } = {}) {
    const settings = JSON.stringify({ width: 400, height, renderer, guiOptions });
    await this.#driver.release();
    await this.#driver.visit(this.#address);
    await this.#driver.execute(
      `window.eval(${JSON.stringify(`harness.build(${addControls}, ${draw}, ${settings})`)})`,
    );
    const hasSettled = () => window.p?.frameCount > 0 || window.problems.length > 0;
    await eventually(async () => expect(await this.read(hasSettled)).toBe(true));
    expect(await this.problems()).toEqual([]);
    await this.frames();
  }

  /** Runs a function in the page and returns its result, by way of JSON. */
  async read(getValue, argument) {
    // Through eval, the function gets the page's own globals, and not those of Firefox's sandbox.
    const code = `(async () => JSON.stringify([await (${getValue})(${JSON.stringify(argument)})]))()`;
    return JSON.parse(await this.#driver.execute(`return window.eval(${JSON.stringify(code)})`))[0];
  }

  /** Runs a function in the page, drops its result, and lets a frame pass. */
  async run(change, argument) {
    await this.read(`async (argument) => void (await (${change})(argument))`, argument);
    await this.frames();
  }

  /** Waits until a function in the page gives the expected value. */
  sees(getValue, expected, argument) {
    return eventually(async () => expect(await this.read(getValue, argument)).toEqual(expected));
  }

  frames(count = 1) {
    return this.read((count) => harness.frames(count), count);
  }

  problems() {
    return this.read(() => window.problems);
  }

  /** The actions that reached `record` since the last call. */
  actions() {
    return this.read(() => harness.actions.splice(0));
  }

  /** The p5 input callbacks that ran since the last call, each named once. */
  heard() {
    return this.read(() => [...new Set(harness.heard.splice(0))]);
  }

  /** Each step is DOWN, UP, or a point of the viewport to move to. Only presses of one call make a double click. */
  async mouseOnPage(...steps) {
    const actions = steps.map((step) =>
      Array.isArray(step)
        ? { type: 'pointerMove', x: Math.round(step[0]), y: Math.round(step[1]), duration: 0 }
        : step,
    );
    const perform = () =>
      this.#perform({ type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' }, actions });
    const presses = steps.filter((step) => step === DOWN).length;
    if (presses) await this.#clock.beforePress();
    await (presses > 1 ? this.#clock.atOnce(perform) : perform());
  }

  /** The same, with points in sketch coordinates. */
  async mouse(...steps) {
    const { left, top, scaleX, scaleY } = await this.read(() => harness.mapping());
    await this.mouseOnPage(
      ...steps.map((step) =>
        Array.isArray(step) ? [left + step[0] * scaleX, top + step[1] * scaleY] : step,
      ),
    );
  }

  click(x, y) {
    return this.mouse([x, y], DOWN, UP);
  }

  /** Lets a frame pass after each move, since orbitControl() and its like look only once a frame. */
  async drag(from, ...points) {
    await this.mouse(from);
    await this.mouse(DOWN);
    for (const point of points) await this.mouse(point);
    await this.mouse(UP);
  }

  async clickElement(selector) {
    const box = await this.read((name) => document.querySelector(name).getBoundingClientRect(), selector);
    await this.mouseOnPage([box.x + box.width / 2, box.y + box.height / 2], DOWN, UP);
  }

  /** Takes keys such as "a", "Enter" and "Control+z". */
  async press(...keys) {
    for (const key of keys) await this.#perform({ type: 'key', id: 'keys', actions: chord(key.split('+')) });
  }

  type(text) {
    return this.#perform({ type: 'key', id: 'keys', actions: [...text].flatMap((key) => chord([key])) });
  }

  /** Asks the browser itself to "undo" or "redo": by its keys if it has them, or else as its Edit menu would. */
  nativeHistory(command) {
    if (this.#driver.lacksUndoKeys) return this.run((command) => document.execCommand(command), command);
    return this.press(command === 'undo' ? 'Control+z' : 'Control+Shift+z');
  }

  async #perform(source) {
    await this.#driver.perform([source]);
    await this.frames();
  }

  /** What the user sees of the whole viewport. */
  async pagePicture() {
    await this.frames();
    return new Picture(Buffer.from(await this.#driver.screenshot(), 'base64'));
  }

  /** What the user sees of an unscaled canvas, on either surface. */
  async picture() {
    const { left, top, width, height } = await this.read(() => harness.mapping());
    return (await this.pagePicture()).crop([Math.round(left), Math.round(top), width, height]);
  }
}
