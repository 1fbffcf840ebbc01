import type { ImageSource, Picture } from '../core/environment.js';
import { unwrapImage } from './p5/values.js';
import { videoPicture } from './video-picture.js';

/** Anything that users may give as an image, made drawable. Sizes are read live, as images load and change. */
export function pictureOf(source: unknown): Picture | undefined {
  const given = source as ImageSource;
  const inner = unwrapImage(source);
  if (inner instanceof HTMLVideoElement) return videoPicture(given, inner);
  const element = inner instanceof HTMLImageElement ? inner : undefined;
  const drawsItself = ['HTMLCanvasElement', 'OffscreenCanvas', 'ImageBitmap'].some(
    (name) => Object.prototype.toString.call(inner) === `[object ${name}]`,
  );
  if (!element && !drawsItself) return undefined;
  return {
    given,
    get drawable() {
      return unwrapImage(source) as CanvasImageSource;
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
