import type { ContextMaker } from '../text/contour-tracer.js';
import type { Measurer } from '../text/measurer.js';
import type { Family } from '../text/text-style.js';
import type { ContrastWish } from '../theme/contrast.js';

/** An image: a `p5.Image` or `p5.Graphics`, an `<img>`, a canvas, or a video. */
export interface ImageSource {
  /** Its width in pixels. */
  readonly width: number;
  /** Its height in pixels. */
  readonly height: number;
}

/** A font: a family name, a `FontFace`, what p5's `loadFont` gives, or what `gui.font()` does. */
export type FontSource = string | object;

/** A colour: a CSS string or a `p5.Color`. */
export type ColorSource = string | object;

/** A user's image, in a form that can be drawn. Its size is 0 while it loads. */
export interface Picture extends ImageSource {
  /** What the user gave. */
  readonly given: ImageSource;
  /** What to give to a context's `drawImage`. */
  readonly drawable: CanvasImageSource;
  /** Whether it has yet to arrive. */
  readonly loading: boolean;
  /** Whether it is a video. */
  readonly moves?: boolean;
  /** What a video must have repainted when it has a new frame. @internal */
  paintedOn?: { invalidate(): void };
}

/** What the core needs from a browser. Unit tests supply their own. @internal */
export interface Environment {
  readonly measurer: Measurer;
  /** What the user's system asks for, as it is now. */
  readonly wishes: {
    readonly reducedMotion: boolean;
    readonly coarsePointer: boolean;
    readonly contrast?: ContrastWish;
  };
  /** Whether shortcuts use the Command key. */
  readonly apple: boolean;
  now(): number;
  /** Returns a function that cancels the timer. */
  after(milliseconds: number, callback: () => void): () => void;
  /** The gamepad with a number, if it is plugged in and may be read. */
  gamepad?(index: number): Gamepad | undefined;
  readonly createContext: ContextMaker;
  reportError(error: unknown): void;
  picture(source: unknown): Picture | undefined;
  family(source: unknown): Family | undefined;
  /** A colour as a CSS string. */
  color(source: unknown): string | undefined;
  /** A colour's red, green, blue and alpha, from 0 to 255. */
  channels(source: unknown): number[] | undefined;
}
