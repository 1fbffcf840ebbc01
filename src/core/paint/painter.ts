import { encloses, FULL_TURN, grow, type Rectangle } from '../../support/geometry.js';
import { isPlainObject } from '../../support/lists.js';
import { warn } from '../../support/warnings.js';
import type { Font } from '../../text/font.js';
import { layoutPlain } from '../../text/layout-text.js';
import type { TextLayout } from '../../text/text-layout.js';
import type { Palette } from '../../theme/roles.js';
import type { Picture } from '../environment.js';
import type { SizeStyle } from '../tree/style.js';
import { MAX_SPRITE_PIXELS, type Sprites } from './sprites.js';

/** How a shape is filled and outlined. The outline lies inside the shape. */
export interface Finish {
  /** The fill colour or gradient. */
  fill?: string | CanvasGradient;
  /** The outline colour. */
  edge?: string;
  /** The outline's thickness; 1 if left out. */
  edgeWidth?: number;
  /** The fill's opacity, from 0 to 1. */
  opacity?: number;
}

/** What a painter takes its font and corners from. @internal */
export interface PaintSubject {
  readonly font: Font;
  readonly style: SizeStyle;
}

/** Draws one control, in its own frame. The helpers put edges on device pixels, so they come out crisp. */
export class Painter {
  /** The colours of the control's scheme. */
  colors!: Palette;
  /** The control's own box, at the origin. */
  bounds!: Rectangle;
  /** Device pixels to one of the control's pixels, which a scale may make larger or smaller than the sketch's. */
  density = 1;
  /** The part of the control that is being repainted. Whatever lies outside it may be left out. */
  damaged!: Rectangle;
  /** @internal */
  subject!: PaintSubject;
  /** Whether the control's scale has just changed, so that a picture is unlikely to be needed again. @internal */
  isZooming = false;
  /** Saves and clips the context. That is slow, so it waits until a control does something that needs it. @internal */
  protect?: () => void;
  /** Gives the control's picture, if it has been moving for long enough to have one. @internal */
  pictureOf?: (make: () => HTMLCanvasElement) => HTMLCanvasElement | undefined;

  readonly #context: CanvasRenderingContext2D;
  readonly #sprites: Sprites;

  /** @internal */
  constructor(context: CanvasRenderingContext2D, sprites: Sprites) {
    this.#context = context;
    this.#sprites = sprites;
  }

  /** The context, already moved, turned, scaled and clipped to the control. Nothing that you set on it leaks. */
  get context(): CanvasRenderingContext2D {
    this.protect?.();
    return this.#context;
  }

  /** The control's font. */
  get font(): Font {
    return this.subject.font;
  }

  /** The control's corner radii. */
  get corners(): readonly number[] {
    return this.subject.style.corners;
  }

  /** Moves a coordinate onto a device pixel. A whole pixel never shrinks to nothing, so thin lines stay. */
  snap(value: number): number {
    return (Math.floor(value * this.density + 0.01) || +(value >= 1)) / this.density;
  }

  /** Draws a rectangle with rounded corners. */
  box(area: Rectangle, corners: number | readonly number[], finish: Finish): void {
    const x = this.snap(area.x);
    const y = this.snap(area.y);
    const w = this.snap(area.w);
    const h = this.snap(area.h);
    if (corners === 0 && finish.fill && !finish.edge && (finish.opacity ?? 1) === 1) {
      const plain = this.#contextFor({ x, y, w, h });
      plain.fillStyle = finish.fill;
      return plain.fillRect(x, y, Math.max(0, w), Math.max(0, h));
    }
    const { context } = this;
    this.#shape(finish, Math.min(w, h), (inset) => {
      const shrink = (radius: number): number => Math.max(0, radius - inset);
      const radii = typeof corners === 'number' ? shrink(corners) : corners.map(shrink);
      context.roundRect(x + inset, y + inset, w - 2 * inset, h - 2 * inset, radii);
    });
  }

  /** Draws a circle. */
  circle(x: number, y: number, radius: number, finish: Finish): void {
    this.#shape(finish, 2 * radius, (inset) => this.context.arc(x, y, radius - inset, 0, FULL_TURN));
  }

  /** Draws a line with round ends through points given as `x1, y1, x2, y2, …`. */
  line(points: readonly number[], color: string, width = 1): void {
    const { context } = this;
    context.beginPath();
    for (let index = 0; index < points.length; index += 2) context.lineTo(points[index], points[index + 1]);
    context.lineCap = context.lineJoin = 'round';
    context.lineWidth = width;
    context.strokeStyle = color;
    context.stroke();
  }

  /** Draws one line of text from its left end, centred on the height `middle`. */
  text(text: string, font: Font, x: number, middle: number, color: string): void {
    if (!font?.library)
      throw new TypeError('SketchGUI: write painter.text(text, painter.font, x, middle, color).');
    this.#write(layoutPlain(text, font), x, middle - font.lineHeight / 2, color);
  }

  /** Draws laid-out text from its top-left corner. Lines that lie outside the control cost nothing. */
  layout(layout: TextLayout, x: number, y: number, color: string): void {
    this.#write(layout, x, y, color, this.bounds);
  }

  /** Limits further drawing to a rectangle. */
  clip(area: Rectangle, corners?: readonly number[]): void {
    const { context } = this;
    const edges = [
      this.snap(area.x),
      this.snap(area.y),
      this.snap(Math.max(0, area.w)),
      this.snap(Math.max(0, area.h)),
    ] as const;
    context.beginPath();
    if (corners) context.roundRect(...edges, [...corners]);
    else context.rect(...edges);
    context.clip();
  }

  /** Draws a picture from {@link ControlTools.takePicture}, at its own size unless another is given. */
  picture(picture: Picture, x: number, y: number, w = picture.width, h = picture.height): void {
    if (picture.width && picture.height)
      this.context.drawImage(picture.drawable, this.snap(x), this.snap(y), w, h);
  }

  /**
   * Draws something once, and from then on copies it, for every control of the GUI that asks for the same.
   *
   * @param key Names all that the picture depends on, except its size, the density and the colour scheme.
   * @param area Where it goes. `paint` has its origin at this area's corner.
   * @param variants How many such pictures a control may go through. If they would take too much room, none is kept.
   */
  cached(key: string, area: Rectangle, paint: (painter: Painter) => void, variants = 1): void {
    const { density, colors } = this;
    const { x, y, w, h } = area;
    if (this.isZooming || w * h * density ** 2 * variants > MAX_SPRITE_PIXELS) {
      if (!x && !y) return paint(this);
      this.context.save();
      this.context.translate(x, y);
      paint(this);
      return this.context.restore();
    }
    const name = `${key} ${w} ${h} ${density} ${colors.serial}`;
    this.#copy(
      this.#sprites.obtain(name, w * h * density ** 2, () => this.#record(area, paint)),
      area,
    );
  }

  /**
   * Draws what looks the same wherever the control is. While the control keeps moving, that is copied and not drawn
   * again, until `tools.changed()` is called with no area. Call it at most once in a `paint`, before anything else.
   *
   * @param paint Draws it, with the painter that it is given.
   */
  portable(paint: (painter: Painter) => void): void {
    const { bounds } = this;
    // A context that has been used may be faded or turned, and a copy would then look different.
    const picture = this.protect && this.pictureOf?.(() => this.#record(bounds, paint));
    if (picture) this.#copy(picture, bounds);
    else paint(this);
  }

  /** Paints on a new canvas, of an area's size. */
  #record({ w, h }: Rectangle, paint: (painter: Painter) => void): HTMLCanvasElement {
    const { density, colors, subject } = this;
    const [width, height] = [w, h].map((side) => Math.floor(side * density + 0.01) || 1);
    const context = this.#sprites.newContext(width, height);
    const bounds = { x: 0, y: 0, w, h };
    context.scale(density, density);
    paint(
      Object.assign(new Painter(context, this.#sprites), {
        density,
        colors,
        subject,
        bounds,
        damaged: bounds,
      }),
    );
    return context.canvas;
  }

  /** Browsers copy a whole canvas much faster than a part of one. */
  #copy(sprite: HTMLCanvasElement, area: Rectangle): void {
    const { density } = this;
    this.#contextFor(area).drawImage(sprite, area.x, area.y, sprite.width / density, sprite.height / density);
  }

  /** Drawing that stays inside the control, and sets nothing but the fill, needs no protection. */
  #contextFor(area: Rectangle): CanvasRenderingContext2D {
    return encloses(this.bounds, area) ? this.#context : this.context;
  }

  #write(layout: TextLayout, x: number, y: number, color: string, within?: Rectangle): void {
    const { context, colors } = this;
    layout.paint(context, x, y, color, within, this.#round);
    if (colors.contrast !== 'forced') return;
    // The system's text colour may not show on the art. So a plate goes under the text, wherever nothing else is.
    const lines = layout.height > this.bounds.h ? [{ ...this.bounds, x: -x, y: -y }] : layout.lines;
    context.globalCompositeOperation = 'destination-over';
    for (const line of lines.filter(({ w }) => w))
      this.box(grow({ x: x + line.x, y: y + line.y, w: line.w, h: line.h }, 2), 0, { fill: colors.surface });
    context.globalCompositeOperation = 'source-over';
  }

  readonly #round = (value: number): number => Math.round(value * this.density) / this.density;

  #shape(finish: Finish, size: number, trace: (inset: number) => void): void {
    const { fill, edge, edgeWidth = 1, opacity = 1 } = finish;
    const { context } = this;
    if (!fill && !edge && !isPlainObject(finish))
      warn('painter.box() and painter.circle() take their colour as { fill: color }.');
    if (size <= 0) return;
    const width = edge ? Math.min(size / 2, Math.max(1 / this.density, this.snap(edgeWidth))) : 0;
    if (fill && opacity > 0) {
      const alpha = context.globalAlpha;
      context.beginPath();
      // An outlined fill stops short, or it would fringe the outline's curves.
      trace(width / 2);
      context.fillStyle = fill;
      if (opacity < 1) context.globalAlpha = alpha * opacity;
      context.fill();
      if (opacity < 1) context.globalAlpha = alpha;
    }
    if (edge) {
      context.beginPath();
      trace(width / 2);
      context.lineWidth = width;
      context.strokeStyle = edge;
      context.stroke();
    }
  }
}
