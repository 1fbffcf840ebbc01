import type { Scene } from '../../core/scene.js';
import type { Point } from '../../support/geometry.js';
import type { AccessibleTree } from '../accessibility/accessible-tree.js';
import type { Sketch } from '../p5/sketch.js';

/** A GUI, as the gates see it. */
export interface GateClient {
  readonly scene: Scene;
  readonly accessibility: AccessibleTree;
  readonly canvas: HTMLCanvasElement;
  readonly sketch?: Sketch;
  /** Whether the sketch gets input that a control has used. */
  readonly passThrough: boolean;
  /** Higher for a GUI that was drawn later, and so lies on top. */
  readonly drawOrder: number;
  /** False for a texture, whose pointer comes from ray casts. */
  readonly followsMouse: boolean;
  /** True for panels on a canvas of their own, for which the whole rest of the page is "elsewhere". */
  readonly standsApart: boolean;
  toSketch(event: MouseEvent): Point;
  /** Tells the sketch where a pointer is whose events it does not get. */
  followPointer(event: MouseEvent): void;
  updateCursor(): void;
}

/** Listeners by event type. */
export type Listeners = { [Type in keyof WindowEventMap]?: (event: WindowEventMap[Type]) => void };

/** The element that an event is really aimed at, even inside a shadow root. */
export function targetOf(event: Event): EventTarget | undefined {
  return event.composedPath()[0];
}

/** Keeps an event from the sketch. p5 listens on the window as events bubble, so it never hears of it. */
export function withhold(event: Event, client: GateClient): void {
  if (!client.passThrough) event.stopPropagation();
}
