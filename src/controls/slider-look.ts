import { grow } from '../core/geometry.js';
import type { Painter } from '../core/painter.js';
import { MAX_SPRITE_PIXELS, type Sprite, Sprites } from '../core/sprites.js';

/** How far a thumb's outline lies outside its box. */
export const RIM = 2;

/** Where a slider's parts lie. */
export interface Track {
  /** The middle of the thumb at the start limit, and how far it travels. */
  readonly start: number;
  readonly length: number;
  readonly weight: number;
  readonly thumbSize: number;
}

/** What a slider shows, but for its values. */
export interface SliderScene {
  readonly track: Track;
  readonly opacity: number;
  /** Whether the track is filled from its start, and not between two thumbs. */
  readonly startsFull: boolean;
  /** Says what the ticks are, for telling one slider's look from another's. */
  readonly tickKey: string;
  eachTick(visit: (share: number, major: boolean) => void): void;
}

export type ThumbState = 'idle' | 'hovered' | 'held';

/** A slider's still parts, as sprites: its background with the empty track, and its thumb in each state. */
export class SliderLook {
  readonly #track: Track;
  readonly #strip: Sprite;
  /** Names its whole pictures, if it is small enough to keep one for each place of the thumb. */
  readonly #framesKey?: string;
  readonly #thumbs: Partial<Record<ThumbState, Sprite>> = {};

  constructor(painter: Painter, scene: SliderScene) {
    const { track, opacity, tickKey, startsFull } = scene;
    const { corners, bounds, node } = painter;
    const key = `track ${track.start} ${track.length} ${track.weight} ${opacity} ${tickKey} ${startsFull} ${corners.join()}`;
    this.#track = track;
    this.#strip = node.scene
      .shared(Sprites)
      .obtain(painter, key, bounds, (target) => paintStrip(target, scene));
    const pixelsInAllFrames = bounds.w * bounds.h * track.length * painter.density ** 3;
    if (startsFull && pixelsInAllFrames <= MAX_SPRITE_PIXELS) this.#framesKey = key;
  }

  /**
   * Paints an untouched slider in one copy, and says whether it could. Small sliders come in crowds,
   * and a copy costs about the same whatever its size.
   */
  paintWhole(painter: Painter, middle: number): boolean {
    if (!this.#framesKey) return false;
    const place = Math.floor(middle * painter.density + 0.01);
    const paint = (target: Painter): void => {
      this.paintTrack(target, this.#track.start, place / target.density);
      this.paintThumb(target, place / target.density, 'idle');
    };
    painter.node.scene
      .shared(Sprites)
      .obtain(painter, `${place} ${this.#framesKey}`, painter.bounds, paint)
      .draw(painter, 0);
    return true;
  }

  /** Paints the track, full between two positions. Their square ends lie under a thumb, or meet the filled start. */
  paintTrack(painter: Painter, fullFrom: number, fullTo: number): void {
    const { context, bounds } = painter;
    const { weight } = this.#track;
    const left = painter.snap(fullFrom);
    this.#strip.draw(painter, 0);
    context.fillStyle = painter.colors.accent;
    context.fillRect(
      left,
      painter.snap((bounds.h - weight) / 2),
      painter.snap(fullTo) - left,
      painter.snap(weight),
    );
  }

  paintThumb(painter: Painter, middle: number, state: ThumbState): void {
    const size = this.#track.thumbSize + 2 * (state === 'idle' ? RIM : RIM + 1);
    (this.#thumbs[state] ??= makeThumb(painter, state, size)).draw(
      painter,
      painter.snap(painter.snap(middle) - size / 2),
    );
  }
}

function makeThumb(model: Painter, state: ThumbState, fullSize: number): Sprite {
  const { colors, corners, node, bounds } = model;
  // In a low box the thumb is squat, and keeps all of its outline.
  const h = Math.min(fullSize, bounds.h);
  const radius = Math.min(h / 2, corners[0] + 1);
  return node.scene
    .shared(Sprites)
    .obtain(model, `thumb ${state} ${radius}`, { w: fullSize, h: bounds.h }, (painter) =>
      painter.box({ x: 0, y: (bounds.h - h) / 2, w: fullSize, h }, radius, {
        fill: state === 'held' ? colors.accentStrong : colors.onAccent,
        edge: state === 'idle' ? colors.accent : colors.accentStrong,
        edgeWidth: state === 'hovered' ? 3 : 2,
      }),
    );
}

function paintStrip(painter: Painter, { track, opacity, eachTick, startsFull }: SliderScene): void {
  const { colors, bounds, corners } = painter;
  const { start, length, weight } = track;
  const radius = Math.min(weight / 2, corners[0]);
  const bar = { x: start - radius, y: (bounds.h - weight) / 2, w: length + 2 * radius, h: weight };
  painter.box(bounds, corners, { fill: colors.surface, opacity });
  eachTick((share, major) => {
    const { y, h } = grow(bar, major ? 5 : 3);
    painter.box({ x: start + share * length - 0.5, y, w: 1, h }, 0, {
      fill: major ? colors.textMuted : colors.edge,
    });
  });
  painter.box(bar, radius, { fill: colors.well, edge: colors.edge });
  if (startsFull) painter.box({ ...bar, w: radius + 1 }, [radius, 0, 0, radius], { fill: colors.accent });
}
