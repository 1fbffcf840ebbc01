import { sameItems } from '../../support/lists.js';
import type { ControlNode, NodeHost } from '../tree/node.js';

/** A node gets a picture once it has been painted the same in this many repaints running. Making one costs several paints. */
const PATIENCE = 16;
/** Past this many pixels in one repaint, the other nodes are painted afresh. */
const MOST_PIXELS = 4_000_000;

interface Entry {
  /** All that the picture depends on. */
  readonly look: readonly unknown[];
  repaints: number;
  picture?: HTMLCanvasElement;
}

/** Pictures of nodes that are painted again and again only because they move. Each lasts only while it is in use. */
export class MovingPictures {
  readonly #host: NodeHost;
  #entries = new Map<ControlNode, Entry>();
  #earlier = new Map<ControlNode, Entry>();
  #pixels = 0;

  constructor(host: NodeHost) {
    this.#host = host;
  }

  /** A node's picture, if it is worth having one. */
  obtain(node: ControlNode, density: number, make: () => HTMLCanvasElement): HTMLCanvasElement | undefined {
    const { w, h } = node;
    const look = [node.lookVersion, this.#host.styleVersion, node.colors, w, h, density];
    const known = this.#entries.get(node) ?? this.#earlier.get(node);
    const entry = known && sameItems(known.look, look) ? known : { look, repaints: 0 };
    if (this.#entries.get(node) === entry) return entry.picture;
    this.#pixels += w * h * density ** 2;
    if (this.#pixels > MOST_PIXELS) return undefined;
    this.#entries.set(node, entry);
    return ++entry.repaints > PATIENCE ? (entry.picture ??= make()) : undefined;
  }

  /** Drops the pictures that this repaint had no use for. */
  endRepaint(): void {
    this.#earlier = this.#entries;
    this.#entries = new Map();
    this.#pixels = 0;
  }
}
