import { quote } from '../../support/phrases.js';
import { adviceForOldP5, Sketch } from '../p5/sketch.js';

/** The canvas that a GUI lies on, as it is now. */
export interface Display {
  readonly canvas: HTMLCanvasElement;
  /** The size in sketch coordinates. */
  readonly width: number;
  readonly height: number;
  /** Bitmap pixels to one sketch pixel. */
  readonly density: number;
  readonly is3D: boolean;
  /** The density that the owner of a plain canvas has stated, which is then not guessed. */
  statedDensity?: number;
  /** False while the canvas may have no context yet. Asking for one would then decide its kind for good. */
  readonly isSettled?: boolean;
  /** Allows the context to be asked for from now on, because the owner has drawn, or needs to know something of it. */
  settle?(onlyForSize?: boolean): void;
}

/** A canvas that no p5 sketch runs. */
class PlainDisplay implements Display {
  #canvas: HTMLCanvasElement;
  #guess = { width: -1, density: 1 };
  statedDensity?: number;
  isSettled = false;

  constructor(canvas: HTMLCanvasElement, density?: number) {
    this.#canvas = canvas;
    this.statedDensity = density;
  }

  /** If the canvas has left the page and another has its id, that one is used from then on. */
  get canvas(): HTMLCanvasElement {
    const successor = !this.#canvas.isConnected && document.getElementById(this.#canvas.id);
    if (successor instanceof HTMLCanvasElement) this.#canvas = successor;
    return this.#canvas;
  }
  get width(): number {
    return this.canvas.width / this.density;
  }
  get height(): number {
    return this.canvas.height / this.density;
  }
  get is3D(): boolean {
    this.settle();
    return !this.canvas.getContext('2d');
  }

  settle(onlyForSize = false): void {
    // The size depends on the context only if the bitmap is larger than its box, and the screen does not explain that.
    if (this.isSettled || (onlyForSize && (this.density > 1 || this.canvas.width <= this.canvas.clientWidth)))
      return;
    this.#guess.width = -1;
    this.isSettled = true;
  }

  /** The bitmap's width over its box's, if that matches the screen's density or the context's scale. Otherwise it is 1. */
  get density(): number {
    const { canvas } = this;
    if (this.statedDensity) return this.statedDensity;
    if (this.#guess.width !== canvas.width) {
      const cssWidth = parseFloat(getComputedStyle(canvas).width);
      const scales = [devicePixelRatio, (this.isSettled && canvas.getContext('2d')?.getTransform().a) || 1];
      const density = scales.find((scale) => scale > 1 && Math.abs(cssWidth * scale - canvas.width) <= scale);
      this.#guess = { width: canvas.width, density: density ?? 1 };
    }
    return this.#guess.density;
  }
}

/** Whether a value is the id of a canvas of the page. */
export function namesCanvas(id: unknown): boolean {
  return typeof id === 'string' && document.getElementById(id) instanceof HTMLCanvasElement;
}

/** Makes sense of the `display` given to `createGUI`, or throws. */
export function findDisplay(given: unknown, p5Hint: unknown, density?: number): Display {
  const display = typeof given === 'string' ? document.getElementById(given) : given;
  const sketch = Sketch.behind(display, p5Hint);
  if (sketch) return sketch;
  if (display instanceof HTMLCanvasElement) return new PlainDisplay(display, density);
  const oldP5Advice = adviceForOldP5(given);
  let advice =
    oldP5Advice ??
    'Call createCanvas() first and pass on what it returns: createGUI(createCanvas(400, 400)).';
  if (given instanceof Promise)
    advice = 'This createCanvas() must be awaited: createGUI(await createCanvas(…)).';
  else if (!oldP5Advice && typeof Object(given).loadPixels === 'function' && !Sketch.of(given))
    advice =
      'A picture from createGraphics() or loadImage() is not on the page, so nobody could click it. Give it what createCanvas() returned.';
  else if (typeof given === 'string') advice = `The page has no <canvas> with that id. ${advice}`;
  throw new Error(`SketchGUI: createGUI() needs a canvas, but got ${quote(given)}. ${advice}`);
}

/** The canvas of a sketch that may not have made one yet. Until it has, this is a canvas of no size. @internal */
export class AwaitedDisplay implements Display {
  readonly #find: () => Sketch | HTMLCanvasElement | undefined;
  #found?: HTMLCanvasElement;
  #plain = new PlainDisplay(Object.assign(document.createElement('canvas'), { width: 0, height: 0 }));

  constructor(find: () => Sketch | HTMLCanvasElement | undefined) {
    this.#find = find;
  }

  get canvas(): HTMLCanvasElement {
    return this.#current.canvas;
  }
  get width(): number {
    return this.#current.width;
  }
  get height(): number {
    return this.#current.height;
  }
  get density(): number {
    return this.#current.density;
  }
  get is3D(): boolean {
    return this.#current.is3D;
  }
  set statedDensity(density: number | undefined) {
    this.#plain.statedDensity = density;
  }

  settle(onlyForSize?: boolean): void {
    this.#plain.settle(onlyForSize);
  }

  get #current(): Display {
    const found = this.#find();
    if (found instanceof Sketch) return found.element ? found : this.#plain;
    if (found && found !== this.#found) this.#plain = new PlainDisplay((this.#found = found));
    return this.#plain;
  }
}
