import { Scene } from '../../core/scene.js';
import type { View } from '../../core/services.js';
import type { ControlNode } from '../../core/tree/node.js';
import { contains, grow, type Point, type Rectangle } from '../../support/geometry.js';
import { AccessibleTree } from '../accessibility/accessible-tree.js';
import { browserEnvironment, noticeFonts } from '../browser-environment.js';
import { Cursor } from '../input/cursor.js';
import type { GateClient } from '../input/gate-client.js';
import { closeGate, openGate } from '../input/gate.js';
import { whereIsUser } from '../input/whereabouts.js';
import type { Sketch } from '../p5/sketch.js';
import type { Display } from './display.js';
import { KeyboardAvoider } from './keyboard-avoider.js';
import { measurePlacement, measureScreen } from './placement.js';

/** Where a GUI is painted: into the sketch's canvas, or on a second canvas that lies over it. */
export type LayerKind = 'canvas' | 'overlay';

/** For this long after a frame of the sketch, the next one is expected and changes wait for it. @internal */
export const FRAME_PATIENCE = 50;
/** How often to check for the changes that no event announces, such as a canvas moved by CSS. */
const WATCH_INTERVAL = 200;
/** After this many checks with no frame, repaint or input between them, it checks only once a second. */
const WATCHES_BEFORE_IDLE = 15;
const IDLE_INTERVAL = 1000;
/** A point so far away that it hits no control, even with the extra margin that a finger gets. */
const OUT_OF_REACH = { x: -1e4, y: -1e4 };

/** Whoever shows a GUI that the sketch does not draw. @internal */
export interface PresenterOwner {
  /** Called a few times a second. */
  onWatch(): void;
  onClose(): void;
}

let drawCount = 0;

/**
 * Shows one scene on the page, in step with the sketch while it loops and by itself when it does not.
 * A `SketchPresenter` does so on the sketch's canvas, and a `PanelPresenter` on a canvas of its own. @internal
 */
export abstract class Presenter implements View, GateClient {
  readonly scene: Scene = new Scene(browserEnvironment(), this);
  readonly accessibility: AccessibleTree = new AccessibleTree(this.scene);
  abstract readonly display: Display;
  abstract readonly layer: LayerKind;
  abstract readonly passThrough: boolean;
  abstract readonly standsApart: boolean;
  sketch?: Sketch;
  drawOrder = 0;
  followsMouse = true;
  /** It is set if the sketch does not call `gui.draw()`, because this ends the frames in its place. */
  owner?: PresenterOwner;

  readonly #cursor = new Cursor();
  /** The timer that calls `watch`. It runs only while the GUI is on the page. */
  #watchTimer?: ReturnType<typeof setInterval>;
  #idleWatches = 0;
  #drawnAt = -Infinity;
  #dirty = false;
  #wantsRedraw = false;
  #frameRequest = 0;
  #screen?: View['screen'];
  readonly #keyboardAvoider = new KeyboardAvoider((pixels) => this.shiftUp(pixels));

  constructor() {
    this.accessibility.listen('input', () => this.#keyboardAvoider.isNeeded && this.#avoidKeyboard());
    this.scene.inputWatchers.add(() => this.#noteActivity());
    this.scene.tree.sizeWatchers.add(() => (this.#screen = undefined));
  }

  get canvas(): HTMLCanvasElement {
    return this.display.canvas;
  }

  get inSetup(): boolean {
    return this.sketch?.isSetUp === false;
  }

  /** False before it is on the page, and once it has left. */
  get isOpen(): boolean {
    return this.#watchTimer !== undefined;
  }

  /** Whether the sketch's next frame should come so soon that a change may as well wait for it. */
  get expectsFrame(): boolean {
    return performance.now() - this.#drawnAt < FRAME_PATIENCE;
  }

  /** Measuring it needs the page laid out, so it is kept until the next `watch`. */
  get screen(): View['screen'] {
    return this.standsApart
      ? undefined
      : (this.#screen ??= measureScreen(this.display, this.accessibility.element));
  }

  /** What `gui.draw()` does. */
  abstract draw(): void;
  /** A new canvas that holds what the user sees. */
  abstract snapshot(): HTMLCanvasElement;
  /** Follows a canvas that has been resized, replaced or given another density. */
  abstract fit(): void;
  abstract toSketch(event: MouseEvent): Point;

  /** p5 2 keeps a removed sketch and its variables for ever, so a removed GUI must itself hold little. */
  remove(): void {
    this.scene.remove();
    if (this.isOpen) this.close();
    this.accessibility.remove();
    this.scene.tree.takeDamage();
  }

  requestFrame(): void {
    this.#dirty = true;
    if (this.isOpen) this.#frameRequest ||= requestAnimationFrame(this.#onAnimationFrame);
  }

  readInput(): void {
    this.accessibility.readInput();
  }

  redraw(): void {
    this.#wantsRedraw = true;
    this.requestFrame();
  }

  drawNow(): unknown {
    this.#wantsRedraw = false;
    return this.sketch?.drawNow();
  }

  focus(node: ControlNode, part: number): boolean {
    this.align();
    const hasFocus = this.accessibility.focus(node, part);
    // The keyboard may be up already, for the field before.
    if (this.accessibility.input) setTimeout(this.#avoidKeyboard);
    return hasFocus;
  }

  parkFocus(): void {
    this.accessibility.extras.showParking().focus({ preventScroll: true });
  }

  notePageFocus(): () => void {
    const element = document.activeElement as HTMLElement | null;
    return () => element?.focus({ preventScroll: true });
  }

  whereIsUser(): ReturnType<typeof whereIsUser> {
    return whereIsUser(this);
  }

  say(texts: readonly string[]): void {
    if (!this.scene.isRemoved) this.accessibility.extras.say(texts);
  }

  async useClipboard(command: 'cut' | 'copy' | 'paste'): Promise<boolean> {
    this.accessibility.sync();
    return !!(await this.accessibility.input?.useClipboard(command));
  }

  blur(): void {
    this.accessibility.blur();
  }

  followPointer({ clientX, clientY }: MouseEvent): void {
    if (!this.standsApart) this.sketch?.followPointer(clientX, clientY);
  }

  /** Each repaint ends with this, and so does each move of a pointer, anywhere on the page. */
  updateCursor(): void {
    this.#noteActivity();
    this.#cursor.show(this.canvas, this.scene.pointers.cursor);
  }

  /** Whether the GUI may repaint by itself. It may not before its first `gui.draw()`, or while a frame is half drawn. */
  protected abstract readonly mayRepaint: boolean;
  /** Puts the paint buffer on the page: all of it after a fresh frame of the sketch, and otherwise only the damage. */
  protected abstract show(freshFrame: boolean, damage: readonly Rectangle[]): void;
  /** A dialog has opened while the GUI may not repaint. */
  protected showDialog?(): void;
  /** Moves its elements to where they belong. */
  protected abstract align(): void;
  /** Shows the GUI this much higher than its place on the page. */
  protected abstract shiftUp(pixels: number): void;

  /** Starts taking input and following the page. */
  protected open(): void {
    this.#watchEvery(WATCH_INTERVAL);
    openGate(this);
    this.scene.buffer.context.canvas.addEventListener('contextrestored', this.#recover);
    window.visualViewport?.addEventListener('resize', this.#avoidKeyboard);
    this.fit();
  }

  /** Lets go of all that it holds in the page. */
  protected close(): void {
    this.owner?.onClose();
    closeGate(this);
    this.scene.buffer.context.canvas.removeEventListener('contextrestored', this.#recover);
    window.visualViewport?.removeEventListener('resize', this.#avoidKeyboard);
    this.#keyboardAvoider.update();
    clearInterval(this.#watchTimer);
    cancelAnimationFrame(this.#frameRequest);
    this.#watchTimer = undefined;
    this.#frameRequest = 0;
    this.updateCursor();
    this.scene.buffer.resize(0, 0, 1);
  }

  /** The sketch has made all its calls for a frame. */
  endFrame(): void {
    this.drawOrder = ++drawCount;
    this.#drawnAt = performance.now();
    this.fit();
    this.advance();
    this.present(true);
  }

  /** Runs the work that bindings, presets and panels do once in each frame. */
  advance(): void {
    this.scene.frameCount++;
    // A selection that the user has just made must be known before a binding replaces the text.
    this.accessibility.readInput();
    this.scene.endFrame();
  }

  protected present(freshFrame: boolean): void {
    const { scene } = this;
    if (!this.isOpen) return;
    this.fit();
    this.accessibility.readInput();
    this.show(freshFrame, scene.render());
    const descriptionsWait = this.accessibility.syncFrame();
    this.updateCursor();
    this.#dirty = false;
    if (scene.animating || descriptionsWait) this.requestFrame();
  }

  /** Checks for the changes that no event announces. */
  protected watch(): void {
    noticeFonts();
    this.#screen = undefined;
    this.accessibility.checkFocus();
    if (!this.accessibility.input) this.#avoidKeyboard();
    this.fit();
    this.scene.poll();
    this.accessibility.readInput();
    this.scene.syncBindings(false);
    this.align();
    this.owner?.onWatch();
  }

  /** Where an event lies on a canvas, whatever CSS has done to that. */
  protected locate({ clientX, clientY, type, buttons }: MouseEvent, display: Display): Point {
    const placement = measurePlacement(display);
    const point = placement?.toClient.inverse().transformPoint({ x: clientX, y: clientY });
    if (!placement || !point || !Number.isFinite(point.x + point.y)) return OUT_OF_REACH;
    // Rounding removes the matrix's tiny errors, so that a press on a control's first pixel is inside it.
    const [x, y] = [+point.x.toFixed(4), +point.y.toFixed(4)];
    // The canvas's border and padding may lie over controls that are cropped away. Only a drag counts there.
    const picksControl = type === 'pointerdown' || type === 'wheel' || (type === 'pointermove' && !buttons);
    return picksControl && !contains(grow(placement.crop, 0.01), x, y) ? OUT_OF_REACH : { x, y };
  }

  #watchEvery(milliseconds: number): void {
    clearInterval(this.#watchTimer);
    this.#watchTimer = setInterval(() => {
      if (++this.#idleWatches === WATCHES_BEFORE_IDLE) this.#watchEvery(IDLE_INTERVAL);
      if (!document.hidden) this.watch();
    }, milliseconds);
  }

  #noteActivity(): void {
    if (this.#idleWatches >= WATCHES_BEFORE_IDLE && this.isOpen) this.#watchEvery(WATCH_INTERVAL);
    this.#idleWatches = 0;
  }

  readonly #recover = (): void => this.scene.recover();

  /** It does nothing while a pointer is held, so that no control moves under a finger. */
  readonly #avoidKeyboard = (): void => {
    const { pointers, style } = this.scene;
    const input = this.isOpen && this.followsMouse ? this.accessibility.input : undefined;
    if (!pointers.isHeld) this.#keyboardAvoider.update(input?.element, style.coarsePointer);
  };

  readonly #onAnimationFrame = (): void => {
    this.#frameRequest = 0;
    if (this.#wantsRedraw) {
      this.#wantsRedraw = false;
      this.sketch?.redraw();
    }
    if (!this.#dirty) return;
    if (!this.mayRepaint && this.scene.scopes.dialog) this.showDialog?.();
    if (!this.mayRepaint) this.accessibility.sync();
    else if (this.expectsFrame) this.requestFrame();
    else this.present(false);
  };
}
