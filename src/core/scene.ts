import type { Rectangle } from '../support/geometry.js';
import { getOrAdd } from '../support/lists.js';
import { FontLibrary } from '../text/font-library.js';
import type { Font } from '../text/font.js';
import { DEFAULT_SLANT, familyNamed, styleParts } from '../text/text-style.js';
import { builtInScheme } from '../theme/built-in-schemes.js';
import { ColorScheme } from '../theme/color-scheme.js';
import { SchemeRegistry } from '../theme/scheme-registry.js';
import { Announcer } from './announcer.js';
import type { Environment } from './environment.js';
import { Focus } from './input/focus.js';
import type { KeyInput, KeyListener } from './input/input.js';
import { PointerRouter } from './input/pointer-router.js';
import { Scopes } from './input/scopes.js';
import { Tooltips } from './overlay/tooltips.js';
import { PaintBuffer } from './paint/paint-buffer.js';
import type { SceneServices, View } from './services.js';
import { NodeTree } from './tree/node-tree.js';
import type { ControlNode, NodeControl, UseObserver } from './tree/node.js';
import { changesStyle, type Style, type StyleChange } from './tree/style.js';

/** One GUI's controls, with all that they share. It knows nothing of the page. */
export class Scene implements SceneServices {
  readonly tree: NodeTree = new NodeTree(() => this.view.requestFrame());
  readonly controls = new Map<string, NodeControl>();
  readonly schemes = new SchemeRegistry();
  readonly tooltips: Tooltips = new Tooltips(this);
  readonly focus: Focus = new Focus(this, this.tooltips);
  readonly pointers: PointerRouter = new PointerRouter(this, this.focus, this.tooltips);
  readonly scopes: Scopes;
  readonly buffer: PaintBuffer;
  readonly fonts: FontLibrary;
  readonly announcer: Announcer;
  /** Called before each repaint and a few times a second, to follow what no event announces. */
  readonly pollers = new Set<() => void>();
  readonly keyListeners = new Set<KeyListener>();
  /** When each key, by its code, or `'pad'` last worked a control. */
  readonly playedAt = new Map<string, number>();
  /** Called before each repaint, to keep floating things beside their controls. */
  readonly followers = new Set<() => void>();
  /** Called as each frame of the sketch ends. */
  readonly frameEnders = new Set<() => void>();
  /** Told of each press and key, with the node that took it, before the sketch hears of it. */
  readonly inputWatchers = new Set<(taker?: ControlNode) => void>();
  /** The controls made since the last frame ended. */
  readonly newcomers = new Set<NodeControl>();
  readonly bindings = new Set<{ sync(newFrame: boolean): void }>();
  style: Style = {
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

  observer?: UseObserver;
  /** Whether its colours follow the system's wish for contrast. */
  followsContrast = true;
  isRemoved = false;
  visible = true;
  enabled = true;
  /** False while input is suspended by `stopEventHandling()`. */
  listening = true;
  /** False once a frame of the sketch has ended without this GUI being drawn. */
  presented = true;
  /** Counts calls of `gui.draw()`. */
  frameCount = 0;
  /** Goes up when anything that text is measured by may have changed. */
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
    this.scopes = new Scopes(this, this.#takePadKey, this.#followScopes);
    this.buffer = new PaintBuffer(this);
    this.fonts = new FontLibrary(environment.measurer, environment.family);
    this.announcer = new Announcer(environment, view);
    this.#fontGeneration = environment.measurer.generation;
    const { contrast, coarsePointer } = environment.wishes;
    this.style = { ...this.style, contrast, coarsePointer };
  }

  get takesInput(): boolean {
    return this.visible && this.enabled && this.listening && this.presented;
  }

  setFlag(name: 'visible' | 'enabled' | 'listening' | 'presented', value: boolean): void {
    if (this[name] === value) return;
    this[name] = value;
    this.tree.visible = this.visible;
    this.tree.relocateAll();
    this.dropUnusable();
  }

  /** Takes on what the system asks for now. */
  followWishes(): void {
    const { wishes } = this.environment;
    const { coarsePointer } = wishes;
    const contrast = this.followsContrast ? wishes.contrast : undefined;
    if (contrast !== this.style.contrast || coarsePointer !== this.style.coarsePointer)
      this.restyle({ contrast, coarsePointer });
  }

  restyle(change: StyleChange): void {
    if (!change || !changesStyle(this.style, change)) return;
    this.style = { ...this.style, ...change };
    this.#refreshAll();
  }

  fontFor({ family, textSize: size, textStyle, slant, weight, trimmings }: Style): Font {
    const named = styleParts(textStyle);
    return this.fonts.obtain({
      ...trimmings,
      family,
      size,
      slant,
      style: named.style,
      weight: weight ?? named.weight,
    });
  }

  /**
   * Runs a control's hook or a user's handler. An error goes to the page, not up into the router.
   * Controls that it disables are let go afterwards, so that no hook runs inside another.
   *
   * @param isNews Says whether an error is worth reporting.
   */
  dispatch<Result>(work: () => Result, isNews?: () => boolean): Result | undefined {
    this.#dispatching++;
    try {
      return work();
    } catch (error) {
      if (isNews?.() ?? true) this.environment.reportError(error);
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
    for (const listener of this.keyListeners) listener.letGo(false);
  }

  /** Breaks off whatever the user is doing to a control. */
  interrupt(node: ControlNode): void {
    this.pointers.cancelOn(node);
    if (this.focus.node?.owner === node) this.focus.park();
  }

  noteInput(taker?: ControlNode): void {
    for (const watcher of this.inputWatchers) this.dispatch(() => watcher(taker));
  }

  /** The one object of a class that this GUI's controls share, such as the list of option groups. */
  shared<Shared>(kind: new () => Shared): Shared {
    return getOrAdd(this.#shared, kind, () => new kind()) as Shared;
  }

  /** Calls `step` before each repaint until it returns false. */
  animate(step: (now: number) => boolean): void {
    this.#animations.add(step);
    this.view.requestFrame();
  }

  /** Notices the changes that nothing announces: edited schemes, the system's wishes, and fonts and pictures that arrived. */
  poll(): void {
    const { generation } = this.environment.measurer;
    if (generation !== this.#fontGeneration) this.#refreshAll();
    this.#fontGeneration = generation;
    if (ColorScheme.edits !== this.#schemeEdits) {
      for (const node of this.tree.nodes)
        if (node.style.scheme.editedAt > this.#schemeEdits) node.invalidate();
      this.#schemeEdits = ColorScheme.edits;
    }
    this.followWishes();
    this.scopes.poll();
    for (const poller of this.pollers) poller();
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

  /** Brings the paint buffer up to date, and returns the areas that changed. */
  render(): Rectangle[] {
    this.poll();
    for (const step of this.#animations) {
      if (!this.dispatch(() => step(this.environment.now()))) this.#animations.delete(step);
    }
    this.tree.settle();
    for (const follow of this.followers) follow();
    this.tree.settle();
    this.pointers.refreshHover();
    this.focus.update();
    this.tooltips.update();
    this.view.beforePaint?.();
    return this.buffer.repaint();
  }

  /** The browser has taken the canvases' pixels and state away, as it does when the graphics card is reset. */
  recover(): void {
    this.buffer.sprites.clear();
    this.buffer.dropSpare();
    this.environment.measurer.forget();
    this.#refreshAll();
  }

  get animating(): boolean {
    return this.#animations.size > 0;
  }

  remove(): void {
    this.isRemoved = true;
    this.setFlag('visible', false);
    this.tooltips.dismiss();
    for (const node of this.tree.nodes) node.remove();
    this.scopes.closeAll();
    this.#animations.clear();
    this.buffer.forgetControls();
  }

  readonly #takePadKey = (input: KeyInput, isDown: boolean): void => {
    if (!isDown) return this.focus.keyUp(input);
    if (!input.repeat) this.focus.freshKeys.add(input.key);
    if (this.focus.freshKeys.has(input.key)) this.focus.keyDown(input);
    this.noteInput(this.focus.node);
  };

  readonly #followScopes = (): void => {
    this.focus.freshKeys.clear();
    this.tooltips.dismiss();
    this.tree.relocateAll();
    this.dropUnusable();
  };

  #refreshAll(): void {
    this.styleVersion++;
    this.tree.invalidateAll();
  }
}
