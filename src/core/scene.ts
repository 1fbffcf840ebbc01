import { FontLibrary } from '../text/font-library.js';
import type { Font } from '../text/font.js';
import { DEFAULT_SLANT, familyNamed, styleParts } from '../text/text-style.js';
import { builtInScheme } from '../theme/built-in-schemes.js';
import { ColorScheme } from '../theme/color-scheme.js';
import { SchemeRegistry } from '../theme/scheme-registry.js';
import type { Binding } from './binding.js';
import type { CvsControl } from './control.js';
import type { Environment } from './environment.js';
import { Focus } from './focus.js';
import type { Rectangle } from './geometry.js';
import { Layer } from './layer.js';
import { LoadingPictures } from './loading-pictures.js';
import { Lookups } from './lookups.js';
import type { ControlNode } from './node.js';
import { PointerRouter } from './pointer-router.js';
import { Sprites } from './sprites.js';
import { Stage } from './stage.js';
import { applyStyle, type Style, type StyleChange } from './style.js';
import { Tooltips } from './tooltips.js';

/** What a scene asks of whatever shows it. */
export interface View {
  requestFrame(): void;
  /** Moves the page's focus to a twin, and says whether that worked. */
  focus(node: ControlNode, part: number): boolean;
  blur(): void;
  /** Everything is in its place, and about to be painted. */
  beforePaint?(): void;
  /** Whether the sketch is still in `setup()`. */
  readonly inSetup?: boolean;
  /** Tells the focused control of anything new in its native input. */
  readInput?(): void;
  /** Asks a sketch that has stopped looping for one more frame. */
  redraw?(): void;
  /** A `p5.Color`, if there is a sketch to make one. */
  makeColor?(css: string): object | undefined;
}

/** One GUI's controls, with all that they share. It knows nothing of the page. */
export class Scene {
  readonly stage = new Stage(() => this.view.requestFrame());
  readonly controls = new Map<string, CvsControl>();
  readonly schemes = new SchemeRegistry();
  readonly pointers = new PointerRouter(this);
  readonly focus = new Focus(this);
  readonly tooltips = new Tooltips(this);
  readonly lookups = new Lookups(this);
  readonly loading = new LoadingPictures();
  readonly layer: Layer;
  readonly fonts: FontLibrary;
  /** Called before each repaint, to keep floating things beside their controls. */
  readonly followers = new Set<() => void>();
  /** Called as each frame of the sketch ends. */
  readonly frameEnders = new Set<() => void>();
  /** The controls made since the last frame ended. */
  readonly newcomers = new Set<CvsControl>();
  readonly bindings = new Set<Binding>();
  readonly style: Style = {
    scheme: builtInScheme('blue') as ColorScheme,
    corners: [4, 4, 4, 4],
    family: familyNamed('sans-serif'),
    textSize: 12,
    textStyle: 'normal',
    slant: DEFAULT_SLANT,
    iconSize: 14,
    tipTextSize: 12,
    tabHeight: 16,
  };

  visible = true;
  enabled = true;
  /** False while input is suspended by `stopEventHandling()`. */
  listening = true;
  /** False once a frame of the sketch has ended without this GUI being drawn. */
  presented = true;
  /** Counts calls of `gui.draw()`. */
  frameCount = 0;
  /** Rises when anything that text is measured by may have changed. */
  styleVersion = 0;

  readonly #animations = new Set<(now: number) => boolean>();
  readonly #shared = new Map<unknown, unknown>();
  #schemeEdits = ColorScheme.edits;
  #fontGeneration: number;
  #dispatching = 0;
  #mayBeUnusable = false;

  constructor(
    readonly environment: Environment,
    readonly view: View,
  ) {
    this.layer = new Layer(this);
    this.fonts = new FontLibrary(environment.measurer, environment.family);
    this.#fontGeneration = environment.measurer.generation;
  }

  get takesInput(): boolean {
    return this.visible && this.enabled && this.listening && this.presented;
  }

  setFlag(name: 'visible' | 'enabled' | 'listening' | 'presented', value: boolean): void {
    if (this[name] === value) return;
    this[name] = value;
    this.stage.relocateAll();
    this.dropUnusable();
  }

  restyle(change: StyleChange): void {
    if (!applyStyle(this.style, change)) return;
    this.#refreshAll();
  }

  fontFor({ family, textSize: size, textStyle, slant, weight }: Style): Font {
    const named = styleParts(textStyle);
    return this.fonts.obtain({ family, size, slant, style: named.style, weight: weight ?? named.weight });
  }

  /**
   * Runs a control's hook or a user's handler. An error goes to the page, not up into the router.
   * Controls that it disables are let go afterwards, so that no hook runs inside another.
   */
  dispatch<Result>(work: () => Result): Result | undefined {
    this.#dispatching++;
    try {
      return work();
    } catch (error) {
      this.environment.reportError(error);
      return undefined;
    } finally {
      if (!--this.#dispatching && this.#mayBeUnusable) this.dropUnusable();
    }
  }

  /** Ends the gestures and focus of controls that can no longer take input. */
  dropUnusable(): void {
    this.#mayBeUnusable = this.#dispatching > 0;
    if (this.#mayBeUnusable) return;
    this.pointers.dropUnusable();
    this.focus.dropUnusable();
  }

  /** The one object of a class that this GUI's controls share, such as the list of option groups. */
  shared<Shared>(kind: new () => Shared): Shared {
    if (!this.#shared.has(kind)) this.#shared.set(kind, new kind());
    return this.#shared.get(kind) as Shared;
  }

  forget(node: ControlNode): void {
    const id = String(node.control?.id);
    if (node.control && this.controls.get(id) === node.control) this.controls.delete(id);
    if (node.control) this.newcomers.delete(node.control);
    this.stage.delete(node);
  }

  /** Calls `step` before each repaint until it returns false. */
  animate(step: (now: number) => boolean): void {
    this.#animations.add(step);
    this.view.requestFrame();
  }

  /** Notices the changes that nothing announces: edited schemes, and fonts and pictures that arrived. */
  poll(): void {
    const { generation } = this.environment.measurer;
    if (generation !== this.#fontGeneration) this.#refreshAll();
    this.#fontGeneration = generation;
    if (ColorScheme.edits !== this.#schemeEdits) {
      for (const node of this.stage.nodes)
        if (node.style.scheme.editedAt > this.#schemeEdits) node.invalidate();
      this.#schemeEdits = ColorScheme.edits;
    }
    this.loading.poll();
  }

  /** The sketch has made all its calls for this frame. */
  endFrame(): void {
    this.syncBindings(true);
    for (const end of this.frameEnders) this.dispatch(end);
  }

  /** A binding whose getter or setter throws is reported once, and dropped. */
  syncBindings(newFrame: boolean): void {
    for (const binding of this.bindings) {
      if (!this.dispatch(() => (binding.sync(newFrame), true))) this.bindings.delete(binding);
    }
  }

  /** Brings the layer up to date, and returns the areas that changed. */
  render(): Rectangle[] {
    this.poll();
    for (const step of this.#animations) {
      if (!this.dispatch(() => step(this.environment.now()))) this.#animations.delete(step);
    }
    this.stage.settle();
    for (const follow of this.followers) follow();
    this.stage.settle();
    this.pointers.refreshHover();
    this.focus.update();
    this.tooltips.update();
    this.view.beforePaint?.();
    return this.layer.repaint();
  }

  /** The browser has taken the canvases' pixels and state away, as it does when the graphics card is reset. */
  recover(): void {
    this.#shared.delete(Sprites);
    this.layer.dropSpare();
    this.environment.measurer.forget();
    this.#refreshAll();
  }

  get animating(): boolean {
    return this.#animations.size > 0;
  }

  remove(): void {
    this.setFlag('visible', false);
    this.tooltips.dismiss();
    for (const node of this.stage.nodes) node.remove();
    this.#animations.clear();
    this.loading.clear();
    this.#shared.delete(Sprites);
  }

  #refreshAll(): void {
    this.styleVersion++;
    this.stage.invalidateAll();
  }
}
