import { toDevice } from '../core/geometry.js';
import type { ControlNode } from '../core/node.js';
import { warn } from '../support/warnings.js';
import { unwatched } from './canvas-watch.js';
import type { GateClient } from './gate-client.js';

/** The most of a control that is looked at, in device pixels. */
const PATCH = 64;
const OPAQUE = 255;

/** For each control, the GUI's last frame when it was looked at. Pixels are read once for each absence of the GUI. */
const lookedAt = new WeakMap<ControlNode, number>();

/** Whether a canvas still shows a control just as its layer has it. */
function stillShows(canvas: HTMLCanvasElement, { scene, area }: ControlNode): boolean {
  const { x, y, w, h } = toDevice(area, scene.layer.density);
  const [onCanvas, onLayer] = [canvas, scene.layer.context.canvas].map((source) => {
    const probe = scene.environment.createContext(Math.min(w, PATCH), Math.min(h, PATCH));
    unwatched(() => probe.drawImage(source, -x, -y));
    return probe.getImageData(0, 0, PATCH, PATCH).data;
  });
  const solid = [...onLayer.keys()].filter((index) => onLayer[index | 3] === OPAQUE);
  return solid.length > 0 && solid.every((index) => onCanvas[index] === onLayer[index]);
}

/** Explains a press on a control that is dead because `draw()` returned early, but that nothing has painted over. */
export function explainLeftBehind(client: GateClient, press: MouseEvent): void {
  const { scene, canvas } = client;
  const node = !scene.presented && scene.pointers.hitTest(client.toSketch(press)).node;
  if (!node || lookedAt.get(node) === scene.frameCount) return;
  lookedAt.set(node, scene.frameCount);
  try {
    if (stillShows(canvas, node))
      warn(
        'The controls still show, but take no input, as draw() ended without gui.draw(). Call it before any early return too, or pause with noLoop().',
      );
  } catch {
    // A canvas that holds an image from another site cannot be read.
  }
}
