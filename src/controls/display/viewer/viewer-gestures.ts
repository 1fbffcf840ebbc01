import type { Gesture, WheelInput } from '../../../control-api.js';
import { contains, distanceBetween, type Point } from '../../../support/geometry.js';
import { ARROWS } from '../../../support/input.js';
import { clamp } from '../../../support/numbers.js';
import { type Handle, reachOf } from './viewer-handles.js';
import type { Viewport } from './viewport.js';

/** A centre and a scale. */
export type ViewChange = [x: number, y: number, scale: number];

const KEY_ZOOM = 1.25;
/** An arrow key pans by this share of the window. */
const KEY_PAN = 0.1;
const ZOOM_KEYS: Record<string, number | undefined> = {
  '+': 1,
  '=': 1,
  PageUp: 1,
  '-': -1,
  _: -1,
  PageDown: -1,
};

/** Works out the view that drags, pinches, the wheel and keys ask of a viewer. */
export class ViewerGestures {
  readonly #view: Viewport;
  readonly #fingers = new Set<Gesture>();
  /** The picture's point that is held, and the scale for each pixel between two fingers. */
  #held = { point: { x: 0, y: 0 }, scalePerSpread: 0 };
  #onHandle?: { gesture: Gesture; handle: Handle; offset: Point };

  constructor(view: Viewport) {
    this.#view = view;
  }

  press(gesture: Gesture, handles: Handle[], scale: number): ViewChange | undefined {
    const handle = handles.find(({ part }) => part === gesture.part);
    if (!handle || this.#fingers.size || this.#onHandle) {
      this.#fingers.add(gesture);
      this.#regrip();
      return undefined;
    }
    const { thumb } = handle;
    const onThumb = contains(reachOf(thumb, gesture.kind === 'touch', scale), gesture.x, gesture.y);
    const offset = onThumb
      ? { x: gesture.x - thumb.x, y: gesture.y - thumb.y }
      : { x: thumb.w / 2, y: thumb.h / 2 };
    this.#onHandle = { gesture, handle, offset };
    return onThumb ? undefined : this.drag(gesture);
  }

  drag(gesture: Gesture): ViewChange {
    if (this.#onHandle?.gesture === gesture) {
      const { handle, offset } = this.#onHandle;
      const { track, thumb } = handle;
      const share = (position: number, travel: number): number => clamp(position / (travel || 1), 0, 1);
      return handle.viewAt(
        share(gesture.x - offset.x - track.x, track.w - thumb.w),
        share(gesture.y - offset.y - track.y, track.h - thumb.h),
      );
    }
    const { middle, spread } = this.#hand;
    return this.#view.pinning(
      this.#held.point,
      middle,
      spread * this.#held.scalePerSpread || this.#view.scale,
    );
  }

  release(gesture: Gesture): void {
    if (this.#onHandle?.gesture === gesture) this.#onHandle = undefined;
    if (this.#fingers.delete(gesture) && this.#fingers.size) this.#regrip();
  }

  wheel(wheel: WheelInput): ViewChange {
    const view = this.#view;
    // A trackpad pinch sends far smaller numbers than a wheel does.
    const zoom = Math.exp(clamp(-wheel.deltaY * (wheel.pinch ? 0.01 : 0.002), -0.5, 0.5));
    return view.pinning(view.pointUnder(wheel), wheel, view.scale * zoom);
  }

  key(key: string): ViewChange | undefined {
    const { x, y, scale, size, picture } = this.#view;
    const arrow = ARROWS[key];
    const zoom = ZOOM_KEYS[key];
    if (arrow)
      return [x + (arrow.x * size.w * KEY_PAN) / scale, y + (arrow.y * size.h * KEY_PAN) / scale, scale];
    if (zoom) return [x, y, scale * KEY_ZOOM ** zoom];
    return key === 'Home' || key === '0' ? [picture.width / 2, picture.height / 2, 0] : undefined;
  }

  get #hand(): { middle: Point; spread: number } {
    const [first, second = first] = this.#fingers;
    return {
      middle: { x: (first.x + second.x) / 2, y: (first.y + second.y) / 2 },
      spread: distanceBetween(first, second),
    };
  }

  /** Takes hold afresh when a finger comes or goes, so that the picture does not jump. */
  #regrip(): void {
    const { middle, spread } = this.#hand;
    this.#held = {
      point: this.#view.pointUnder(middle),
      scalePerSpread: spread && this.#view.scale / spread,
    };
  }
}
