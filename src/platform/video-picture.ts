import type { ImageSource, Picture } from '../core/environment.js';
import { createContext } from './new-context.js';
import { awaitsSize, isFlipped } from './p5/values.js';

type Painted = NonNullable<Picture['paintedOn']>;

/** Chromium draws nothing the first time that a paused video is drawn, and may not say when it could. */
const FIRST_FRAME_RETRIES = [50, 400, 3000];

/** For each video, what has painted its present frame. */
const outdatedByNextFrame = new WeakMap<HTMLVideoElement, Set<Painted>>();
let flipper: CanvasRenderingContext2D | undefined;

/** Each paint asks for one more, so a video that is paused, hidden or replaced costs nothing. */
function repaintAtNextFrame(video: HTMLVideoElement, painted: Painted): void {
  const known = outdatedByNextFrame.get(video);
  const waiting = known ?? new Set();
  const repaint = (): void => {
    for (const each of waiting) each.invalidate();
    waiting.clear();
  };
  outdatedByNextFrame.set(video, waiting);
  if (!known) for (const delay of FIRST_FRAME_RETRIES) setTimeout(repaint, delay);
  // Older browsers cannot tell of a new frame.
  if (!waiting.size && 'requestVideoFrameCallback' in video) video.requestVideoFrameCallback(repaint);
  waiting.add(painted);
}

function mirrored(video: HTMLVideoElement): HTMLCanvasElement {
  flipper ??= createContext(1, 1);
  // A video that has lost its source has no size, and a canvas of no size cannot be drawn.
  const { width } = Object.assign(flipper.canvas, {
    width: video.videoWidth || 1,
    height: video.videoHeight || 1,
  });
  flipper.scale(-1, 1);
  flipper.drawImage(video, -width, 0);
  return flipper.canvas;
}

/** A video as a picture. It has no size until its first frame, and then the one that it was given, or its own. */
export function videoPicture(given: ImageSource, video: HTMLVideoElement): Picture {
  let hadFrame = false;
  const size = (): number[] => {
    // A video is unready again for a moment whenever it seeks or loops.
    hadFrame ||= video.readyState > 1 && !awaitsSize(given);
    if (!hadFrame) return [0, 0];
    return given.width && given.height ? [given.width, given.height] : [video.videoWidth, video.videoHeight];
  };
  return {
    given,
    moves: true,
    get drawable() {
      if (this.paintedOn) repaintAtNextFrame(video, this.paintedOn);
      return isFlipped(given) ? mirrored(video) : video;
    },
    get loading() {
      // p5 gives the address in a <source>, whose failure sets no error.
      const failed = video.error ?? (video.currentSrc && video.networkState === video.NETWORK_NO_SOURCE);
      return !size()[0] && !hadFrame && !failed;
    },
    get width() {
      return size()[0];
    },
    get height() {
      return size()[1];
    },
  };
}
