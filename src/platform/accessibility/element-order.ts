import type { ControlNode } from '../../core/tree/node.js';
import type { AccessibleElement } from './accessible-element.js';

/** Puts elements into a parent in order. Moving an element blurs it, so the one with the focus stays put. */
function arrange(parent: HTMLElement, wanted: readonly HTMLElement[]): void {
  const { activeElement } = parent.getRootNode() as Document;
  let cursor = parent.firstChild;
  // The place where the focus is parked stays first. Orca moves to the first element in silence when a menu goes.
  if (cursor && cursor === activeElement && !wanted.includes(cursor as HTMLElement))
    cursor = cursor.nextSibling;
  for (const element of wanted) {
    if (element === cursor || (element.parentNode === parent && element.contains(activeElement))) {
      cursor = element.nextSibling;
    } else parent.insertBefore(element, cursor);
  }
}

/** Nests and orders accessible elements as their controls are painted, which makes that the Tab order too. */
export class ElementOrder {
  readonly #root: HTMLElement;
  /** The element that gathers each cluster, such as a group of options. */
  #clusters = new Map<object, HTMLElement>();

  constructor(root: HTMLElement) {
    this.#root = root;
  }

  apply(
    nodes: readonly ControlNode[],
    accessibles: ReadonlyMap<ControlNode, readonly AccessibleElement[]>,
  ): void {
    const contents = new Map<HTMLElement, HTMLElement[]>([[this.#root, []]]);
    const groupFor = new Map<ControlNode | undefined, HTMLElement>();
    const clusters = new Map<object, HTMLElement>();
    const put = (parent: HTMLElement, element: HTMLElement, inner?: HTMLElement): void => {
      contents.get(parent)?.push(element);
      if (inner) contents.set(inner, []);
    };

    for (const node of nodes) {
      let group = groupFor.get(node.parent) ?? this.#root;
      for (const { element, cluster, contents: inner } of accessibles.get(node) ?? []) {
        if (cluster && !clusters.has(cluster)) {
          const box = this.#clusters.get(cluster) ?? document.createElement('div');
          box.setAttribute('role', cluster.role);
          box.setAttribute('aria-label', cluster.name);
          if (cluster.isVertical) box.setAttribute('aria-orientation', 'vertical');
          clusters.set(cluster, box);
          put(group, box, box);
        }
        put((cluster && clusters.get(cluster)) ?? group, element, inner);
        group = inner ?? group;
      }
      if (node.children.length) groupFor.set(node, group);
    }

    for (const [parent, wanted] of contents) arrange(parent, wanted);
    for (const [cluster, box] of this.#clusters) if (!clusters.has(cluster)) box.remove();
    this.#clusters = clusters;
  }
}
