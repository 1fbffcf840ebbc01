// Real mouse, pen and touch input, aimed in sketch coordinates.
// Every press is a single one, at any speed, unless `clickCount` says otherwise.

export class Mouse {
  #mouse;
  #toPage;
  #clock;

  constructor(page, toPage, clock) {
    this.#mouse = page.mouse;
    this.#toPage = toPage;
    this.#clock = clock;
  }

  async move(x, y, steps = 1) {
    await this.#mouse.move(...(await this.#toPage(x, y)), { steps });
  }

  async down(x, y) {
    await this.#clock.beforePress();
    await this.move(x, y);
    await this.#mouse.down();
  }

  async up() {
    await this.#mouse.up();
  }

  async click(x, y, options) {
    await this.#clock.beforePress();
    const point = await this.#toPage(x, y);
    const click = () => this.#mouse.click(...point, options);
    await (options?.clickCount > 1 ? this.#clock.atOnce(click) : click());
  }

  /** Presses at the first [x, y], moves through the others and releases. */
  async drag(start, ...points) {
    await this.down(...start);
    for (const [x, y] of points) await this.move(x, y, 3);
    await this.up();
  }
}

/** Playwright's mouse cannot say that it is a pen, hence the protocol. */
export class Pen {
  #page;
  #toPage;
  #clock;
  #session;
  #place;
  #touching = false;

  constructor(page, toPage, clock) {
    this.#page = page;
    this.#toPage = toPage;
    this.#clock = clock;
  }

  /** Hovers, or draws if the pen is down. */
  async move(x, y) {
    this.#place = await this.#toPage(x, y);
    await this.#send('mouseMoved', this.#touching ? 'left' : 'none');
  }

  async down(x, y) {
    await this.#clock.beforePress();
    await this.move(x, y);
    this.#touching = true;
    await this.#send('mousePressed', 'left', 1);
  }

  async up() {
    this.#touching = false;
    await this.#send('mouseReleased', 'left', 1);
  }

  async #send(type, button, clickCount = 0) {
    const [x, y] = this.#place;
    const pressure = { buttons: +this.#touching, force: this.#touching ? 0.5 : 0 };
    this.#session ??= await this.#page.context().newCDPSession(this.#page);
    await this.#session.send('Input.dispatchMouseEvent', {
      type,
      x,
      y,
      button,
      clickCount,
      pointerType: 'pen',
      ...pressure,
    });
  }
}

/** Needs `test.use({ hasTouch: true })`. Playwright's own touchscreen can only tap, hence the protocol. */
export class Touch {
  #page;
  #toPage;
  #clock;
  #session;
  #fingers = new Map();
  #nextId = 0;

  constructor(page, toPage, clock) {
    this.#page = page;
    this.#toPage = toPage;
    this.#clock = clock;
  }

  /** Puts down one more finger, and returns its `move(x, y)` and `up()`. */
  async down(x, y) {
    const id = this.#nextId++;
    const place = async (type, ...point) => {
      const [pageX, pageY] = await this.#toPage(...point);
      this.#fingers.set(id, { id, x: pageX, y: pageY });
      await this.#send(type, [...this.#fingers.values()]);
    };
    await this.#clock.beforePress();
    await place('touchStart', x, y);
    return {
      move: (toX, toY) => place('touchMove', toX, toY),
      up: async () => {
        // Unlike the other types, touchEnd lists only the fingers that leave.
        await this.#send('touchEnd', [this.#fingers.get(id)]);
        this.#fingers.delete(id);
      },
    };
  }

  /** However slow the machine, it is no long press. */
  async tap(x, y) {
    await this.#clock.atOnce(async () => (await this.down(x, y)).up());
  }

  /** The system takes every finger away, as for an incoming call. */
  async cancel() {
    this.#fingers.clear();
    await this.#send('touchCancel', []);
  }

  async #send(type, touchPoints) {
    this.#session ??= await this.#page.context().newCDPSession(this.#page);
    await this.#session.send('Input.dispatchTouchEvent', { type, touchPoints });
    // Chromium holds touch moves back until its next frame.
    await this.#page.evaluate(() => new Promise((resolve) => requestAnimationFrame(resolve)));
  }
}

/** Sends what Playwright's keyboard cannot: compositions, and keys with any name, code and time. */
export async function rawKeyboard(page) {
  const session = await page.context().newCDPSession(page);
  return {
    compose: (text, caret = text.length) =>
      session.send('Input.imeSetComposition', { text, selectionStart: caret, selectionEnd: caret }),
    async strike(key) {
      await session.send('Input.dispatchKeyEvent', { type: key.text ? 'keyDown' : 'rawKeyDown', ...key });
      await session.send('Input.dispatchKeyEvent', { type: 'keyUp', ...key });
    },
  };
}
