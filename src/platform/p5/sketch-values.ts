import type { ControlTools } from '../../core/control/tools.js';
import type { ImageSource } from '../../core/environment.js';
import type { GateClient } from '../input/gate-client.js';

interface P5Color {
  mode?: string;
  /** p5 1 keeps the ranges in each colour. */
  maxes?: unknown;
  /** p5 2 keeps the coordinates of its mode. */
  readonly _color?: { coords: (number | null)[]; alpha: number };
  readonly constructor: {
    new (values: object, mode?: string): P5Color;
    unmapColorRange?(values: number[], mode: string, ranges: unknown): number[];
  };
}

type Channel = 'red' | 'green' | 'blue' | 'hue' | 'saturation' | 'brightness' | 'lightness' | 'alpha';

interface P5 extends Record<Channel, (color: P5Color) => number> {
  readonly _colorMode?: string;
  readonly _renderer?: { states?: { colorMode: string; colorMaxes: Record<string, unknown> } };
  color(...values: unknown[]): P5Color;
  createImage(width: number, height: number): ImageSource & { drawingContext: CanvasRenderingContext2D };
}

const CHANNELS: Record<string, Channel[] | undefined> = {
  hsb: ['hue', 'saturation', 'brightness', 'alpha'],
  hsl: ['hue', 'saturation', 'lightness', 'alpha'],
};

/** A p5 2 colour's coordinates in another mode. A grey has no hue, which p5 cannot draw. */
function coordinatesIn(color: P5Color, mode: string): number[] {
  const { coords = [], alpha = 1 } = new color.constructor(color, mode)._color ?? {};
  return [...coords.map((coordinate) => Number(coordinate) || 0), +alpha];
}

/** Makes p5's own colours and images for a control. With no sketch, each method says so or does without. */
export class SketchValues {
  readonly #tools: ControlTools;

  /** Makes one for a control. */
  constructor(tools: ControlTools) {
    this.#tools = tools;
  }

  /** A `p5.Color`, in the mode and ranges of another. */
  color(css: string, like?: object): object | undefined {
    const color = this.#p5?.color(css);
    const { mode, maxes } = Object(like) as P5Color;
    if (!color || !mode) return color;
    if (maxes) return Object.assign(color, { mode, maxes });
    return mode === color.mode ? color : new color.constructor(coordinatesIn(color, mode), mode);
  }

  /** The CSS colour that some numbers stand for in the sketch's `colorMode`. */
  readLevels(levels: readonly number[]): string | undefined {
    return this.#p5?.color(...levels).toString();
  }

  /** The four numbers that stand for a CSS colour in the sketch's `colorMode`. */
  levelsOf(css: string): number[] | undefined {
    const p5 = this.#p5;
    if (!p5) return undefined;
    const color = p5.color(css);
    const { colorMode = '', colorMaxes = {} } = p5._renderer?.states ?? {};
    const { constructor: library } = color;
    if (library.unmapColorRange)
      return library.unmapColorRange(coordinatesIn(color, colorMode), colorMode, colorMaxes[colorMode]);
    const channels = CHANNELS[p5._colorMode ?? ''] ?? ['red', 'green', 'blue', 'alpha'];
    return channels.map((channel) => p5[channel](color));
  }

  /** A copy of a picture as a `p5.Image`, or with no sketch as a canvas. */
  image(picture: CanvasImageSource, width: number, height: number): ImageSource {
    const image = this.#p5?.createImage(width, height);
    const context = image?.drawingContext ?? this.#tools.createContext(width, height);
    context.drawImage(picture, 0, 0, width, height);
    return image ?? context.canvas;
  }

  get #p5(): P5 | undefined {
    return (this.#tools.scene.view as Partial<GateClient>).sketch?.instance as P5 | undefined;
  }
}
