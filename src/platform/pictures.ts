import type { ImageSource, Picture } from '../core/environment.js';
import { canvasOfImage } from './p5-values.js';

/** Anything that users may give as an image, made drawable. Sizes are read live, as images load and change. */
export function pictureOf(source: unknown): Picture | undefined {
  const element = source instanceof HTMLImageElement ? source : undefined;
  const drawsItself = ['HTMLCanvasElement', 'OffscreenCanvas', 'ImageBitmap'].some(
    (name) => Object.prototype.toString.call(source) === `[object ${name}]`,
  );
  if (!element && !drawsItself && !canvasOfImage(source)) return undefined;
  const given = source as ImageSource;
  return {
    given,
    get drawable() {
      return canvasOfImage(source) ?? (source as CanvasImageSource);
    },
    get loading() {
      // One that has no address yet is about to be given it.
      return !!element && !(element.complete && (element.src || element.srcset));
    },
    get width() {
      return element ? (element.complete ? element.naturalWidth : 0) : given.width;
    },
    get height() {
      return element ? (element.complete ? element.naturalHeight : 0) : given.height;
    },
  };
}
