// What SketchGUI knows about a running sketch of p5, or of q5, which copies its interface.
import { getOrAdd } from '../../support/lists.js';

/** A moment in a sketch's life. Add-ons such as p5play do their own drawing between `drawEnd` and `frameEnd`. */
export type SketchEvent = 'frameStart' | 'drawEnd' | 'frameEnd' | 'remove';

type Hook = (this: P5) => unknown;
type HookLists = Record<string, Hook[] | undefined>;
type ClientPoint = Pick<MouseEvent, 'clientX' | 'clientY' | 'movementX' | 'movementY'>;

interface Renderer {
  readonly _pInst?: P5;
  readonly canvas?: HTMLCanvasElement;
  readonly isP3D?: boolean;
}

interface P5 {
  readonly width: number;
  readonly height: number;
  /** It is missing until the sketch starts, and in q5 it is just a name. */
  readonly _renderer?: Renderer;
  readonly _setupDone?: boolean;
  readonly _inUserDraw?: boolean;
  readonly _isGlobal?: boolean;
  readonly draw?: unknown;
  readonly _registeredMethods?: HookLists;
  readonly constructor: {
    registerAddon?(addon: (p5: unknown, methods: unknown, hooks: Record<string, Hook>) => void): void;
    readonly lifecycleHooks?: HookLists;
    readonly hooks?: HookLists;
  };
  pixelDensity(): number;
  isLooping(): boolean;
  redraw(): unknown;
  registerMethod?(name: string, hook: () => void): void;
  getAudioContext?(): AudioContext | undefined;
  _updateNextMouseCoords?(point: ClientPoint): void;
  _updatePointerCoords?(point: ClientPoint): void;

  // Only q5 has these.
  readonly _isQ5?: boolean;
  readonly canvas?: HTMLCanvasElement;
  readonly pointers?: Record<string, unknown>;
  _updatePointer?(point: ClientPoint): void;
  _startAudio?(): void;
}

interface Page {
  readonly p5?: { readonly instance?: unknown };
  readonly Q5?: { readonly instances?: readonly P5[] };
  readonly setup?: unknown;
  readonly draw?: unknown;
}

/** Each event's hook in p5 1 and in p5 2, and whether it must come before those of other add-ons. */
const HOOKS: [SketchEvent, string, string, boolean][] = [
  ['frameStart', 'pre', 'predraw', true],
  ['drawEnd', 'post', 'postdraw', true],
  ['frameEnd', 'post', 'postdraw', false],
  ['remove', 'remove', 'remove', false],
];

const sketches = new WeakMap<P5, Sketch>();
const hookedClasses = new WeakSet<object>();
const page = (): Page => window as Page;

function isInstance(value: unknown): value is P5 {
  const candidate = value as Partial<P5> | null | undefined;
  // A p5.Graphics has the same methods, and so has the window in global mode.
  return typeof candidate?.isLooping === 'function' && value !== window && !('_pInst' in candidate);
}

function canvasOf(p5: P5): HTMLCanvasElement | undefined {
  return (p5._isQ5 ? p5.canvas : p5._renderer?.canvas) || undefined;
}

/** A running sketch. */
export class Sketch {
  readonly listeners = new Set<(event: SketchEvent) => void>();
  /** Counts the frames that have started. */
  frame = 0;
  readonly #p5: P5;
  /** The latest event. */
  #phase: SketchEvent;
  #lastCanvas?: HTMLCanvasElement;
  /** Starts each frame that is waiting for the one before it to end. */
  readonly #waitingFrames: (() => void)[] = [];

  private constructor(p5: P5) {
    const { constructor: library } = (this.#p5 = p5);
    // It may be met for the first time in the middle of draw(). q5 does not say, so there it is assumed.
    this.#phase = (p5._isQ5 ? p5._setupDone : p5._inUserDraw) ? 'frameStart' : 'frameEnd';
    // p5 2 and q5 share their hooks between sketches and cannot take one back, so those go in once.
    // Their registerMethod, where an add-on supplies it, would call one sketch's hooks for all of them.
    if (hookedClasses.has(library)) return;
    if (library.registerAddon) hookedClasses.add(library);
    for (const [event, oldName, newName, comesFirst] of HOOKS) {
      const hook = library.registerAddon ? Sketch.#sharedHook(event) : (): void => this.#tell(event);
      const name = library.registerAddon ? newName : oldName;
      if (library.registerAddon) library.registerAddon((_, __, hooks) => (hooks[name] = hook));
      else p5.registerMethod?.(name, hook);
      const lists = library.lifecycleHooks ?? library.hooks ?? p5._registeredMethods;
      const list = lists?.[name];
      if (comesFirst && list?.at(-1) === hook && lists) lists[name] = [hook, ...list.slice(0, -1)];
    }
  }

  /** The sketch of a p5 instance. */
  static of(p5: unknown): Sketch | undefined {
    // In global mode, `this` in setup() is the window.
    if (p5 === window) return Sketch.global();
    return isInstance(p5) ? getOrAdd(sketches, p5, () => new Sketch(p5)) : undefined;
  }

  /** The sketch that runs in global mode. */
  static global(): Sketch | undefined {
    return Sketch.of(
      page().p5?.instance ??
        page()
          .Q5?.instances?.filter((q5) => q5._isGlobal)
          .at(-1),
    );
  }

  /** The sketch behind what `createCanvas` returned, or behind a canvas element if that can be found. */
  static behind(display: unknown, hint?: unknown): Sketch | undefined {
    const owner = (display as Renderer | null)?._pInst;
    const candidates = [owner, hint, page().p5?.instance, ...(page().Q5?.instances ?? [])];
    return Sketch.of(
      candidates.filter(isInstance).find(
        // p5 2 replaces the renderer in setAttributes(), so the one given may be an earlier one.
        (p5) =>
          canvasOf(p5) && (canvasOf(p5) === display || (p5 === owner && !('_renderer' in Object(display)))),
      ),
    );
  }

  static #sharedHook(event: SketchEvent): Hook {
    return function () {
      const sketch = sketches.get(this);
      return sketch && (event === 'frameStart' ? sketch.#startInTurn() : sketch.#tell(event));
    };
  }

  /** The canvas, if the sketch has made one yet. */
  get element(): HTMLCanvasElement | undefined {
    return (this.#lastCanvas = canvasOf(this.#p5) ?? this.#lastCanvas);
  }
  /** The canvas of a sketch that is known to have one. */
  get canvas(): HTMLCanvasElement {
    return this.element as HTMLCanvasElement;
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
    const p5 = this.#p5;
    return p5._isQ5 ? (p5._renderer as unknown) !== 'c2d' : !!p5._renderer?.isP3D;
  }

  get isSetUp(): boolean {
    return this.#p5._setupDone ?? !this.#p5._isQ5;
  }
  get hasDraw(): boolean {
    return typeof this.#draw === 'function';
  }
  get isLooping(): boolean {
    return this.#p5.isLooping();
  }
  /** Whether the sketch's own `draw()` is running. q5 does not say. */
  get isDrawing(): boolean {
    return !!this.#p5._inUserDraw;
  }
  get isInFrame(): boolean {
    return this.#phase === 'frameStart' || this.#phase === 'drawEnd';
  }

  /** Whether the code that is running lies inside a `draw()` that the sketch has called itself. p5 says nothing of those. */
  isDrawnByHand(): boolean {
    const { name, constructor } = Object(this.#draw) as () => void;
    // The rest of an async draw() may run after its frame has ended, and would look just the same.
    if (constructor.name === 'AsyncFunction') return false;
    const callers = new Error().stack?.match(/[\w$]+(?=\]? \(|@)/g) ?? [];
    return callers.some((caller) => caller === 'draw' || caller === name);
  }

  /** Keeps `mouseX` and `mouseY` moving while the pointer's events are kept from the sketch. */
  followPointer(clientX: number, clientY: number): void {
    const p5 = this.#p5;
    // A real touch event would leave p5 2 with a finger that never lifts.
    const point = { clientX, clientY, movementX: 0, movementY: 0 };
    (p5._updatePointerCoords ?? p5._updateNextMouseCoords ?? p5._updatePointer)?.call(p5, point);
    // q5 files the point under its pointer id, which it lacks.
    if (p5._isQ5) delete p5.pointers?.undefined;
  }

  /** Browsers keep sound off until a click, and sketches wait for one that they will not hear if a control takes it. */
  unlockSound(): void {
    const p5 = this.#p5;
    if (p5._startAudio) return p5._startAudio();
    const audio = p5.getAudioContext?.();
    // Sound that has been playing was stopped on purpose.
    if (audio?.state === 'suspended' && audio.currentTime < 1) void audio.resume();
  }

  /** Runs `draw()` once more, unless it is about to run anyway. */
  redraw(): void {
    if (!this.isLooping) this.#p5.redraw();
  }

  /** Runs `draw()` now, unless it is running. */
  drawNow(): unknown {
    return this.isInFrame ? undefined : this.#p5.redraw();
  }

  /** The p5 instance, for making its colours and images. */
  get instance(): object {
    return this.#p5;
  }

  get #draw(): unknown {
    return (this.#p5._isGlobal ? page() : this.#p5).draw;
  }

  /**
   * In p5 2 and q5, `redraw()` is asynchronous, so two calls would run their frames into each other. Both wait for
   * this hook, which lets each frame start only when the one before it has ended.
   */
  #startInTurn(): Promise<void> | void {
    if (!this.isInFrame && !this.#waitingFrames.length) return this.#tell('frameStart');
    // A frame whose draw() throws never ends.
    const giveUpWaiting = (start: () => void): void => {
      if (!this.#waitingFrames.includes(start)) return;
      if (this.isDrawing || this.#waitingFrames[0] !== start) setTimeout(giveUpWaiting, 0, start);
      else this.#startNextFrame();
    };
    return new Promise((start) => {
      this.#waitingFrames.push(start);
      setTimeout(giveUpWaiting, 0, start);
    });
  }

  #startNextFrame(): void {
    const start = this.#waitingFrames.shift();
    if (start) this.#tell('frameStart');
    start?.();
  }

  #tell(event: SketchEvent): void {
    this.#phase = event;
    if (event === 'frameStart') this.frame++;
    for (const listener of this.listeners) listener(event);
    if (event === 'frameEnd' && this.#waitingFrames.length) queueMicrotask(() => this.#startNextFrame());
  }
}

/** Whether a sketch's canvas is still the stand-in that it has before `createCanvas`, or just as large. */
export function hasStandInCanvas(sketch: Sketch): boolean {
  const side = (sketch.instance as P5)._isQ5 ? 200 : 100;
  return !sketch.element || (sketch.width === side && sketch.height === side);
}

/** Whether the page has a global-mode sketch that p5 has yet to start. */
export function awaitsGlobalSketch(): boolean {
  const { p5, setup, draw } = page();
  return !!p5 && !Sketch.global() && [setup, draw].some((part) => typeof part === 'function');
}

/** Whether some sketch has a canvas on the page. */
export function hasSketchCanvas(): boolean {
  return !!document.querySelector('canvas.p5Canvas, canvas.q5Canvas');
}

/** Advice for a sketch, or its canvas, from a p5 that lacks what is needed. */
export function adviceForOldP5(given: unknown = page().p5?.instance): string | undefined {
  const p5 = ((given as Renderer | null)?._pInst ?? given) as Partial<P5> | null | undefined;
  return typeof p5?.redraw === 'function' && !p5.isLooping
    ? 'This version of p5 is too old. Use p5 1.4 or later.'
    : undefined;
}
