import type { ControlKind } from '../core/tree-member.js';
import { createGUI, type GUI } from '../index.js';
import { CvsEditor } from './editor.js';
import type { Grammar } from './grammar.js';
import { kit } from './kit.js';
import type { EditorTheme } from './themes.js';

/** How {@link createEditor} makes an editor. All but the first four are passed to the method of the same name. */
export interface EditorOptions {
  /** An element, or a selector for one, to fill. Without it, the editor is a texture. */
  element?: HTMLElement | string;
  /** The width in CSS pixels; 640 if left out. An element's own size comes first. */
  width?: number;
  /** The height in CSS pixels; 400 if left out. */
  height?: number;
  /** Bitmap pixels to one CSS pixel: the screen's in an element, and otherwise 1. */
  scaleFactor?: number;
  /** The text. */
  text?: string;
  /** The language. */
  language?: string | Grammar;
  /** The theme. */
  theme?: EditorTheme | 'light' | 'dark' | 'auto';
  /** The text size; 14 if left out. */
  textSize?: number;
  /** The font. */
  textFont?: string | object;
  /** The name for screen readers. */
  label?: string;
  /** The space round the text. */
  padding?: number;
  /** The width of one level of indentation. */
  tabWidth?: number;
  /** Whether it is read-only. */
  readOnly?: boolean;
  /** Whether long lines wrap. */
  wordWrap?: boolean;
  /** Whether it holds more than one line. */
  multiLine?: boolean;
  /** Whether lines are numbered. */
  lineNumbers?: boolean;
  /** Whether it shows scrollbars. */
  scrollBars?: boolean;
}

/** What a ray cast has found. */
export type TexturePointerType = 'over' | 'out' | 'down' | 'move' | 'up';

const POINTER_TYPES: readonly TexturePointerType[] = ['over', 'out', 'down', 'move', 'up'];
const SETTERS = [
  'multiLine',
  'language',
  'theme',
  'textSize',
  'textFont',
  'label',
  'padding',
  'tabWidth',
  'readOnly',
  'wordWrap',
  'lineNumbers',
  'scrollBars',
  'text',
] as const;
const RAY_POINTER = -1;
const SCREEN_CHECK_INTERVAL = 200;
/** The longest side that every browser's canvas can have. */
const MAX_SIDE = 8192;
const OUT_OF_SIGHT =
  'position:fixed;left:0;top:0;width:0;height:0;overflow:clip;opacity:0;pointer-events:none';

/** An editor with a canvas of its own, for a page or a 3D scene. Make one with {@link createEditor}. */
export class StandaloneEditor extends CvsEditor {
  static override readonly kind: ControlKind = CvsEditor.kind;

  /** The canvas that it paints. As a texture, upload it on each `update`. */
  readonly canvas: HTMLCanvasElement;
  readonly #gui: GUI;
  readonly #observer?: ResizeObserver;
  #screenWatcher?: ReturnType<typeof setInterval>;
  #pressGuard?: AbortController;
  #pressed = false;

  /** @internal */
  constructor(gui: GUI, element?: HTMLElement, followsScreen = false) {
    super(gui, 'Editor', 0, 0);
    this.#gui = gui;
    this.canvas = gui.view.canvas;
    this.corners(0).textSize(14);
    if (!element) return;
    if (followsScreen) this.#followScreen();
    this.#observer = new ResizeObserver(([{ contentRect }]) => {
      // An element with no height of its own takes the canvas's.
      if (contentRect.width >= 1)
        this.setSize(Math.floor(contentRect.width), Math.floor(contentRect.height) || this.h);
    });
    this.#observer.observe(element);
  }

  /** Resizes it, in CSS pixels. */
  setSize(width: number, height: number): this {
    const { density } = this.#gui.view.display;
    if (this.node.removed || !this.checks.numbers('setSize', [width, height], 1, MAX_SIDE / density))
      return this;
    const [w, h] = [Math.round(width), Math.round(height)];
    if (w === this.w && h === this.h && this.#gui.scene.frameCount) return this;
    this.#resize(w, h);
    return this;
  }

  /** Feeds it the pointer from a ray cast. `u` runs from 0 at the left to 1, and `v` from 0 at the top: in three.js, give `1 - uv.y`. */
  pointerAt(type: TexturePointerType, u = 0, v = 0): this {
    const known = this.checks.choice('pointerAt', type, POINTER_TYPES);
    if (!known || !this.checks.numbers('pointerAt', [u, v])) return this;
    const { pointers } = this.node.scene;
    const { event } = window;
    const input = {
      id: RAY_POINTER,
      kind: 'mouse',
      x: u * this.w,
      y: v * this.h,
      shift: event instanceof MouseEvent && event.shiftKey,
      event,
    } as const;
    this.#gui.view.followsMouse = false;
    if (known === 'down') {
      this.#pressed = pointers.down(input);
      this.#keepFocusThrough(event);
    } else if (known === 'up') {
      // An `up` with no position ends the drag where it last was.
      if (arguments.length > 1) pointers.up(input);
      else pointers.cancel(RAY_POINTER);
      this.#pressed = false;
    } else if (known === 'out') pointers.hover();
    else if (this.#pressed) pointers.drag(input);
    else pointers.hover(input);
    return this;
  }

  /** Takes it and its canvas off the page. */
  override remove(): this {
    const { parentElement } = this.canvas;
    this.#observer?.disconnect();
    clearInterval(this.#screenWatcher);
    this.#pressGuard?.abort();
    this.#gui.remove();
    (parentElement?.dataset.sketchguiTexture === undefined ? this.canvas : parentElement).remove();
    return this;
  }

  #resize(w: number, h: number): void {
    const { density } = this.#gui.view.display;
    Object.assign(this.canvas, { width: Math.ceil(w * density), height: Math.ceil(h * density) });
    Object.assign(this.canvas.style, { width: `${w}px`, height: `${h}px` });
    this.node.place({ w, h });
    this.#gui.draw();
  }

  /** Keeps it sharp through a zoom, or a move to another screen. */
  #followScreen(): void {
    let known = devicePixelRatio;
    this.#screenWatcher = setInterval(() => {
      if (devicePixelRatio === known) return;
      known = devicePixelRatio;
      this.#gui.view.display.statedDensity = Math.min(known, MAX_SIDE / Math.max(this.w, this.h));
      this.#resize(this.w, this.h);
    }, SCREEN_CHECK_INTERVAL);
  }

  /** The real press is on the 3D canvas, where the browser would take the focus from the editor straight away. */
  #keepFocusThrough(event?: Event): void {
    this.#pressGuard?.abort();
    const guard = (this.#pressGuard = new AbortController());
    const options = { capture: true, signal: guard.signal };
    if (event?.type === 'mousedown') event.preventDefault();
    window.addEventListener('mousedown', (press) => press.preventDefault(), options);
    window.addEventListener('pointerdown', () => guard.abort(), options);
  }
}

/**
 * Makes an editor that needs no GUI or sketch.
 *
 * @example
 * ```js
 * const editor = createEditor({ width: 512, height: 256, language: 'glsl', text: 'void main() {}' });
 * editor.addEventListener('update', () => console.log('Upload', editor.canvas));
 * ```
 */
export function createEditor(options: EditorOptions = {}): StandaloneEditor {
  const checks = new kit.Checks('the editor');
  const {
    element: given,
    width = 640,
    height = 400,
    scaleFactor,
    ...settings
  } = Object(options) as EditorOptions;
  const element =
    typeof given === 'string'
      ? (document.getElementById(given) ?? document.querySelector<HTMLElement>(given))
      : given;
  if (given !== undefined && !(element instanceof HTMLElement))
    throw new Error('SketchGUI: createEditor() needs an element of the page, or a selector that finds one.');
  const scaleFits =
    scaleFactor !== undefined && checks.number('createEditor scaleFactor', scaleFactor, 0.25, 8);

  const canvas = document.createElement('canvas');
  canvas.style.display = 'block';
  const { clientWidth = 0, clientHeight = 0 } = element ?? {};
  if (element) element.append(canvas);
  else {
    // A texture is on the page too, unseen, as its keys come through a native input.
    const box = (document.querySelector('main') ?? document.body).appendChild(document.createElement('div'));
    box.style.cssText = OUT_OF_SIGHT;
    box.dataset.sketchguiTexture = '';
    box.append(canvas);
  }
  const editor = new StandaloneEditor(
    createGUI(canvas, { density: scaleFits ? scaleFactor : element ? devicePixelRatio : 1 }),
    element ?? undefined,
    !scaleFits,
  );
  for (const name of Object.keys(settings))
    if (!SETTERS.includes(name as 'text'))
      checks.unknown('createEditor option', name, ['element', 'width', 'height', 'scaleFactor', ...SETTERS]);
  for (const name of SETTERS) if (settings[name] !== undefined) editor[name](settings[name] as never);
  const style = element && getComputedStyle(element);
  const inner = (size: number, sides: string[]): number =>
    Math.max(
      0,
      sides.reduce(
        (left, side) => left - parseFloat(style?.getPropertyValue(`padding-${side}`) || '0'),
        size,
      ),
    );
  const sizeFits = checks.numbers('createEditor size', [width, height], 1, MAX_SIDE);
  return editor.setSize(
    inner(clientWidth, ['left', 'right']) || (sizeFits ? width : 640),
    inner(clientHeight, ['top', 'bottom']) || (sizeFits ? height : 400),
  );
}
