import type { ControlTools, Painter } from '../../control-api.js';
import { COSINES, grow, type Rectangle, SINES } from '../../support/geometry.js';
import { ascending, mostOf } from '../../support/lists.js';
import { fittedNumber } from '../../support/number-text.js';
import { Thumbs } from './thumbs.js';

/** How far a thumb's outline lies outside its box. */
export const RIM = 2;
const END_GAP = 4;
const TEXT_GAP = 6;

export type ThumbState = 'idle' | 'hovered' | 'held';

/** Where a slider's parts lie. */
export interface TrackShape {
  /** The middle of the thumb at the start limit, and how far it travels. */
  readonly start: number;
  readonly length: number;
  readonly weight: number;
  readonly thumbSize: number;
  /** The room for the value's text, and whether that stands upright. */
  readonly textRoom: number;
  readonly upright: boolean;
  /** Tells its picture from that of other sliders. */
  readonly key: string;
}

/** The measurements and the picture of a slider's track, its thumbs and its number. */
export class SliderTrack {
  readonly #tools: ControlTools;
  readonly #thumbs: Thumbs;
  readonly #shape: () => TrackShape;

  constructor(tools: ControlTools) {
    this.#tools = tools;
    this.#thumbs = tools.part(Thumbs);
    this.#shape = tools.remember(() => this.#measure());
  }

  get shape(): TrackShape {
    return this.#shape();
  }

  middleOf(index: number): number {
    const { start, length } = this.shape;
    return start + this.#thumbs.shareOf(index) * length;
  }

  thumbBox(index: number): Rectangle {
    const { thumbSize: size } = this.shape;
    return { x: this.middleOf(index) - size / 2, y: (this.#tools.h - size) / 2, w: size, h: size };
  }

  paint(painter: Painter, states: readonly ThumbState[], dimmed: boolean): void {
    const { key, length, textRoom } = this.shape;
    const paintAll = (target: Painter): void => {
      if (dimmed) this.#clipOutThumbs(target);
      this.#paintBar(target);
      if (dimmed) target.context.restore();
      states.forEach((state, index) => this.#paintThumb(target, index, state));
    };
    // Small sliders come in crowds, so an untouched one is a single copy.
    if (dimmed || states.length > 1 || states[0] !== 'idle') paintAll(painter);
    else
      painter.cached(
        `${painter.snap(this.middleOf(0))} ${key}`,
        painter.bounds,
        paintAll,
        length * painter.density,
      );
    if (textRoom && !this.#thumbs.reserved) this.#paintValue(painter);
  }

  #measure(): TrackShape {
    const { w, h, style, backgroundOpacity } = this.#tools;
    const { weight: thickness, ticks, list, isFine } = this.#thumbs;
    const { textRoom, upright } = this.#measureText();
    const thumbSize = Math.max(9, 1.5 * thickness);
    const start = thumbSize / 2 + (isFine ? RIM + 1 : END_GAP);
    const length = Math.max(1, w - 2 * start - textRoom);
    const weight = Math.min(thickness, h);
    const key = [
      isFine ? 'slim' : 'slider',
      start,
      length,
      weight,
      backgroundOpacity,
      ticks.major,
      ticks.minor,
      list.length,
      style.corners,
    ].join();
    return { start, length, weight, thumbSize, textRoom, upright, key };
  }

  /** The room for the value's text comes from the limits, so that the track keeps its length. */
  #measureText(): Pick<TrackShape, 'textRoom' | 'upright'> {
    const { format, list, reserved } = this.#thumbs;
    if (!format || reserved) return { textRoom: reserved?.() ?? 0, upright: false };
    const { font, turn, w, h } = this.#tools;
    const samples = [0, 0.01, 0.5, 0.99, 1].map((share) => this.#thumbs.valueAt(share));
    const widest = mostOf(samples, (value) => font.width(this.#textOf(list.map(() => value))));
    const sideways = turn % 2 === 1;
    // Room for four digits at least, so that most sliders in a column end in line.
    const across = Math.max(widest, font.width('0000'));
    const upright = !sideways || widest <= h;
    return {
      textRoom: Math.min(w * 0.6, Math.ceil(sideways && upright ? font.lineHeight : across) + TEXT_GAP),
      upright,
    };
  }

  #textOf(values: number[], fit?: (value: number, usual: string) => string): string {
    return values
      .sort(ascending)
      .map((value) => fit?.(value, this.#thumbs.textOf(value)) ?? this.#thumbs.textOf(value))
      .join(' – ');
  }

  /** The full part has square ends, which lie under a thumb or meet the filled start. */
  #paintBar(painter: Painter): void {
    const { start, weight, key } = this.shape;
    const ends = [this.middleOf(0), this.#thumbs.list.length > 1 ? this.middleOf(1) : start];
    const [x, right] = [painter.snap(Math.min(...ends)), painter.snap(Math.max(...ends))];
    painter.cached(key, painter.bounds, (target) => this.#paintEmptyBar(target));
    painter.box({ x, y: (painter.bounds.h - weight) / 2, w: right - x, h: weight }, 0, {
      fill: painter.colors.accent,
    });
  }

  #paintEmptyBar(painter: Painter): void {
    const { colors, bounds, corners } = painter;
    const { start, length, weight } = this.shape;
    const { isFine } = this.#thumbs;
    const radius = Math.min(weight / 2, corners[0]);
    // In a panel, it is a plain line that starts where the column does.
    const reach = isFine ? start : radius;
    const bar = {
      x: start - reach,
      y: (bounds.h - weight) / 2,
      w: length + reach + (isFine ? reach - RIM : reach),
      h: weight,
    };
    this.#tools.paintBackground(painter);
    this.#thumbs.eachTick(length, (share, major) => {
      const { y, h } = grow(bar, major ? 5 : 3);
      painter.box({ x: start + share * length - 0.5, y, w: 1, h }, 0, {
        fill: major ? colors.textMuted : colors.edge,
      });
    });
    if (isFine) painter.box({ ...bar, y: bar.y + weight / 4, h: weight / 2 }, 1, { fill: colors.edge });
    else painter.box(bar, radius, { fill: colors.well, edge: colors.edge });
    if (this.#thumbs.list.length === 1)
      painter.box({ ...bar, w: reach + 1 }, [radius, 0, 0, radius], { fill: colors.accent });
  }

  #paintThumb(painter: Painter, index: number, state: ThumbState): void {
    const { colors, corners, bounds } = painter;
    const w = this.shape.thumbSize + 2 * (state === 'idle' ? RIM : RIM + 1);
    // In a low box the thumb is squat, and keeps all of its outline.
    const h = Math.min(w, bounds.h);
    const { isFine } = this.#thumbs;
    const radius = isFine ? h / 2 : Math.min(h / 2, corners[0] + 1);
    const x = painter.snap(painter.snap(this.middleOf(index)) - w / 2);
    const fills = {
      idle: isFine ? colors.accent : colors.onAccent,
      hovered: colors.onAccent,
      held: colors.accentStrong,
    };
    painter.cached(`thumb ${state} ${radius} ${isFine}`, { x, y: 0, w, h: bounds.h }, (target) =>
      target.box({ x: 0, y: (bounds.h - h) / 2, w, h }, radius, {
        fill: fills[state],
        edge: state === 'idle' ? colors.accent : colors.accentStrong,
        edgeWidth: state === 'hovered' ? 3 : 2,
      }),
    );
  }

  /** A dimmed thumb is translucent, and the track would show through it. This opens a save. */
  #clipOutThumbs({ context, bounds }: Painter): void {
    context.save();
    for (const index of this.#thumbs.list.keys()) {
      const { x, y, w, h } = grow(this.thumbBox(index), RIM);
      context.beginPath();
      context.rect(0, 0, bounds.w, bounds.h);
      context.rect(x, y, w, h);
      context.clip('evenodd');
    }
  }

  #paintValue(painter: Painter): void {
    const { font, bounds, context } = painter;
    const { textRoom, upright } = this.shape;
    const { held, format } = this.#thumbs;
    const room = (textRoom - TEXT_GAP / 2) / held.length;
    const text = this.#textOf(held, (value, usual) =>
      format === true && !(upright && this.#tools.turn % 2)
        ? fittedNumber(value, usual, (short) => font.width(short) <= room)
        : usual,
    );
    const width = font.width(text);
    const turn = upright ? this.#tools.turn : 0;
    const along = turn % 2 ? bounds.w - textRoom / 2 - 1 : bounds.w - END_GAP - width / 2;
    context.transform(
      COSINES[turn],
      -SINES[turn],
      SINES[turn],
      COSINES[turn],
      painter.snap(along),
      painter.snap(bounds.h / 2),
    );
    painter.text(text, font, -width / 2, 0, painter.colors.text);
  }
}
