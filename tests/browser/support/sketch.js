// Starts a sketch on the built bundle, and drives and inspects it.
// Functions given to it run in the page: they see `p`, `gui` and `record`, but not the test's variables.
import { expect } from '@playwright/test';
import { Clock } from './clock.js';
import { Mouse, Pen, Touch } from './input.js';
import { Picture } from './picture.js';

const SUPPORT = '/tests/browser/support';
/** A little more than the time for which a change waits for the next `gui.draw()`. */
export const FRAME_PATIENCE = 55;

const clearAndDraw = (gui, p) => {
  p.background(255);
  gui.draw();
};

export class Sketch {
  #tab;
  #page;
  #p5Version;
  /** The frame that holds the sketch, for Playwright's locators. */
  frame;

  constructor(tab, p5Version) {
    const { page } = tab;
    this.#tab = tab;
    this.#page = page;
    this.#p5Version = p5Version;
    const toPage = (x, y) => this.toPage(x, y);
    this.clock = new Clock((expression) => this.read(expression));
    this.mouse = new Mouse(page, toPage, this.clock);
    this.pen = new Pen(page, toPage, this.clock);
    this.touch = new Touch(page, toPage, this.clock);
    this.keyboard = page.keyboard;
  }

  /**
   * Loads a page and starts nothing. `scripts` lists "p5", "library", "editor" or addresses, in the order wanted.
   * A test that `looksInside` gets the library with its internal names as they are in the source.
   */
  async open({
    scripts = ['p5', 'library'],
    minified = true,
    looksInside = false,
    body = '<main></main>',
    css = '',
    inIframe = false,
    code = '',
  } = {}) {
    const suffix = minified ? 'min.js' : 'js';
    const addresses = {
      p5: `/vendor/p5-v${this.#p5Version}/p5.${suffix}`,
      library: `/dist/sketchgui.${looksInside ? 'js' : suffix}`,
      editor: `/dist/sketchgui.editor.${suffix}`,
    };
    const sources = [...scripts.map((name) => addresses[name] ?? name), `${SUPPORT}/in-page.js`];

    await this.#tab.newDocument();
    this.frame = this.#page.mainFrame();
    if (inIframe) {
      await this.frame.setContent(`<input aria-label="Outer page"><br>
        <iframe src="blank.html" width="600" height="450" style="border: 0"></iframe>`);
      [this.frame] = this.frame.childFrames();
    }
    await this.frame.setContent(`<!doctype html>
      <html lang="en">
        <head>
          <title>Test sketch</title>
          <style>body { margin: 30px 40px } main > canvas { display: block } ${css}</style>
          ${sources.map((source) => `<script src="${source}"></script>`).join('')}
        </head>
        <body>${body}<script>${code}</script></body>
      </html>`);
  }

  /** Starts a sketch written in full: `define(p)` sets p.setup and p.draw. Takes `mode` and open's options. */
  async start(define, { mode = 'instance', ...pageOptions } = {}) {
    await this.#launch(`harness.start(${define}, '${mode}')`, pageOptions);
  }

  /** Starts the standard sketch, calling `addControls(gui, p, data)` in setup and `draw(gui, p, data)` each frame. */
  async build(addControls, options = {}) {
    const { draw = clearAndDraw, mode = 'instance', width = 400, height = 300 } = options;
    const { renderer, guiOptions, data } = options;
    const settings = JSON.stringify({ mode, width, height, renderer, guiOptions, data });
    await this.#launch(`harness.build(${addControls}, ${draw}, ${settings})`, options);
  }

  /** Makes a `gui` on a bare canvas. With no p5 and no loop, it is the cheap start for a test that only asks it things. */
  plain() {
    const code = `window.gui = createGUI(document.querySelector('canvas'));`;
    return this.open({ scripts: ['library'], body: '<main><canvas></canvas></main>', code });
  }

  async #launch(code, pageOptions) {
    // Without this, a setup() that throws would show only as a timeout.
    const crash = new Promise((resolve, reject) => this.#page.once('pageerror', reject));
    const start = async () => {
      await this.open({ ...pageOptions, code });
      await this.read(() => harness.ready());
    };
    await Promise.race([crash, start()]);
    await this.frames(1);
  }

  /** Runs a function in the page and returns its result. */
  read(getValue, argument) {
    return this.frame.evaluate(getValue, argument);
  }

  /** Starts an assertion on an expression of the page, which may take a while to come true. */
  poll(source) {
    return expect.poll(() => this.read(source), { intervals: [50, 100] });
  }

  /** Runs a function in the page, drops its result (often a whole control), and lets a frame pass. */
  async run(change, argument) {
    await this.frame.evaluate(`void (${change})(${JSON.stringify(argument)})`);
    await this.frames(1);
  }

  /** Lets frames pass. With no loop running, they are frames in which the GUI repaints by itself. */
  frames(count = 1) {
    return this.read(
      async ([count, patience]) => {
        if (!window.p?.isLooping?.()) await new Promise((resolve) => setTimeout(resolve, patience));
        await harness.frames(count);
      },
      [count, FRAME_PATIENCE],
    );
  }

  /** The actions that reached `record` since the last call. */
  actions() {
    return this.read(() => harness.actions.splice(0));
  }

  /** The ids of the controls behind `actions()`. */
  async fired() {
    return (await this.actions()).map((action) => action.id);
  }

  /** The p5 input callbacks that ran since the last call, each named once. */
  heard() {
    return this.read(() => [...new Set(harness.heard.splice(0))]);
  }

  async press(...keys) {
    for (const key of keys) await this.keyboard.press(key);
  }

  /** Takes the focus from the window, which in a headless browser only another frame can do. */
  blurWindow() {
    return this.read(() => {
      const other = document.body.appendChild(document.createElement('iframe'));
      other.style = 'position: fixed; right: 0; bottom: 0; width: 5px; height: 5px';
      other.contentWindow.focus();
    });
  }

  async toPage(x, y) {
    const { left, top, scaleX, scaleY } = await this.read(() => harness.mapping());
    return [left + x * scaleX, top + y * scaleY];
  }

  /** What the user sees, on either surface, of [x, y, width, height] or else of the whole canvas. */
  async picture(box) {
    await this.frames(1);
    const { left, top, scaleX, scaleY, ...canvas } = await this.read(() => harness.mapping());
    const [x, y, width, height] = box ?? [0, 0, canvas.width, canvas.height];
    const clip = {
      x: left + x * scaleX,
      y: top + y * scaleY,
      width: width * scaleX,
      height: height * scaleY,
    };
    return new Picture(await this.#page.screenshot({ clip, caret: 'initial' }));
  }

  /** The bitmap of the canvas that `getCanvas` returns in the page: by default, the sketch's own. */
  async bitmap(getCanvas = () => harness.canvas()) {
    await this.frames(1);
    return new Picture(await this.frame.evaluate(`(${getCanvas})().toDataURL()`));
  }
}
