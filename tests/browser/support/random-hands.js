// Works a sketch at random with real input. The same seed gives the same moves.

const KEYS = [
  ...'ArrowLeft ArrowRight ArrowUp ArrowDown Home End PageUp PageDown Enter Escape Backspace Space'.split(
    ' ',
  ),
  ...'Tab Tab Tab Shift+Tab Shift+ArrowLeft Control+a Control+z Control+x Control+v a 7 -'.split(' '),
];
const HELD_KEYS = ['Space', 'Enter', 'ArrowRight', 'ArrowDown', 'Shift', 'a'];
const MOST_FINGERS = 3;

export class RandomHands {
  #sketch;
  #page;
  #state;
  /** The mouse or the pen, while it is down. The protocol gives the two one pointer between them. */
  #pressed;
  #fingers = [];
  #keys = new Set();

  constructor(sketch, page, seed) {
    this.#sketch = sketch;
    this.#page = page;
    this.#state = Math.imul(seed, 0x9e3779b1);
  }

  /** Makes one move, at `point` if it needs a new place, and says what the move was. */
  step(point) {
    const share = this.#random();
    if (share < 0.3) return this.#useMouseOrPen(point);
    if (share < 0.67) return this.#useFinger(point);
    if (share < 0.75) return this.#useWheel(point);
    return this.#useKeyboard();
  }

  /** Lifts everything that is down. */
  async letGo() {
    await this.#pressed?.up();
    for (const finger of this.#fingers.splice(0)) await finger.up();
    for (const key of this.#keys) await this.#sketch.keyboard.up(key);
    this.#pressed = undefined;
    this.#keys.clear();
  }

  #random() {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) | 0;
    const mixed = Math.imul(this.#state ^ (this.#state >>> 15), 0x2c1b3c6d);
    return ((mixed ^ (mixed >>> 13)) >>> 0) / 2 ** 32;
  }

  #pick(choices) {
    return choices[Math.floor(this.#random() * choices.length)];
  }

  /** Moves a pointer that is down by a wobble or by a stroke. */
  async #stray(pointer) {
    const reach = this.#pick([6, 60, 60, 160]);
    pointer.point = pointer.point.map((at) => Math.max(-20, Math.round(at + (this.#random() - 0.5) * reach)));
    await pointer.move(...pointer.point);
    return `${pointer.name} to ${pointer.point}`;
  }

  async #useMouseOrPen(point) {
    const share = this.#random();
    const pressed = this.#pressed;
    if (pressed) {
      if (share < 0.45) return this.#stray(pressed);
      this.#pressed = undefined;
      await pressed.up();
      return `${pressed.name} up`;
    }
    if (share < 0.4) {
      const options = this.#pick([{}, {}, {}, { clickCount: 2 }, { button: 'right' }]);
      await this.#sketch.mouse.click(...point, options);
      return `click ${point} ${JSON.stringify(options)}`;
    }
    const name = this.#pick(['mouse', 'mouse', 'pen']);
    const device = this.#sketch[name];
    await device.down(...point);
    this.#pressed = { name, point, move: (x, y) => device.move(x, y), up: () => device.up() };
    return `${name} down ${point}`;
  }

  async #useFinger(point) {
    const share = this.#random();
    const finger = this.#pick(this.#fingers);
    if (!finger || (share < 0.25 && this.#fingers.length < MOST_FINGERS)) {
      const added = { name: `finger from ${point}`, point, ...(await this.#sketch.touch.down(...point)) };
      if (share > 0.75) await added.up();
      else this.#fingers.push(added);
      return `${share > 0.75 ? 'tap' : 'finger down'} ${point}`;
    }
    if (share < 0.6) return this.#stray(finger);
    if (share < 0.87) {
      this.#fingers = this.#fingers.filter((other) => other !== finger);
      await finger.up();
      return `${finger.name} up`;
    }
    this.#fingers = [];
    await this.#sketch.touch.cancel();
    return 'fingers cancelled';
  }

  async #useWheel(point) {
    const turn = this.#pick([
      [0, 120],
      [0, -120],
      [0, 3],
      [40, 0],
    ]);
    if (!this.#pressed) await this.#sketch.mouse.move(...point);
    await this.#page.mouse.wheel(...turn);
    return `wheel ${turn}${this.#pressed ? '' : ` at ${point}`}`;
  }

  async #useKeyboard() {
    const { keyboard } = this.#sketch;
    const share = this.#random();
    const held = this.#pick([...this.#keys]);
    if (held && share < 0.3) {
      this.#keys.delete(held);
      await keyboard.up(held);
      return `${held} up`;
    }
    if (share > 0.8) {
      // A key that is down already repeats.
      const key = this.#pick(HELD_KEYS);
      this.#keys.add(key);
      await keyboard.down(key);
      return `${key} down`;
    }
    const key = this.#pick(KEYS);
    await keyboard.press(key);
    return `press ${key}`;
  }
}
