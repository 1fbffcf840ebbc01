// What SketchGUI knows about a running p5 sketch.

/** A moment in a sketch's life that a GUI needs to hear of. */
export type SketchEvent = 'frameStart' | 'frameEnd' | 'remove';

type Hook = (this: P5) => void;
type ClientPoint = Pick<MouseEvent, 'clientX' | 'clientY' | 'movementX' | 'movementY'>;

interface Renderer {
  readonly _pInst: P5;
  readonly canvas: HTMLCanvasElement;
  readonly isP3D?: boolean;
}

interface P5 {
  readonly width: number;
  readonly height: number;
  readonly _renderer: Renderer;
  readonly _setupDone?: boolean;
  readonly constructor: {
    registerAddon?(addon: (p5: unknown, methods: unknown, hooks: Record<string, Hook>) => void): void;
  };
  pixelDensity(): number;
  isLooping(): boolean;
  redraw(): void;
  color(css: string): object;
  registerMethod?(name: string, hook: () => void): void;
  _updateNextMouseCoords?(point: ClientPoint): void;
  _updatePointerCoords?(point: ClientPoint): void;
}

const HOOK_NAMES: Record<SketchEvent, [first: string, second: string]> = {
  frameStart: ['pre', 'predraw'],
  frameEnd: ['post', 'postdraw'],
  remove: ['remove', 'remove'],
};
const EVENTS = Object.keys(HOOK_NAMES) as SketchEvent[];

const sketches = new WeakMap<P5, Sketch>();
const hookedClasses = new WeakSet<object>();

function isInstance(value: unknown): value is P5 {
  const candidate = value as Partial<P5> | null | undefined;
  return typeof candidate?.isLooping === 'function' && !!candidate._renderer && !('_pInst' in candidate);
}

/** A running p5 sketch, of version 1 or 2. */
export class Sketch {
  readonly listeners = new Set<(event: SketchEvent) => void>();
  readonly #p5: P5;

  private constructor(p5: P5) {
    this.#p5 = p5;
    // p5 2 cannot take a hook back, so hooks go in once and look their listeners up.
    if (p5.registerMethod) {
      for (const event of EVENTS) p5.registerMethod(HOOK_NAMES[event][0], () => this.#tell(event));
    } else if (!hookedClasses.has(p5.constructor)) {
      hookedClasses.add(p5.constructor);
      p5.constructor.registerAddon?.(Sketch.#addon);
    }
  }

  /** The sketch behind what `createCanvas` returned, or behind a canvas element if that can be found. */
  static behind(display: unknown, hint?: unknown): Sketch | undefined {
    const globalMode = (window as { p5?: { instance?: unknown } }).p5?.instance;
    const p5 = [(display as Partial<Renderer> | null)?._pInst, hint, globalMode].filter(isInstance).find(
      // p5 2 replaces the renderer in setAttributes(), so the one given may be an earlier one.
      (candidate) =>
        candidate._renderer.canvas === display ||
        ((display as Partial<Renderer> | null)?._pInst === candidate &&
          !('_renderer' in (display as object))),
    );
    if (p5 && !sketches.has(p5)) sketches.set(p5, new Sketch(p5));
    return p5 && sketches.get(p5);
  }

  static #addon(p5: unknown, methods: unknown, hooks: Record<string, Hook>): void {
    for (const event of EVENTS) {
      hooks[HOOK_NAMES[event][1]] = function () {
        const sketch = sketches.get(this);
        if (sketch) sketch.#tell(event);
      };
    }
  }

  get canvas(): HTMLCanvasElement {
    return this.#p5._renderer.canvas;
  }
  get width(): number {
    return this.#p5.width;
  }
  get height(): number {
    return this.#p5.height;
  }
  get density(): number {
    return this.#p5.pixelDensity();
  }
  get is3D(): boolean {
    return !!this.#p5._renderer.isP3D;
  }

  get isSetUp(): boolean {
    return this.#p5._setupDone !== false;
  }

  /** Keeps `mouseX` and `mouseY` moving while the pointer's events are kept from the sketch. */
  followPointer(clientX: number, clientY: number): void {
    const p5 = this.#p5;
    // A real touch event would leave p5 2 with a finger that never lifts.
    (p5._updatePointerCoords ?? p5._updateNextMouseCoords)?.call(p5, {
      clientX,
      clientY,
      movementX: 0,
      movementY: 0,
    });
  }

  /** Runs `draw()` once more, unless it is about to run anyway. */
  redraw(): void {
    if (!this.#p5.isLooping()) this.#p5.redraw();
  }

  color(css: string): object {
    return this.#p5.color(css);
  }

  #tell(event: SketchEvent): void {
    for (const listener of this.listeners) listener(event);
  }
}
