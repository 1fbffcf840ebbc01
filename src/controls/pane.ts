import type { Direction } from '../core/control.js';
import type { Description } from '../core/description.js';
import type { ColorSource } from '../core/environment.js';
import type { Gesture } from '../core/input.js';
import type { Painter } from '../core/painter.js';
import { tabHeightChange } from '../core/style.js';
import type { ControlKind, ControlOwner } from '../core/tree-member.js';
import { clamp } from '../support/numbers.js';
import type { ColorScheme } from '../theme/color-scheme.js';
import { CvsCaptionedControl } from './captioned-control.js';
import { PaneTab, PaneTabs } from './pane-tab.js';
import { takeColor } from './user-media.js';

/** What a pane adds to its action info. */
export interface PaneInfo {
  /** Where the slide that has just begun will end. */
  state: 'open' | 'closed';
}

/** Pixels a millisecond. */
const OPENING_SPEED = 0.8;
const CLOSING_SPEED = 1.2;
const BODY_OPACITY = 0.8;
const DEFAULT_DEPTH = 100;
const FIXED = [
  'parent',
  'leaveParent',
  'moveTo',
  'moveBy',
  'opaque',
  'transparent',
  'corners',
  'shrink',
  'orient',
];

function paneKind(type: string): ControlKind {
  const refuses = Object.fromEntries(
    FIXED.map((method) => [method, 'a pane takes its place and shape from its edge']),
  );
  return { type, z: 4096, refuses };
}

/**
 * A drawer on one edge of the canvas, with a tab that opens it. Its text and icon are the tab's.
 * It fires whenever a slide starts. While it is closed, its children are out of the Tab order.
 *
 * @example
 * ```js
 * const drawer = gui.pane('options', 'east', 160, 'Options');
 * gui.checkbox('sound', 10, 10, 140, 26, 'Sound').parent(drawer);
 * ```
 */
export abstract class CvsPane extends CvsCaptionedControl<PaneInfo> {
  readonly #tab: PaneTab;
  readonly #depth: number;
  #wantsOpen = false;
  #sliding = false;
  /** How many pixels of it are on the canvas. */
  #reach = 0;
  #background = 'dark';

  /** Sketches use `gui.pane()` instead. */
  constructor(gui: ControlOwner, id: string, depth = DEFAULT_DEPTH) {
    super(gui, id);
    this.#depth = this.checks.number('pane', depth, 1) ? Math.round(depth) : DEFAULT_DEPTH;
    this.#tab = new PaneTab(this, this.type.slice('Pane'.length).toLowerCase() as Direction);
    this.node.conceals = true;
    this.text(this.#tab.firstText).arrange();
  }

  /** Whether it is fully open. */
  get isOpen(): boolean {
    return this.#wantsOpen && !this.#sliding;
  }
  /** Whether it is sliding open. */
  get isOpening(): boolean {
    return this.#wantsOpen && this.#sliding;
  }
  /** Whether it is fully closed. */
  get isClosed(): boolean {
    return !this.#wantsOpen && !this.#sliding;
  }
  /** Whether it is sliding shut. */
  get isClosing(): boolean {
    return !this.#wantsOpen && this.#sliding;
  }
  /** Whether its tab shows. */
  override get isVisible(): boolean {
    return this.#tab.node.visible;
  }
  /** Whether its tab takes input. */
  override get isEnabled(): boolean {
    return this.#tab.node.enabled;
  }

  /** Slides it open, and closes any other pane. */
  open(): this {
    for (const { pane } of this.node.scene.shared(PaneTabs).tabs) if (pane !== this) pane.close();
    return this.#slide(true);
  }

  /** Slides it shut. */
  close(): this {
    return this.#slide(false);
  }

  /** How far it reaches into the canvas when open. */
  depth(): number {
    return this.#depth;
  }

  /** The least height of its tab. */
  tabHeight(): number;
  /** Sets the least height of its tab, which is 10 or more. */
  tabHeight(height: number): this;
  tabHeight(height?: number): number | this {
    if (height === undefined) return this.node.style.tabHeight;
    this.node.restyle(tabHeightChange(this.checks, height));
    return this;
  }

  /** Sets the body's colour: the scheme's `'dark'` (the default) or `'light'`, or any other colour. */
  background(color: ColorSource): this {
    const found = color === 'dark' || color === 'light' ? color : takeColor(this, 'background', color);
    this.#background = found ?? this.#background;
    return this.invalidateBuffer();
  }

  /** Shows its tab, or closes the pane and hides its tab. */
  override setVisible(visible: boolean): this {
    if (!this.checks.flag('setVisible', visible)) return this;
    if (!!visible !== this.isVisible) this.invalidateBuffer();
    this.#tab.node.setVisible(!!visible);
    return visible ? this : this.close();
  }

  /** Enables its tab, or closes the pane and disables its tab. */
  override setEnabled(enabled: boolean): this {
    if (!this.checks.flag('setEnabled', enabled)) return this;
    this.#tab.node.setEnabled(!!enabled);
    return enabled ? this : this.close();
  }

  /** @internal */
  protected override applyScheme(scheme: ColorScheme): void {
    super.applyScheme(scheme, false);
  }

  /** @internal */
  protected override arrange(): void {
    const { node } = this;
    const { w, h } = node.scene.stage.bounds;
    const { edge } = this.#tab;
    const reach = Math.round(this.#reach);
    if (edge === 'north' || edge === 'south')
      node.place({ x: 0, y: edge === 'north' ? reach - this.#depth : h - reach, w, h: this.#depth });
    else node.place({ x: edge === 'west' ? reach - this.#depth : w - reach, y: 0, w: this.#depth, h });
    // The tab stands for the pane: it has the pane's tooltip and name.
    Object.assign(this.#tab.node, { tip: node.tip, accessibleName: node.accessibleName }).invalidate();
    node.scene.shared(PaneTabs).arrange(edge);
  }

  /** @internal */
  protected override partAt(): number {
    return 0;
  }

  /** @internal */
  protected override cursorFor(): string {
    return 'default';
  }

  /** @internal */
  protected override onRelease({ inside, cancelled }: Gesture): void {
    if (inside && !cancelled) this.close();
  }

  /** @internal */
  isPlainIn(): boolean {
    return true;
  }

  /** @internal */
  protected override paint(painter: Painter): void {
    const { colors } = painter;
    const named = ({ dark: colors.ink, light: colors.well } as Record<string, string | undefined>)[
      this.#background
    ];
    painter.box(painter.bounds, 0, { fill: named ?? this.#background, opacity: named ? BODY_OPACITY : 1 });
  }

  /** @internal */
  protected override describe(): Description | Description[] {
    return this.isVisible || !this.isClosed ? { role: 'group', text: this.caption.text } : [];
  }

  #slide(open: boolean): this {
    if (open === this.#wantsOpen || this.node.removed) return this;
    const { scene } = this.node;
    this.#wantsOpen = open;
    if (!open && scene.focus.node?.isWithin(this.node)) scene.focus.request(this.#tab.node, 'code');
    this.node.setConceals(false);
    if (!this.#sliding) {
      let last = scene.environment.now();
      scene.animate((now) =>
        this.#advance(scene.environment.reducedMotion ? Infinity : -last + (last = now)),
      );
    }
    this.#sliding = true;
    this.invalidateBuffer().fire({ state: open ? 'open' : 'closed' });
    return this;
  }

  #advance(elapsed: number): boolean {
    const open = this.#wantsOpen;
    this.#reach = clamp(this.#reach + elapsed * (open ? OPENING_SPEED : -CLOSING_SPEED), 0, this.#depth);
    this.#sliding = this.#reach !== (open ? this.#depth : 0);
    this.node.setConceals(this.isClosed);
    this.invalidateBuffer();
    return this.#sliding;
  }
}

/** A pane on the top edge. */
export class CvsPaneNorth extends CvsPane {
  static override readonly kind: ControlKind = paneKind('PaneNorth');
}

/** A pane on the bottom edge. */
export class CvsPaneSouth extends CvsPane {
  static override readonly kind: ControlKind = paneKind('PaneSouth');
}

/** A pane on the right edge. */
export class CvsPaneEast extends CvsPane {
  static override readonly kind: ControlKind = paneKind('PaneEast');
}

/** A pane on the left edge. */
export class CvsPaneWest extends CvsPane {
  static override readonly kind: ControlKind = paneKind('PaneWest');
}
