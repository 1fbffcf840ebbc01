import type { ControlTools } from '../core/control/tools.js';
import { describe } from '../core/input/focus.js';
import type { Gesture } from '../core/input/input.js';
import { Floating } from '../core/overlay/floating.js';
import type { Painter } from '../core/paint/painter.js';
import type { Hooks } from '../core/tree/hooks.js';
import type { ControlNode } from '../core/tree/node.js';
import {
  contains,
  grow,
  keptInside,
  type Point,
  type Rectangle,
  rectangleToCanvas,
  toLocal,
} from '../support/geometry.js';
import { COARSE_TARGET } from '../support/input.js';
import { clamp } from '../support/numbers.js';
import { familyNamed } from '../text/text-style.js';

const HANDLE_RADIUS = 10;
const GAP = 6;
const NO_PASTE = 'Paste from your keyboard';

/** What a {@link TouchSelection} needs of a text. Points and boxes are in the control's own frame. */
export interface SelectableText {
  /** The two ends of the selection. */
  selection(): Readonly<Record<'anchor' | 'head', number>>;
  /** Selects. `head` may lie past the end. */
  select(anchor: number, head: number): void;
  /** The place in the text nearest to a point, twice, or with 2 clicks the ends of the word there. */
  rangeAt(point: Point, clicks: number): readonly [from: number, to: number, ...unknown[]];
  /** Where a caret at an index would be drawn, if that is on show. */
  caretAt(index: number): Rectangle | undefined;
}

type Command = 'Cut' | 'Copy' | 'Paste' | 'Select all' | typeof NO_PASTE;

/**
 * Lets a finger select text: a long press takes a word, handles move the two ends, and a menu cuts, copies and pastes.
 * The control's part 0 must have a native input. A {@link LineEditor} already has one of these.
 */
export class TouchSelection {
  readonly #tools: ControlTools;
  readonly #text: SelectableText;
  /** While it is on show: the handles of the start and the end, and the menu. */
  #nodes: ControlNode[] = [];
  #commands: Command[] = [];
  #mayNotPaste = false;

  /** Makes one for a control. */
  constructor(tools: ControlTools, text: SelectableText) {
    this.#tools = tools;
    this.#text = text;
    tools.node.input.onLongPress = (gesture) => this.#open(gesture);
  }

  #open(gesture: Gesture): boolean {
    const { node, scene } = this.#tools;
    if (gesture.part || !this.#tools.focus('pointer', 0)) return false;
    const [from, to] = this.#text.rangeAt(gesture, 2);
    this.#text.select(from, to);
    this.#close();
    this.#mayNotPaste = false;
    this.#nodes = [this.#handle(0), this.#handle(1), this.#menu()].map((hooks) => node.addPopup(hooks));
    // The menu is the system's in all but name, so it does not take on a large or a code font.
    this.#nodes[2].restyle({
      family: familyNamed('sans-serif'),
      textSize: 14,
      textStyle: 'normal',
      weight: undefined,
    });
    scene.tooltips.dismiss();
    scene.followers.add(this.#follow);
    scene.inputWatchers.add(this.#onInput);
    return true;
  }

  readonly #close = (): void => {
    const { scene } = this.#tools;
    scene.followers.delete(this.#follow);
    scene.inputWatchers.delete(this.#onInput);
    for (const node of this.#nodes.splice(0)) node.remove();
  };

  readonly #onInput = (taker?: ControlNode): void => {
    if (!this.#nodes.includes(taker as ControlNode)) this.#close();
  };

  get #ends(): number[] {
    const { anchor, head } = this.#text.selection();
    return [Math.min(anchor, head), Math.max(anchor, head)];
  }

  /** The caret at each end, on the canvas, unless it is scrolled out of sight. */
  get #carets(): (Rectangle | undefined)[] {
    const { frame, area } = this.#tools.node.placed;
    return this.#ends.map((index) => {
      const local = this.#text.caretAt(index);
      const caret = local && rectangleToCanvas(frame, local);
      return caret && contains(grow(area, 1), caret.x, caret.y + caret.h / 2) ? caret : undefined;
    });
  }

  readonly #follow = (): void => {
    const { node, scene } = this.#tools;
    if (scene.focus.node !== node) return this.#close();
    const floating = new Floating(node, scene.tree.room);
    const room = grow(floating.room, -4);
    const [from, to] = this.#ends;
    const carets = this.#carets.map((caret) => caret && floating.fromCanvas(caret));
    const size = COARSE_TARGET;
    carets.forEach((caret, end) => {
      const handle = this.#nodes[end];
      handle.setVisible(handle.input.pointers > 0 || (!!caret && from < to));
      if (caret)
        handle.place(
          floating.placeFor({
            x: Math.round(caret.x) - (end ? 0 : size),
            y: Math.round(caret.y + caret.h),
            w: size,
            h: size,
          }),
        );
    });

    const { type, readonly, 'aria-readonly': isLocked = readonly } = describe(node)[0]?.attributes ?? {};
    const mayCopy = from < to && type !== 'password';
    const commands = (
      this.#mayNotPaste
        ? [NO_PASTE]
        : [mayCopy && !isLocked && 'Cut', mayCopy && 'Copy', !isLocked && 'Paste', 'Select all']
    ).filter(Boolean) as Command[];
    const [start, end, menu] = this.#nodes;
    if (String(commands) !== String(this.#commands)) menu.invalidate();
    this.#commands = commands;
    const [first = carets[1] ?? floating.fromCanvas(node.placed.area), last = first] = carets;
    const w = Math.min(
      room.w,
      Math.ceil(commands.length * (menu.font.width(commands[commands.length - 1]) + 22)),
    );
    const above = first.y - size - 2 * GAP;
    const y = above >= room.y ? above : last.y + last.h + size;
    menu.setVisible(!start.input.pointers && !end.input.pointers);
    menu.place(
      floating.placeFor(
        keptInside({ x: Math.round((first.x + last.x - w) / 2), y: Math.round(y), w, h: size }, room),
      ),
    );
  };

  #handle(end: number): Hooks {
    /** The end that stays put, and the way from the finger to the middle of the caret that it carries. */
    let grip = { fixed: 0, x: 0, y: 0 };
    return {
      onPress: ({ canvas }) => {
        const { x, y, h } = this.#carets[end] ?? { ...canvas, h: 0 };
        grip = { fixed: this.#ends[1 - end], x: x - canvas.x, y: y + h / 2 - canvas.y };
      },
      onDrag: ({ canvas }) => {
        const point = toLocal(this.#tools.node.placed.frame, canvas.x + grip.x, canvas.y + grip.y);
        const [index] = this.#text.rangeAt(point, 1);
        if (index !== grip.fixed) this.#text.select(grip.fixed, index);
      },
      paint: (painter) => {
        const { accentStrong: fill, onAccent: edge } = painter.colors;
        const side = 2 * HANDLE_RADIUS;
        // Its one sharp corner points at the caret.
        const corners = [0, 1, 2, 3].map((corner) => (corner === 1 - end ? 0 : HANDLE_RADIUS));
        painter.box({ x: end ? 0 : painter.bounds.w - side, y: 0, w: side, h: side }, corners, {
          fill,
          edge,
        });
      },
    };
  }

  #menu(): Hooks {
    const cell = (index: number): Rectangle => {
      const { w, h } = this.#nodes[2];
      return { x: (index * w) / this.#commands.length, y: 0, w: w / this.#commands.length, h };
    };
    return {
      partAt: (x) => clamp(Math.floor(x / cell(0).w), 0, this.#commands.length - 1),
      // Browsers allow the clipboard only as a finger lifts.
      onRelease: ({ part, inside, cancelled }) => inside && !cancelled && this.#do(this.#commands[part]),
      onPartClick: (part) => this.#do(this.#commands[part]),
      describe: () =>
        this.#commands.map((text, index) => ({ role: 'button', text, standalone: true, box: cell(index) })),
      paint: (painter: Painter) => {
        const { colors, font, bounds } = painter;
        const { pointers, hoveredPart } = this.#nodes[2].input;
        painter.box(bounds, 10, { fill: colors.wellActive, edge: colors.edge });
        this.#commands.forEach((text, index) => {
          const box = cell(index);
          if (pointers && index === hoveredPart) painter.box(grow(box, -3), 7, { fill: colors.facePressed });
          if (index) painter.box({ x: box.x, y: 12, w: 1, h: box.h - 24 }, 0, { fill: colors.rule });
          painter.text(text, font, box.x + (box.w - font.width(text)) / 2, box.h / 2, colors.text);
        });
      },
    };
  }

  #do(command?: Command): void {
    if (command === 'Select all') return this.#text.select(0, Infinity);
    if (!command || command === NO_PASTE) return this.#close();
    void this.#tools.scene.view.useClipboard?.(command.toLowerCase() as 'paste').then((worked) => {
      this.#mayNotPaste = !worked && command === 'Paste';
      if (this.#mayNotPaste) this.#tools.changed();
      else this.#close();
    });
  }
}
