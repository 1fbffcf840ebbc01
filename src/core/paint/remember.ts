import type { ControlNode, NodeHost } from '../tree/node.js';

/** Makes a function whose result is kept until the node is repainted all over, resized, turned or restyled. */
export function remember<Result>(host: NodeHost, node: ControlNode, work: () => Result): () => Result {
  let known: { look: number; style: number; w: number; h: number; turn: number; result: Result } | undefined;
  return () => {
    const { lookVersion: look, w, h } = node;
    const { turn } = node.placed.frame;
    const style = host.styleVersion;
    if (
      known?.look !== look ||
      known.style !== style ||
      known.w !== w ||
      known.h !== h ||
      known.turn !== turn
    )
      known = { look, style, w, h, turn, result: work() };
    return known.result;
  };
}
