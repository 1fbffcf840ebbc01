// The browser services that jsdom lacks. There is no layout: a canvas lies unscaled at the corner of the page.
import { TextDecoder, TextEncoder } from 'node:util';

Object.assign(window, { TextDecoder, TextEncoder });

/** What the system asks of animations. */
export const lessMotion = { matches: true };

/** The mock's DOMMatrix cannot multiply, invert or move a point. */
class Matrix {
  constructor(entries) {
    [this.a, this.b, this.c, this.d, this.e, this.f] = Array.isArray(entries) ? entries : [1, 0, 0, 1, 0, 0];
  }

  transformPoint({ x = 0, y = 0 } = {}) {
    return { x: this.a * x + this.c * y + this.e, y: this.b * x + this.d * y + this.f };
  }

  multiply(other) {
    const turn = (x, y) => [this.a * x + this.c * y, this.b * x + this.d * y];
    const { x, y } = this.transformPoint({ x: other.e, y: other.f });
    return new Matrix([...turn(other.a, other.b), ...turn(other.c, other.d), x, y]);
  }

  translate(x, y) {
    return this.multiply(new Matrix([1, 0, 0, 1, x, y]));
  }

  scale(factor) {
    return this.multiply(new Matrix([factor, 0, 0, factor, 0, 0]));
  }

  inverse() {
    const { a, b, c, d, e, f } = this;
    return new Matrix([d, -b, -c, a, c * f - d * e, b * e - a * f].map((entry) => entry / (a * d - b * c)));
  }

  toFloat64Array() {
    return Float64Array.from(Object.values(this));
  }
}

Object.assign(window, {
  DOMMatrix: Matrix,
  FontFace: class {},
  ResizeObserver: class {
    observe() {}
    disconnect() {}
  },
  matchMedia: (query) => (/motion|color-scheme/.test(query) ? lessMotion : { matches: false }),
  reportError: (error) => dispatchEvent(new ErrorEvent('error', { error, message: error.message })),
  getComputedStyle: ({ width, height }) => ({
    width: `${width}px`,
    height: `${height}px`,
    position: 'static',
    overflow: 'visible',
    transform: 'none',
    objectPosition: '50% 50%',
    getPropertyValue: () => '0px',
  }),
});

Object.assign(document, {
  fonts: Object.assign(new EventTarget(), { size: 0 }),
  timeline: { currentTime: 0 },
  hasFocus: () => true,
});

HTMLCanvasElement.prototype.getBoundingClientRect = function () {
  return { x: 0, y: 0, width: this.width, height: this.height };
};

Path2D.prototype[Symbol.toStringTag] = 'Path2D';
