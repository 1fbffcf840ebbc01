import {
  Caption,
  type ColorScheme,
  type ColorSource,
  type ControlKind,
  type ControlOwner,
  type Description,
  type Direction,
  type Gesture,
  type Painter,
  toolsOf,
} from '../../../control-api.js';
import { clamp } from '../../../support/numbers.js';
import { CvsCaptionedControl } from '../../shared/captioned-control.js';
import { PaneTab, PaneTabs } from './pane-tab.js';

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
const REASON = 'a pane takes its place and shape from its edge';

function paneKind(type: string): ControlKind {
  const fixed = 'parent leaveParent moveTo moveBy opaque transparent corners shrink orient'.split(' ');
  return {
    type,
    z: 4096,
    paintsFlatBox: true,
    refuses: Object.fromEntries(fixed.map((method) => [method, REASON])),
  };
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
  readonly #tools = toolsOf(this);
  readonly #caption = this.#tools.part(Caption);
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
    this.#depth = this.#tools.checks.number('pane', depth, 1) ? Math.round(depth) : DEFAULT_DEPTH;
    this.#tab = new PaneTab(this.#tools, this, this.type.slice('Pane'.length).toLowerCase() as Direction);
    this.#tools.concealChildren(true);
    this.text(this.#tab.firstText).onLayout();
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
    return this.#tab.fitting.visible;
  }
  /** Whether its tab takes input. */
  override get isEnabled(): boolean {
    return this.#tab.fitting.enabled;
  }

  /** Slides it open, and closes any other pane. */
  open(): this {
    for (const { pane } of this.#tools.shared(PaneTabs).tabs) if (pane !== this) pane.close();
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
    if (height === undefined) return this.#tools.style.tabHeight;
    if (this.#tools.checks.number('tabHeight', height, 10)) this.#tools.restyle({ tabHeight: height });
    return this;
  }

  /** Sets the body's colour: the scheme's `'dark'` (the default) or `'light'`, or any other colour. */
  background(color: ColorSource): this {
    const found = color === 'dark' || color === 'light' ? color : this.#tools.cssColor(color, 'background');
    this.#background = found ?? this.#background;
    return this.invalidateBuffer();
  }

  /** Shows its tab, or closes the pane and hides its tab. */
  override setVisible(visible: boolean): this {
    if (!this.#tools.checks.flag('setVisible', visible)) return this;
    if (!!visible !== this.isVisible) this.invalidateBuffer();
    this.#tab.fitting.visible = !!visible;
    return visible ? this : this.close();
  }

  /** Enables its tab, or closes the pane and disables its tab. */
  override setEnabled(enabled: boolean): this {
    if (!this.#tools.checks.flag('setEnabled', enabled)) return this;
    this.#tab.fitting.enabled = !!enabled;
    return enabled ? this : this.close();
  }

  /** The colour scheme in effect. */
  override scheme(): ColorScheme;
  /** Sets the colour scheme. It never reaches the children. */
  override scheme(scheme: string | ColorScheme, cascade?: boolean): this;
  override scheme(scheme?: string | ColorScheme): ColorScheme | this {
    return scheme === undefined ? super.scheme() : super.scheme(scheme);
  }

  /** @internal */
  protected override onLayout(): void {
    const tools = this.#tools;
    const { w, h } = tools.canvas;
    const { edge } = this.#tab;
    const reach = Math.round(this.#reach);
    if (edge === 'north' || edge === 'south')
      tools.place({ x: 0, y: edge === 'north' ? reach - this.#depth : h - reach, w, h: this.#depth });
    else tools.place({ x: edge === 'west' ? reach - this.#depth : w - reach, y: 0, w: this.#depth, h });
    tools.shared(PaneTabs).arrange(edge);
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
  protected override paint(painter: Painter): void {
    const { colors } = painter;
    const named = { dark: colors.ink, light: colors.well }[this.#background];
    painter.box(painter.bounds, 0, { fill: named ?? this.#background, opacity: named ? BODY_OPACITY : 1 });
  }

  /** @internal */
  protected override describe(): Description | Description[] {
    return this.isVisible || !this.isClosed ? { role: 'group', text: this.#caption.text } : [];
  }

  #slide(open: boolean): this {
    if (open === this.#wantsOpen || this.#tools.isRemoved) return this;
    const tools = this.#tools;
    this.#wantsOpen = open;
    if (!open && tools.holdsFocus) this.#tab.fitting.tools.focus();
    this.#tools.concealChildren(false);
    if (!this.#sliding) {
      let last = tools.now;
      tools.animate((now) => this.#advance(tools.reducedMotion ? Infinity : -last + (last = now)));
    }
    this.#sliding = true;
    this.invalidateBuffer().fire({ state: open ? 'open' : 'closed' });
    return this;
  }

  #advance(elapsed: number): boolean {
    const open = this.#wantsOpen;
    this.#reach = clamp(this.#reach + elapsed * (open ? OPENING_SPEED : -CLOSING_SPEED), 0, this.#depth);
    this.#sliding = this.#reach !== (open ? this.#depth : 0);
    this.#tools.concealChildren(this.isClosed);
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
