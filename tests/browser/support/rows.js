// Works a panel with the real mouse, finding its controls as a screen reader would.
import { FRAME_PATIENCE } from './sketch.js';

/** Runs in the page. */
async function awaitPaint(element, patience) {
  if (!(window.p ?? window).isLooping?.()) await new Promise((resolve) => setTimeout(resolve, patience));
  await new Promise((resolve) => requestAnimationFrame(resolve));
}

export class Rows {
  #page;
  #frame;

  constructor(page, frame = page) {
    this.#page = page;
    this.#frame = frame;
  }

  find(role, name) {
    return this.#frame.getByRole(role, { name, exact: true });
  }

  /** Where a control is, in the page. */
  async box(role, name) {
    const { x, y, width, height } = await this.find(role, name).boundingBox();
    return { x, y, width, height, right: x + width, bottom: y + height };
  }

  async click(role, name) {
    const { x, y, width, height } = await this.#paintedBox(role, name);
    await this.#page.mouse.click(x + width / 2, y + height / 2);
  }

  async tap(role, name) {
    const { x, y, width, height } = await this.#paintedBox(role, name);
    await this.#page.touchscreen.tap(x + width / 2, y + height / 2);
  }

  /** Presses near a control's left end, and leaves the button down. */
  async grab(role, name) {
    const { x, y, height } = await this.#paintedBox(role, name);
    const point = [x + 20, y + Math.min(12, height / 2)];
    await this.#page.mouse.move(...point);
    await this.#page.mouse.down();
    return point;
  }

  async drag(role, name, dx, dy = 0) {
    const [x, y] = await this.grab(role, name);
    await this.#page.mouse.move(x + dx, y + dy, { steps: 2 });
    await this.#page.mouse.up();
  }

  /** Drags a slider to its upper limit. */
  async maximise(name) {
    await this.drag('slider', name, (await this.box('slider', name)).width - 20);
  }

  /** A pop-up's twins are in the page before it is painted, and until then there is no canvas under them to press. */
  async #paintedBox(role, name) {
    await this.find(role, name).evaluate(awaitPaint, FRAME_PATIENCE);
    return this.box(role, name);
  }
}

/**
 * Starts a sketch with a panel "P" beside it, and gives its `Rows`. The functions run in the page, where they get
 * `state` and `p`, and `rows` and `draw` get `ui` first. With the `form` "function", the panel calls `rows` itself.
 */
export async function startRows(sketch, { form = 'draw', state = {}, ...functions }) {
  // A method's source is no expression, unless it stands in an object.
  const sources = Object.entries(functions).map(([name, code]) =>
    `${code}`.startsWith(name) ? code : `${name}: ${code}`,
  );
  await sketch.start(`(p) => {
    const { setup, rows, draw } = { ${sources.join()} };
    window.state = ${JSON.stringify(state)};
    p.setup = () => {
      p.createCanvas(300, 300);
      setup?.(state, p);
      window.ui = createPanel('P', ${form === 'draw' ? 'undefined' : '(ui) => rows(ui, state, p)'}, { sketch: p });
    };
    p.draw = () => {
      ${form === 'draw' ? 'rows(ui, state, p);' : ''}
      p.background(255);
      draw?.(ui, state, p);
    };
  }`);
  return new Rows(sketch.frame.page());
}
