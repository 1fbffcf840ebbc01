import {
  Caption,
  type ControlTools,
  type Description,
  type HorizontalAlign,
  type ImageSource,
  type Painter,
  type Picture,
  toolsOf,
  type VerticalAlign,
} from '../../control-api.js';
import { grow, type Rectangle } from '../../support/geometry.js';
import { NO_PART } from '../../support/input.js';
import { MAX_TEXT_SIZE } from '../../text/text-style.js';

/** What a checkbox or option adds to its action info. */
export interface SelectionInfo {
  /** Whether it is now selected. */
  selected: boolean;
}

/** How the mark of one class of control looks. */
export interface MarkShape {
  /** The radius of its corners, as a share of its size. */
  readonly rounding: number;
  /** Paints what it holds while it is selected. */
  paintTick(painter: Painter, box: Rectangle, turn: number): void;
}

const REASON = 'its mark is its icon; use icons([off, on])';
export const MARK_REFUSALS = { icon: REASON, noIcon: REASON };

/** The mark beside the caption of a checkbox or an option, which is on or off. */
export class Mark {
  readonly #control: { readonly isOpaque: boolean };
  readonly #tools: ControlTools;
  readonly #caption: Caption;
  readonly #shape: MarkShape;
  #selected = false;
  #pictures?: Picture[];

  constructor(control: { readonly isOpaque: boolean }, shape: MarkShape) {
    this.#control = control;
    this.#tools = toolsOf(control);
    this.#shape = shape;
    this.#caption = this.#tools.part(Caption);
    this.#caption.icon = {
      margin: 3,
      size: () => this.#pictures?.[+this.#selected] ?? { width: this.size, height: this.size },
      paint: (painter, left, top) => this.#paintMark(painter, left, top),
    };
  }

  get selected(): boolean {
    return this.#selected;
  }
  set selected(selected: boolean) {
    if (selected !== this.#selected) this.#tools.changed();
    this.#selected = selected;
  }

  get size(): number {
    return this.#tools.style.iconSize;
  }

  /** Sets the size of the built-in mark, and brings that back if images had replaced it. */
  resize(size: number): void {
    const tools = this.#tools;
    if (!tools.checks.number('iconSize', size, 1, MAX_TEXT_SIZE)) return;
    this.#pictures = undefined;
    tools.restyle({ iconSize: Math.ceil(size) });
    tools.changed();
  }

  useImages(images: readonly ImageSource[], alignH?: HorizontalAlign, alignV?: VerticalAlign): void {
    const tools = this.#tools;
    if (!Array.isArray(images) || images.length < 2)
      return void tools.checks.reject('icons', [images], 'needs two images, as [off, on].');
    const off = tools.takePicture('icons', images[0]);
    const on = off && tools.takePicture('icons', images[1]);
    if (!off || !on) return;
    this.#pictures = [off, on];
    this.#caption.alignIcon(alignH, alignV);
    tools.changed();
  }

  getValue(): boolean {
    return this.#selected;
  }

  /** Paints the whole control: its background, the mark and the caption. */
  paint(painter: Painter): void {
    const tools = this.#tools;
    const { colors } = painter;
    tools.paintBackground(painter, tools.looksPressed ? colors.facePressed : colors.surface);
    if (tools.hoveredPart !== NO_PART && (this.#control.isOpaque || this.#pictures))
      painter.box(painter.bounds, painter.corners, { edge: colors.accentStrong });
    this.#caption.paint(painter, colors.text);
  }

  describe(role: string): Description {
    return { role, text: this.#caption.text, focus: 'tab', attributes: { 'aria-checked': this.#selected } };
  }

  #paintMark(painter: Painter, x: number, y: number): void {
    if (this.#pictures) return painter.picture(this.#pictures[+this.#selected], x, y);
    const { looksPressed, hoveredPart, turn } = this.#tools;
    const { colors } = painter;
    const over = hoveredPart !== NO_PART;
    const size = painter.snap(this.size);
    const box = grow({ x: painter.snap(x), y: painter.snap(y), w: size, h: size }, looksPressed ? -1 : 0);
    const radius = size * this.#shape.rounding;
    if (this.#selected) {
      painter.box(box, radius, { fill: over ? colors.accentStrong : colors.accent });
      this.#shape.paintTick(painter, box, turn);
    } else {
      painter.box(box, radius, {
        fill: colors.wellActive,
        edge: over ? colors.accentStrong : colors.edge,
        edgeWidth: over ? 2 : 1.5,
      });
    }
  }
}
