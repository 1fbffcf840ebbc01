import type { ControlNode } from '../core/node.js';
import type { Scene } from '../core/scene.js';

const linksOfScene = new WeakMap<Scene, FieldLinks<never>>();

/** The numbered fields of one GUI, between which the arrow keys move. */
export class FieldLinks<Field extends { readonly node: ControlNode }> {
  readonly fields = new Map<number, Field>();

  static of<Field extends { readonly node: ControlNode }>(scene: Scene): FieldLinks<Field> {
    if (!linksOfScene.has(scene)) linksOfScene.set(scene, new FieldLinks());
    return linksOfScene.get(scene) as FieldLinks<never>;
  }

  /** The first usable field in steps from an index. An unused index ends the search. */
  next(index: number, step: number): Field | undefined {
    let field: Field | undefined;
    do field = this.fields.get((index += step));
    while (field && !field.node.usable);
    return field;
  }
}
