// Takes the pictures of a scene: works its states with real input, while studio.js does the rest in the page.
import { SCENES } from './scenes.js';

/** Outside every scene. */
const PARKING = [390, 10];

/** The mouse and keyboard, for a state's `act`. A place is [x, y], a control's name, or left out for the scene's `at`. */
class User {
  #session;
  #page;
  #at;
  #point;
  #pressed = false;

  constructor(session, page, at) {
    this.#session = session;
    this.#page = page;
    this.#at = at;
  }

  async hover(place) {
    await this.#mouse('mouseMoved', await this.#find(place));
  }

  /** Leaves the button down. */
  async press(place) {
    const point = await this.#find(place);
    // A move that is sent alone waits for a frame.
    await Promise.all([this.#mouse('mouseMoved', point), this.#mouse('mousePressed', point)]);
  }

  /** Leaves the button down. */
  async drag(dx, dy, place) {
    await this.press(place);
    await this.hover([this.#point[0] + dx, this.#point[1] + dy]);
  }

  async click(place) {
    await this.press(place);
    await this.#mouse('mouseReleased');
    await this.#session.call('draw');
  }

  async keys(...keys) {
    for (const key of keys) await this.#page.keyboard.press(key);
  }

  type(text) {
    return this.#page.keyboard.insertText(text);
  }

  /** The clock is held, so this is the only way in which time passes. */
  wait(milliseconds) {
    return this.#session.clock.advance(milliseconds);
  }

  /** Takes the mouse away, so that the next scene does not appear under it. */
  async leave() {
    // A release on a picker would open the browser's own.
    if (this.#point) await this.hover(PARKING);
    if (this.#pressed) await this.#mouse('mouseReleased');
  }

  #find(place = this.#at) {
    return typeof place === 'string' ? this.#session.call('locate', place) : place;
  }

  /** Playwright's own mouse sends the same events, but also asks the page about drag and drop, which is slow. */
  #mouse(type, [x, y] = this.#point) {
    const moves = type === 'mouseMoved';
    this.#point = [x, y];
    if (!moves) this.#pressed = type === 'mousePressed';
    const button = this.#pressed || !moves ? 'left' : 'none';
    const event = { type, x, y, button, buttons: +this.#pressed, clickCount: +!moves };
    return this.#session.protocol.send('Input.dispatchMouseEvent', event);
  }
}

export class Session {
  #page;
  #sketch;

  static async open(page, sketch) {
    await sketch.open({
      scripts: ['library', 'editor'],
      body: '<button style="position: fixed; right: 0; bottom: 0">Start</button><main></main>',
      // Only bitmaps are read, so the browser is spared putting them on the screen.
      css: 'body { margin: 0; opacity: 0 }',
    });
    await sketch.read(async () => {
      window.studio = await import('/tests/browser/look/studio.js');
      await window.studio.useWebFonts();
      await window.studio.setUp('label', 'idle');
    });
    await sketch.clock.hold();
    return new Session(page, sketch, await page.context().newCDPSession(page));
  }

  constructor(page, sketch, protocol) {
    this.protocol = protocol;
    this.clock = sketch.clock;
    this.#page = page;
    this.#sketch = sketch;
  }

  /** Calls a function of studio.js. */
  call(name, ...values) {
    return this.#sketch.read(([name, values]) => window.studio[name](...values), [name, values]);
  }

  /** Makes a new sheet in the page, with these states of a scene on it. */
  async shoot(name, states = Object.keys(SCENES[name].states)) {
    const scene = SCENES[name];
    await this.call('startSheet', name);
    for (const state of states) {
      const { act } = scene.states[state];
      await this.#sketch.read(
        async ([name, state, needsInput]) => {
          await window.studio.setUp(name, state);
          if (!needsInput) await window.studio.shoot();
        },
        [name, state, !!act],
      );
      if (!act) continue;
      const user = new User(this, this.#page, scene.at ?? scene.size.map((length) => length / 2));
      await act(user);
      await this.call('shoot');
      await user.leave();
    }
  }
}
