import type { LayoutHost, LayoutItem, LayoutRole } from '../../layout/placeable.js';
import { TOUCH_TARGET } from '../../support/input.js';
import { isNumber } from '../../support/numbers.js';
import { type ControlNode, SCROLLBAR_ROOM } from '../tree/node.js';

/** How a grid places a control, and how it fills one. @internal */
export class GridRole implements LayoutRole {
  readonly #node: ControlNode;
  readonly #adopt: (parent: object) => void;
  #item?: LayoutItem;

  /** @param adopt Makes the control a child of another. */
  constructor(node: ControlNode, adopt: (parent: object) => void) {
    this.#node = node;
    this.#adopt = adopt;
  }

  get layoutItem(): LayoutItem {
    const node = this.#node;
    return (this.#item ??= {
      moveInto: (x, y, w, h) => node.place(node.turn % 2 ? { x, y, w: h, h: w } : { x, y, w, h }),
      preferredSize: () => {
        const least = (node.hooks.onClick ?? node.hooks.onPress) ? TOUCH_TARGET : 0;
        const [w, h] = preferredSizeOf(node).map((side) => Math.max(side, least));
        return node.turn % 2 ? [h, w] : [w, h];
      },
      enter: ({ container }) => {
        if (container && container !== node.parent?.control) this.#adopt(container);
      },
    });
  }

  get layoutHost(): LayoutHost {
    const node = this.#node;
    return {
      watchers: (node.sizeWatchers ??= new Set()),
      container: node.control,
      room(preferredHeight) {
        // In a control that scrolls, a grid keeps its rows as tall as their content.
        const height = node.scrolling ? preferredHeight() : 0;
        return node.scrolling && height > node.h - 2 ? [node.w - SCROLLBAR_ROOM, height] : [node.w, node.h];
      },
    };
  }

  leaveGrid(): void {
    this.#item?.holder?.release(this.#item);
  }
}

/** The size that just holds a control's content. @internal */
export function preferredSizeOf(node: ControlNode): readonly number[] {
  const size = node.call('preferredSize');
  return Array.isArray(size) && size.length === 2 && size.every(isNumber)
    ? size
    : (node.kind.size ?? [node.w, node.h]);
}
