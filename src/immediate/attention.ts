// `ui.focused` and `ui.hovered`, which tell where the user's attention is.
import type { Scene } from '../core/scene.js';
import type { Row } from './row.js';

const READINGS = {
  focused: ({ tools, control }: Row): boolean => control.isFocused || tools.holdsFocus,
  hovered: ({ tools: { scene }, node, labelView }: Row): boolean =>
    scene.pointers.isOver(node) || (!!labelView && scene.pointers.isOver(labelView.node)),
};

/** Answers those questions, and gives a stopped sketch a frame when an answer has changed. @internal */
export class Attention {
  readonly #answers = { focused: new Map<Row, boolean>(), hovered: new Map<Row, boolean>() };

  read(row: Row | undefined, question: keyof typeof READINGS, scene: Scene): boolean {
    if (!row) return false;
    const answer = READINGS[question](row);
    this.#answers[question].set(row, answer);
    scene.pollers.add(this.#check);
    return answer;
  }

  readonly #check = (): void => {
    for (const question of ['focused', 'hovered'] as const)
      for (const [row, answer] of this.#answers[question]) {
        if (!row.node.removed && READINGS[question](row) === answer) continue;
        this.#answers[question].delete(row);
        if (!row.node.removed) row.caller.runSoon();
      }
  };
}
