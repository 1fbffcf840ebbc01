import type { ImageSource, Picture } from '../core/environment.js';
import { grow, type Rectangle } from '../core/geometry.js';
import type { Painter } from '../core/painter.js';
import { sizeChange } from '../core/style.js';
import type { ControlOwner } from '../core/tree-member.js';
import { looksPressed } from './button-face.js';
import type { HorizontalAlign, VerticalAlign } from './caption.js';
import { CvsCaptionedControl } from './captioned-control.js';
import { takePicture } from './user-media.js';

/** What a checkbox or option adds to its action info. */
export interface SelectionInfo {
  /** Whether it is now selected. */
  selected: boolean;
}

const REASON = 'its mark is its icon; use icons([off, on])';
/** @internal */
export const MARKED_REFUSALS = { icon: REASON, noIcon: REASON };

/** A caption beside a mark that is on or off: the checkbox and the option. */
export abstract class CvsMarkedControl extends CvsCaptionedControl<SelectionInfo> {
  #selected = false;
  #pictures?: Picture[];

  /** Sketches use the GUI's factory methods instead. */
  constructor(gui: ControlOwner, id: string, x?: number, y?: number, w?: number, h?: number) {
    super(gui, id, x, y, w, h);
    this.caption.icon = {
      margin: 3,
      size: () => this.#pictures?.[+this.#selected] ?? { width: this.iconSize(), height: this.iconSize() },
      paint: (painter, left, top) => this.#paintIcon(painter, left, top),
    };
  }

  /** Whether it is selected. */
  isSelected(): boolean {
    return this.#selected;
  }

  /** Selects it, without firing. */
  select(): this {
    return this.setSelected(true);
  }

  /** Replaces the marks with two images: the first for off, the second for on. */
  icons(images: readonly ImageSource[], alignH?: HorizontalAlign, alignV?: VerticalAlign): this {
    if (!Array.isArray(images) || images.length < 2) {
      this.checks.reject('icons', [images], 'needs two images, as [off, on].');
      return this;
    }
    const off = takePicture(this, 'icons', images[0]);
    const on = off && takePicture(this, 'icons', images[1]);
    if (!off || !on) return this;
    this.#pictures = [off, on];
    return this.iconAlign(alignH, alignV).invalidateBuffer();
  }

  /** The size of the built-in mark. */
  iconSize(): number;
  /** Sets the size of the built-in mark, and brings that back if images had replaced it. */
  iconSize(size: number): this;
  iconSize(size?: number): number | this {
    if (size === undefined) return this.node.style.iconSize;
    const change = sizeChange(this.checks, 'iconSize', size);
    if (change) this.#pictures = undefined;
    this.node.restyle(change);
    return this.invalidateBuffer();
  }

  /** @internal */
  setSelected(selected: boolean): this {
    if (selected === this.#selected) return this;
    this.#selected = selected;
    return this.invalidateBuffer();
  }

  /** @internal */
  protected override getValue(): boolean {
    return this.#selected;
  }

  /** @internal */
  protected override setValue(value: unknown): boolean {
    return typeof value === 'boolean' && !!this.setSelected(value);
  }

  /** @internal */
  protected override reportValue(event?: Event): void {
    this.fire({ selected: this.#selected }, event);
  }

  /** @internal */
  protected override partAt(): number {
    return 0;
  }

  /** @internal */
  protected override paint(painter: Painter): void {
    const { colors } = painter;
    this.paintBackground(painter, looksPressed(this.node) ? colors.facePressed : colors.surface);
    if (this.over && (this.isOpaque || this.#pictures))
      painter.box(painter.bounds, this.node.style.corners, { edge: colors.accentStrong });
    this.caption.paint(painter, colors.text);
  }

  /** The radius of the mark's corners. @internal */
  protected abstract markRadius(size: number): number;
  /** Paints what a selected mark holds. @internal */
  protected abstract paintTick(painter: Painter, box: Rectangle): void;

  #paintIcon(painter: Painter, x: number, y: number): void {
    if (this.#pictures) return painter.picture(this.#pictures[+this.#selected], x, y);
    const { colors } = painter;
    const size = painter.snap(this.iconSize());
    const box = grow(
      { x: painter.snap(x), y: painter.snap(y), w: size, h: size },
      looksPressed(this.node) ? -1 : 0,
    );
    const radius = this.markRadius(size);
    if (this.#selected) {
      painter.box(box, radius, { fill: this.over ? colors.accentStrong : colors.accent });
      this.paintTick(painter, box);
    } else {
      painter.box(box, radius, {
        fill: colors.wellActive,
        edge: this.over ? colors.accentStrong : colors.edge,
        edgeWidth: this.over ? 2 : 1.5,
      });
    }
  }
}
