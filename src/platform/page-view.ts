import { contains, grow, type Point } from '../core/geometry.js';
import type { ControlNode } from '../core/node.js';
import { Scene, type View } from '../core/scene.js';
import { sameItems } from '../support/lists.js';
import { warn } from '../support/warnings.js';
import { browserEnvironment, noticeFonts } from './browser-environment.js';
import { CanvasSurface } from './canvas-surface.js';
import { Cursor } from './cursor.js';
import type { Display } from './display.js';
import type { GateClient } from './gate-client.js';
import { closeGate, openGate } from './gate.js';
import { Holder } from './holder.js';
import { Mirror } from './mirror.js';
import { Sketch, type SketchEvent } from './p5.js';
import { measurePlacement } from './placement.js';

/** Where a GUI is painted: into the sketch's canvas, or on a second canvas that lies over it. */
export type LayerKind = 'canvas' | 'overlay';

/** @internal */
export interface PageSettings {
  readonly id: string;
  readonly display: Display;
  readonly layer?: LayerKind;
  readonly passThrough: boolean;
  readonly onSketchRemoved: () => void;
}

/** For this long after `gui.draw()`, the next one is expected and changes wait for it. */
const FRAME_PATIENCE = 50;
/** How often to look for the changes that no event announces, such as a canvas moved by CSS. */
const WATCH_INTERVAL = 200;
const WATCHES_BEFORE_REMINDER = 8;
/** Beyond even a finger's reach of any control. */
const NOWHERE = { x: -1e4, y: -1e4 };

let drawCount = 0;
const drawnOn = new WeakSet<HTMLCanvasElement>();

/** Shows one scene on the page, in step with the sketch while it loops and by itself when it does not. @internal */
export class PageView implements View, GateClient {
  readonly scene: Scene;
  readonly mirror: Mirror;
  readonly display: Display;
  readonly sketch?: Sketch;
  readonly passThrough: boolean;
  drawOrder = 0;
  followsMouse = true;

  readonly #settings: PageSettings;
  readonly #holder: Holder;
  readonly #cursor = new Cursor();
  readonly #watcher: ReturnType<typeof setInterval>;
  /** Absent while the layer is an overlay. */
  #surface?: CanvasSurface;
  #fitted: unknown[] = [];
  #drawnAt = -Infinity;
  #drawnThisFrame = false;
  #insideFrame = false;
  #dirty = false;
  #wantsRedraw = false;
  #watchesUndrawn = 0;
  #frameRequest = 0;
  #removed = false;

  constructor(settings: PageSettings) {
    this.#settings = settings;
    this.display = settings.display;
    this.passThrough = settings.passThrough;
    this.sketch = this.display instanceof Sketch ? this.display : undefined;
    this.scene = new Scene(browserEnvironment(), this);
    this.mirror = new Mirror(this.scene);
    this.#holder = new Holder(settings.id, this.display, this.mirror);
    this.scene.layer.context.canvas.addEventListener('contextrestored', () => this.scene.recover());
    this.fit();
    this.#watcher = setInterval(() => this.#watch(), WATCH_INTERVAL);
    this.sketch?.listeners.add(this.#onSketchEvent);
    openGate(this);
  }

  get canvas(): HTMLCanvasElement {
    return this.display.canvas;
  }

  get inSetup(): boolean {
    return this.sketch?.isSetUp === false;
  }

  get layer(): LayerKind {
    return this.display.is3D ? 'overlay' : (this.#settings.layer ?? 'canvas');
  }

  /** Paints over the frame that the sketch has just drawn. */
  draw(): void {
    if (this.#removed) return;
    this.drawOrder = ++drawCount;
    drawnOn.add(this.canvas);
    this.#drawnAt = performance.now();
    this.#drawnThisFrame = true;
    this.scene.frameCount++;
    this.scene.setFlag('presented', true);
    this.fit();
    // A selection that the user has just made must be known before a binding replaces the text.
    this.mirror.readInput();
    this.scene.endFrame();
    this.#present(true);
  }

  /** A new canvas that holds the sketch with the GUI over it. */
  snapshot(): HTMLCanvasElement {
    const { scene, canvas } = this;
    const awaitsDraw = !this.#live;
    this.fit();
    if (awaitsDraw) scene.render();
    else this.#present(false);
    const copy = scene.environment.createContext(canvas.width, canvas.height);
    if (canvas.width && canvas.height) {
      copy.drawImage(canvas, 0, 0);
      if (awaitsDraw || !this.#surface) copy.drawImage(scene.layer.context.canvas, 0, 0);
    }
    return copy.canvas;
  }

  remove(): void {
    const { scene } = this;
    if (this.#removed) return;
    scene.remove();
    // A sketch that has stopped looping would never paint over the controls.
    if (this.#live) this.#present(false);
    this.#removed = true;
    closeGate(this);
    clearInterval(this.#watcher);
    cancelAnimationFrame(this.#frameRequest);
    this.sketch?.listeners.delete(this.#onSketchEvent);
    this.updateCursor();
    this.#holder.remove();
    this.#surface?.forget(scene);
    this.#surface = undefined;
    scene.layer.resize(0, 0, 1);
  }

  /** Follows a canvas that has been resized, replaced or given another density. */
  fit(): void {
    const { canvas, width, height, density } = this.display;
    const state = [canvas, canvas.width, canvas.height, width, height, density];
    if (this.#removed || sameItems(state, this.#fitted)) return;
    this.#fitted = state;
    const { layer } = this.scene;
    layer.resize(canvas.width, canvas.height, density);
    this.scene.stage.resize(width, height);
    const surface = this.layer === 'canvas' ? CanvasSurface.on(canvas, this.scene) : undefined;
    if (surface !== this.#surface) this.#surface?.forget(this.scene);
    this.#surface = surface;
    this.#holder.setOverlay(surface ? undefined : layer.context.canvas);
    this.#holder.align();
  }

  requestFrame(): void {
    this.#dirty = true;
    if (!this.#removed) this.#frameRequest ||= requestAnimationFrame(this.#onAnimationFrame);
  }

  readInput(): void {
    this.mirror.readInput();
  }

  redraw(): void {
    this.#wantsRedraw = true;
    this.requestFrame();
  }

  makeColor(css: string): object | undefined {
    return this.sketch?.color(css);
  }

  focus(node: ControlNode, part: number): boolean {
    this.#holder.align();
    return this.mirror.focus(node, part);
  }

  blur(): void {
    this.mirror.blur();
  }

  toSketch({ clientX, clientY, type, buttons }: MouseEvent): Point {
    this.fit();
    const placement = measurePlacement(this.display);
    const point = placement?.toClient.inverse().transformPoint({ x: clientX, y: clientY });
    if (!placement || !point || !Number.isFinite(point.x + point.y)) return { x: -1, y: -1 };
    // The rounding undoes the matrix's, so that a press on a control's first pixel is inside it.
    const [x, y] = [+point.x.toFixed(4), +point.y.toFixed(4)];
    // The canvas's border and padding may lie over controls that are cropped away. Only a drag goes on there.
    const aims = type === 'pointerdown' || type === 'wheel' || (type === 'pointermove' && !buttons);
    return aims && !contains(grow(placement.crop, 0.01), x, y) ? NOWHERE : { x, y };
  }

  followPointer({ clientX, clientY }: MouseEvent): void {
    this.sketch?.followPointer(clientX, clientY);
  }

  updateCursor(): void {
    this.#cursor.show(this.canvas, this.scene.pointers.cursor);
  }

  /** Whether the picture on the page is this GUI's to keep up to date. */
  get #live(): boolean {
    return this.drawOrder > 0 && this.scene.presented && !(this.#insideFrame && !this.#drawnThisFrame);
  }

  #present(freshFrame: boolean): void {
    const { scene } = this;
    this.fit();
    this.mirror.readInput();
    const damage = scene.render();
    if (this.canvas.width && this.canvas.height) {
      if (freshFrame) this.#surface?.cover(scene);
      else if (damage.length) this.#surface?.mend(scene, damage);
    }
    const twinsWait = this.mirror.syncFrame();
    if (!this.#surface || scene.frameCount === 1) this.#holder.align();
    this.#holder.showOverlay(true);
    this.updateCursor();
    this.#dirty = false;
    if (scene.animating || twinsWait) this.requestFrame();
  }

  #watch(): void {
    if (document.hidden) return;
    const waitsForDraw =
      !drawnOn.has(this.canvas) && this.scene.controls.size && this.scene.visible && !this.inSetup;
    if (waitsForDraw && ++this.#watchesUndrawn === WATCHES_BEFORE_REMINDER) {
      warn('The controls have not been drawn yet. To see them, call gui.draw() at the end of draw().');
    }
    noticeFonts();
    this.fit();
    this.scene.poll();
    this.mirror.readInput();
    this.scene.syncBindings(false);
    this.#holder.align();
  }

  readonly #onAnimationFrame = (): void => {
    this.#frameRequest = 0;
    if (this.#wantsRedraw) {
      this.#wantsRedraw = false;
      this.sketch?.redraw();
    }
    if (!this.#dirty) return;
    if (!this.#live) this.mirror.sync();
    else if (performance.now() - this.#drawnAt < FRAME_PATIENCE) this.requestFrame();
    else this.#present(false);
  };

  readonly #onSketchEvent = (event: SketchEvent): void => {
    this.#insideFrame = event === 'frameStart';
    if (event === 'remove') this.#settings.onSketchRemoved();
    else if (event === 'frameStart') this.#drawnThisFrame = false;
    else {
      if (!this.#drawnThisFrame) this.scene.endFrame();
      this.scene.setFlag('presented', this.#drawnThisFrame);
      this.#holder.showOverlay(this.#drawnThisFrame);
      this.updateCursor();
    }
  };
}
