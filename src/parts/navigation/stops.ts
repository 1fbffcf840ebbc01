// Finds the places where the arrows can stop, from what controls say of themselves.
import { describe } from '../../core/input/focus.js';
import { type Description, partBox } from '../../core/tree/description.js';
import type { ControlNode } from '../../core/tree/node.js';
import { overlaps, type Rectangle, rectangleToCanvas } from '../../support/geometry.js';
import { getOrAdd } from '../../support/lists.js';
import { nearest, type Spot, WAYS } from './routes.js';

/** One part of a control that can have the keyboard. */
export interface Stop extends Spot {
  readonly node: ControlNode;
  readonly part: number;
}

/** The roles that are only pressed, or only hold things. */
const NEEDS_NO_ARROWS = /^(button|link|checkbox|switch|combobox|option|menuitem\w*|group)$/;

/** The arrows that one part of a control needs for itself. A field of one line gives them up at the ends of its text. */
export function arrowsOf(node: ControlNode, parts: Description[], part: number): Description['arrows'] {
  const { arrows, role, entry, attributes } = parts[part];
  if (arrows) return arrows;
  if (entry) return entry.multiline || entry.document ? 'all' : 'none';
  if (!node.hooks.onKeyDown || NEEDS_NO_ARROWS.test(role)) return 'none';
  if (role === 'radio' || role === 'tab') {
    const [first, second] = parts
      .filter((one) => one.role === role)
      .map((one) => partBox(node.placed.frame, one));
    return first && second && first.y === second.y ? 'x' : 'none';
  }
  // A joystick or a viewer calls itself a slider only so that screen readers give it the arrows.
  if (role !== 'slider' || attributes?.['aria-roledescription']) return 'all';
  return attributes?.['aria-orientation'] === 'vertical' ? 'y' : 'x';
}

/** The stops of some nodes, in their order. The tree must have settled. */
export function stopsOf(nodes: readonly ControlNode[], extent: Rectangle): Stop[] {
  const known = new Map<ControlNode, Rectangle[]>();
  const windowsRound = ({ parent, pinned }: ControlNode): Rectangle[] => {
    if (!parent) return [];
    const { scrolling, placed, input } = parent;
    if (!scrolling || !input.scrolls || pinned) return windowsRound(parent);
    return getOrAdd(known, parent, () => [
      ...windowsRound(parent),
      rectangleToCanvas(placed.frame, scrolling.window),
    ]);
  };

  const stops = nodes.flatMap((node): Stop[] => {
    const parts = node.usable ? describe(node) : [];
    const { frame, box: whole } = node.placed;
    const windows = windowsRound(node);
    // Nothing could bring a control into view that has been put off the canvas.
    if (!overlaps(windows[0] ?? whole, extent)) return [];
    const own = parts.flatMap((description, part) => {
      const { focus, role, entry, canvasBox } = description;
      const arrows = focus && !canvasBox && arrowsOf(node, parts, part);
      // Where Tab stops once in a group, the arrows stop on each member, unless the group has a use for them.
      const isStop = arrows && (focus === 'tab' || (arrows === 'none' && role !== 'group' && !entry));
      const keeps = arrows === 'x' || arrows === 'y' ? arrows : undefined;
      return isStop ? [{ node, part, windows, keeps, box: partBox(frame, description) ?? whole }] : [];
    });
    // A field that has buttons in its box, as a colour has its swatch, ends where they begin.
    const [first, second] = own;
    if (second && first.box === whole && second.box.x > whole.x)
      first.box = { ...whole, w: second.box.x - whole.x };
    // Thumbs move, so they share out the control's box, in such a way that the other arrows go through them.
    const sliding = own.filter(({ keeps }) => keeps);
    sliding.forEach((stop, index) => {
      const [start, size] = stop.keeps === 'x' ? (['y', 'h'] as const) : (['x', 'w'] as const);
      const share = whole[size] / sliding.length;
      stop.box = { ...whole, [start]: whole[start] + index * share, [size]: share };
    });
    return own;
  });

  // Up and Down are the only way past an upright slider that has no other control beside it.
  const isAlone = (stop: Stop): boolean => {
    const others = stops.filter(({ node }) => node !== stop.node);
    return WAYS.every((way) => way.y || nearest(others, stop, way) === undefined);
  };
  return stops.map((stop) =>
    stop.keeps === 'y' && describe(stop.node)[stop.part].role === 'slider' && isAlone(stop)
      ? { ...stop, keeps: 'x' }
      : stop,
  );
}
