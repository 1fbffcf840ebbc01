import { PaintBuffer } from '../../core/paint/paint-buffer.js';
import type { Scene } from '../../core/scene.js';
import { shownAreasOf } from '../../core/tree/node-tree.js';
import { encloses, isEmpty, type Rectangle, roundToDevice } from '../../support/geometry.js';
import { getOrAdd } from '../../support/lists.js';
import { warn } from '../../support/warnings.js';
import type { Sketch, SketchEvent } from '../p5/sketch.js';
import type { CanvasSurface } from './canvas-surface.js';
import { type CanvasListener, startWatching, stopWatching, watchClosely } from './canvas-watch.js';
import { coverAll } from './coverage.js';
import { type Repaint, repaintBy } from './repaints.js';

const MAY_REPAINT = new Set(['fill', 'stroke', 'fillRect', 'clearRect', 'drawImage', 'putImageData']);
/** A clip counts, because the controls could not be taken out from under it. */
const CHANGES_PIXELS = new Set([...MAY_REPAINT, 'strokeRect', 'fillText', 'strokeText', 'clip']);
/** A repaint comes early in a frame, and looking at every shape would slow a busy sketch down. */
const CLOSE_LOOKS = 200;
/** Tiles and strips say where they lie, so they cost far less to follow. */
const LOOKS_PER_FRAME = 50_000;
/** A sketch that has had this many looks for nothing gets no more than that for some frames. */
const MANY_LOOKS = 2000;
const FRAMES_OF_REST = 30;

interface Noted {
  readonly serial: number;
  /** Whether it put back pixels after the sketch had read them, so that they may or may not be new. */
  readonly isDoubtful: boolean;
}

/** A GUI with the default layer. */
export interface Guest {
  readonly scene: Scene;
  /** False while the canvas is out of sight, as a texture is. An overlay is then of no use. */
  readonly canOverlay: boolean;
  /** Its controls are no longer in the canvas. */
  onLifted(wiped: boolean): void;
}

const guards = new WeakMap<CanvasSurface, ArtGuard>();

/**
 * Keeps the controls of the default layer out of the art. It lets them into the canvas only where the sketch has
 * just repainted, and lifts them out again before the sketch draws on them, or reads them to draw with.
 */
export class ArtGuard implements CanvasListener {
  readonly #surface: CanvasSurface;
  readonly #context: CanvasRenderingContext2D;
  readonly #sketch?: Sketch;
  /** Each guest, and how many repaints there had been when it was last drawn. */
  readonly #guests = new Map<Guest, number>();
  /** The guests that are in the canvas, and whether each was let in on trust. */
  readonly #inside = new Map<Guest, boolean>();
  /** Setting a canvas's size wipes it, even if the size stays the same. */
  readonly #resizes = new MutationObserver(() => this.#startAfresh());
  #repaints: (Repaint & Noted)[] = [];
  #serial = 0;
  #looks = 0;
  #closeLooks = 0;
  #mostLooks = LOOKS_PER_FRAME;
  #restLeft = 0;
  /** Whether the controls lie on pixels that the sketch may be carrying from frame to frame. */
  #isWary = false;
  /** Whether the sketch has read its picture in this frame. What it then paints may well be made from that. */
  #hasRead = false;
  /** Whether the frame that the controls were drawn in is still going on. */
  #sameFrame = false;
  #saves = 0;
  /** How many saves were open when the outermost clip was set. */
  #clippedAt = Infinity;

  private constructor(surface: CanvasSurface, sketch?: Sketch) {
    this.#surface = surface;
    this.#context = surface.target;
    this.#sketch = sketch;
    startWatching(this.#context, this);
    this.#resizes.observe(this.#context.canvas, { attributeFilter: ['width', 'height'] });
    sketch?.listeners.add(this.#onSketchEvent);
  }

  /** The guard that all GUIs on a canvas share. */
  static join(guest: Guest, surface: CanvasSurface, sketch?: Sketch): ArtGuard {
    const guard = getOrAdd(guards, surface, () => new ArtGuard(surface, sketch));
    if (!guard.#guests.has(guest)) guard.#guests.set(guest, -1);
    return guard;
  }

  /** Nothing has been painted over any of them, so they are all in one frame. */
  get holdsSeveral(): boolean {
    return this.#inside.size > 1;
  }

  leave(guest: Guest): void {
    if (this.#inside.has(guest)) this.#lift();
    this.#guests.delete(guest);
    if (this.#guests.size) return;
    stopWatching(this.#context);
    this.#resizes.disconnect();
    this.#sketch?.listeners.delete(this.#onSketchEvent);
    guards.delete(this.#surface);
  }

  /** A guest is being drawn. Returns whether its controls may go into the canvas, which the caller then sees to. */
  admit(guest: Guest): boolean {
    const sketch = this.#sketch;
    const since = this.#guests.get(guest) ?? -1;
    if (this.#inside.has(guest)) this.#lift();
    this.#guests.set(guest, this.#serial);
    // Without p5, watching can begin only at the first gui.draw(), too late to have seen that frame.
    const onTrust = !sketch && since < 0;
    this.#noticeResize();
    const fresh = sketch?.isSetUp === false ? [] : this.#repaints.filter(({ serial }) => serial > since);
    const sure = fresh.filter(({ isDoubtful }) => !isDoubtful);
    const surely = liesOn(guest.scene, sure);
    const repainted = surely || (fresh.length > sure.length && liesOn(guest.scene, fresh));
    // Without p5, nothing else says that a frame is over.
    if (!sketch) this.#repaints = fresh;
    this.#restLeft = repainted ? 0 : this.#looks > MANY_LOOKS ? FRAMES_OF_REST : this.#restLeft - 1;
    this.#startLooking();
    if (guest.canOverlay && (this.#isClipped || !(repainted || onTrust))) return false;

    this.#inside.set(guest, !surely);
    this.#isWary ||= repainted && !surely && guest.canOverlay;
    this.#watch();
    if (!this.#sameFrame && !sketch?.isInFrame) queueMicrotask(() => this.#endFrame());
    this.#sameFrame = true;
    return true;
  }

  onCall(name: string, values: unknown[]): void {
    if (name === 'getImageData') return this.#onRead(Math.abs(Number(values[2]) * Number(values[3])) > 1);
    if (name === 'reset') return this.#startAfresh();
    if (PaintBuffer.isPainting && CHANGES_PIXELS.has(name))
      warn("A control is drawing on your art. Use its painter or context, not p5's functions.");
    const repaint =
      this.#looks < this.#mostLooks && MAY_REPAINT.has(name) ? this.#look(name, values) : undefined;
    if (this.#inside.size) {
      if (this.#sameFrame) this.#surface.echo().call(name, values);
      else if (CHANGES_PIXELS.has(name))
        this.#lift(!!repaint?.certain && encloses(repaint.block, this.#whole));
    }
    if (name === 'save') this.#saves++;
    else if (name === 'clip') this.#clippedAt = Math.min(this.#clippedAt, this.#saves);
    else if (name === 'restore' && --this.#saves < this.#clippedAt) this.#clippedAt = Infinity;
  }

  onSet(name: string, value: unknown): void {
    if (this.#sameFrame) this.#surface.echoing?.set(name, value);
  }

  onCopy(): void {
    this.#onRead(true);
  }

  onSave(): void {
    if (this.#isWary) this.#lift();
  }

  get #isClipped(): boolean {
    return this.#clippedAt < Infinity;
  }

  get #whole(): Rectangle {
    const { width: w, height: h } = this.#context.canvas;
    return { x: 0, y: 0, w, h };
  }

  /** Reads see the controls from `gui.draw()` until the next frame, unless there is none to come and repaint. */
  #onRead(manyPixels: boolean): void {
    const sketch = this.#sketch;
    if (manyPixels && this.#isWary) this.#lift();
    if (this.#sameFrame) return;
    if (manyPixels && !this.#hasRead) {
      this.#hasRead = true;
      queueMicrotask(() => (this.#hasRead = false));
    }
    const makesArt = (onTrust: boolean): boolean =>
      sketch ? sketch.isInFrame || (manyPixels && !sketch.isLooping && !!window.event) : onTrust;
    if ([...this.#inside].some(([guest, onTrust]) => guest.canOverlay && makesArt(onTrust))) this.#lift();
  }

  #look(name: string, values: unknown[]): Repaint | undefined {
    const closely = name !== 'stroke' && this.#closeLooks++ < CLOSE_LOOKS;
    if (closely) this.#noticeResize();
    this.#looks++;
    const repaint = this.#isClipped
      ? undefined
      : repaintBy(this.#context, name, values, closely ? this.#candidates : undefined);
    if (repaint && (!this.#hasRead || name === 'putImageData')) this.#note(repaint, this.#hasRead);
    if (this.#looks >= this.#mostLooks) this.#watch();
    return repaint;
  }

  readonly #candidates = (): Rectangle[] => [
    this.#whole,
    ...Array.from(this.#guests.keys(), ({ scene }) =>
      roundToDevice(scene.tree.shownBox, scene.buffer.density),
    ).filter((block) => !isEmpty(block)),
  ];

  #note({ block, certain, isOpaque, isGradient }: Repaint, isDoubtful = false): void {
    if (!isOpaque && !isDoubtful && block.x <= 0 && block.y <= 0 && encloses(block, this.#whole)) {
      this.#repaints = [];
      this.#mostLooks = 0;
    }
    const serial = ++this.#serial;
    if (
      this.#repaints.push({ block, certain, isOpaque, isGradient, serial, isDoubtful }) >
      2 * LOOKS_PER_FRAME
    )
      this.#repaints.splice(0, LOOKS_PER_FRAME);
  }

  #startLooking(): void {
    this.#looks = this.#closeLooks = 0;
    this.#mostLooks = this.#restLeft > 0 ? MANY_LOOKS : LOOKS_PER_FRAME;
    this.#hasRead = false;
    this.#watch();
  }

  #watch(): void {
    watchClosely(
      this.#context,
      this.#inside.size ? 'full' : this.#looks < this.#mostLooks ? 'paths' : 'brief',
    );
  }

  /** @param wiped Whether the sketch is about to paint over everything, which saves putting the art back. */
  #lift(wiped = false): void {
    this.#noticeResize();
    const guests = [...this.#inside.keys()];
    if (!guests.length) return;
    this.#inside.clear();
    this.#watch();
    this.#sameFrame = this.#isWary = false;
    if (wiped) this.#surface.forgetFrame();
    else
      this.#surface.lift(
        guests.map(({ scene }) => scene),
        this.#isClipped,
      );
    for (const guest of guests) guest.onLifted(wiped);
  }

  #noticeResize(): void {
    if (this.#resizes.takeRecords().length) this.#startAfresh();
  }

  /** The canvas has lost its pixels and its drawing state. */
  #startAfresh(): void {
    this.#saves = 0;
    this.#clippedAt = Infinity;
    this.#lift(true);
    this.#note({ block: this.#whole, certain: true });
  }

  #endFrame(): void {
    this.#sameFrame = false;
    this.#surface.endEcho();
  }

  readonly #onSketchEvent = (event: SketchEvent): void => {
    this.#endFrame();
    if (event !== 'frameStart') return;
    this.#noticeResize();
    this.#repaints = [];
    this.#startLooking();
  };
}

/** Whether the sketch has repainted under every control of a scene. */
function liesOn({ tree, buffer }: Scene, repaints: readonly Repaint[]): boolean {
  const toPixels = (area: Rectangle): Rectangle => roundToDevice(area, buffer.density);
  return coverAll(repaints, toPixels(tree.shownBox), () => shownAreasOf(tree.ordered).map(toPixels));
}
