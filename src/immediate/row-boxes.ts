// Joins rows to the pure layout: makes a box for each row, and puts the controls where their boxes have gone.
import { toolsOf } from '../core/control/tools.js';
import { SCROLLBAR_ROOM } from '../core/tree/node.js';
import { type Box, ContainerBox, type Flow, type Leaf, LeafBox, type Wishes } from '../layout/boxes.js';
import { getOrAdd, mostOf } from '../support/lists.js';
import { clamp } from '../support/numbers.js';
import { CvsUiBox, CvsUiList } from './controls/box.js';
import { CvsUiNote } from './controls/row-text.js';
import type { Host } from './host.js';
import { controlSize, heightInRows, placeControl, rowHeightIn } from './row-size.js';
import type { Row } from './row.js';

/** A list that is given no height shows this many lines. The half line says that there are more. @internal */
export const LINES_ON_SHOW = 6.5;
/** A list is at least this many text sizes wide. */
const LIST_WIDTH = 12;

/** A row's control as it was last measured. Measuring text is slow, so that is kept until its look changes. */
interface Measure {
  readonly lookVersion: number;
  readonly styleVersion: number;
  readonly rowHeight: number;
  readonly size: Leaf;
}
const measures = new WeakMap<Row, Measure>();

/** How a row shares its box between its name and its control. */
interface Frame {
  readonly control: Leaf;
  /** The room that its name takes at the left or above. One of them is 0. */
  readonly nameW: number;
  readonly nameH: number;
  /** The margins of its plate, if it has one: beside words, and beside a control. */
  readonly textInset: number;
  readonly inset: number;
  /** The margin at each side. */
  readonly left: number;
  readonly right: number;
}

/** The boxes for one layout of some rows. @internal */
export class RowBoxes {
  readonly #host: Host;
  readonly #rowHeight: number;
  /** The rows on show in each container. Those in none are under `undefined`. */
  readonly #children = new Map<Row | undefined, Row[]>();
  readonly #boxes = new Map<Row, Box>();
  readonly #frames = new Map<Row, Frame>();
  /** How each control was measured, and the height that it asked for at the width that it got. */
  readonly #measured = new Map<Row, Measure>();
  readonly #heights = new Map<Row, number>();

  constructor(host: Host, rows: readonly Row[]) {
    this.#host = host;
    this.#rowHeight = rowHeightIn(toolsOf(host.control), !!host.art);
    for (const row of rows) {
      if (row.isUnfolded && row.heightFor?.(Infinity) !== 0)
        getOrAdd(this.#children, row.place.container, () => []).push(row);
      else if (row.place.container ?? host.art) row.setVisible(false);
    }
  }

  /** The rows that stand in no container. */
  get outermost(): readonly Row[] {
    return this.#children.get(undefined) ?? [];
  }

  /** Whether a control has come to need another size, as by new text, or a font or a picture that has arrived. */
  get isOutOfDate(): boolean {
    for (const [row, before] of this.#measured) {
      if (row.node.lookVersion === before.lookVersion || row.node.removed) continue;
      const { size } = this.#measure(row);
      if (size.w !== before.size.w || size.heightAt(row.node.w) !== this.#heights.get(row)) return true;
    }
    return false;
  }

  /**
   * The box of a row, with those of all that it holds.
   *
   * @param nameW The room for its name, if it shares that with its neighbours. With 0, the host shows the name.
   */
  boxOf(row: Row, nameW = this.#nameWidth(row), wishes = row.wishes): Box {
    return getOrAdd(this.#boxes, row, () => {
      const { flow, control } = row;
      if (flow && !(control instanceof CvsUiList))
        return this.containerOf(this.#children.get(row) ?? [], flow, wishes, row);
      return new LeafBox(wishes, withName(this.#frameOf(row, nameW)));
    });
  }

  /** A box that holds some rows. Unless they stand side by side, their names share one width, so that their controls line up. */
  containerOf(rows: readonly Row[], flow: Flow, wishes: Wishes, container?: Row): ContainerBox {
    const inFlow = rows.filter(({ wishes: { spot } }) => !spot || spot.kind === 'cell');
    const shared =
      flow.direction === 'row' ? 0 : mostOf(inFlow, (row) => (isTall(row) ? 0 : this.#nameWidth(row)));
    // A line is as wide as its list, and its first control takes the spare room, unless the sketch has said who does.
    const isLine = container?.place.container?.control instanceof CvsUiList;
    const filler =
      isLine &&
      !inFlow.some((row) => row.wishes.grow) &&
      inFlow.find((row) => row.wishes.width === undefined);
    const boxes = rows.map((row) => {
      const own = this.#nameWidth(row);
      const nameW = own && !isTall(row) && inFlow.includes(row) ? Math.max(own, shared) : own;
      return this.boxOf(row, nameW, row === filler ? { ...row.wishes, grow: 1 } : row.wishes);
    });
    return new ContainerBox(wishes, flow, boxes);
  }

  /** Puts a row where its box has been laid out, and all that it holds too. */
  place(row: Row, scale = 1): void {
    const box = this.boxOf(row);
    const { control, node, wishes } = row;
    const isPinned = !!row.place.container && !!wishes.spot && wishes.spot.kind !== 'cell';
    for (const part of [node, row.labelView?.node]) if (part) part.pinned = isPinned;
    row.setVisible(true);
    if (box instanceof ContainerBox && control instanceof CvsUiBox) {
      node.place({ x: box.x, y: box.y, w: box.w, h: box.h, scale });
      control.holdContent(box.content);
      for (const child of this.#children.get(row) ?? []) this.place(child);
      return;
    }
    const { control: size, nameW, nameH, textInset, inset, left, right } = this.#frames.get(row) as Frame;
    const room = { w: Math.max(0, box.w - left - right), h: Math.max(0, box.h - 2 * inset) };
    // In a box that is too small, the name gives way to the control, but keeps up to half.
    const beside = Math.min(nameW, Math.floor(Math.max(room.w / 2, room.w - size.w)));
    const above = Math.min(nameH, Math.floor(room.h / 2));
    const w = room.w - beside;
    // A slider is no use any taller, so in a tall cell it keeps to the middle.
    const isLevelTrack = node.kind.dragsSideways && !node.hooks.onNativeInput && !node.turn;
    const h = Math.min(
      room.h - above,
      isLevelTrack && wishes.height === undefined ? 2 * size.heightAt(w) : Infinity,
    );
    const top = inset + above + Math.floor((room.h - above - h) / 2);
    const corner = { x: box.x + (left + beside) * scale, y: box.y + top * scale };
    placeControl(row, { ...corner, w, h, scale });
    const wordsW = above ? box.w - 2 * textInset : beside - this.#nameGap;
    const words = { x: textInset, y: inset, w: Math.max(0, wordsW), h: above || room.h };
    // Without a plate it is only as large as its words. It keeps one pixel, or screen readers would lose a hidden name.
    const nameSize = inset ? box : { w: Math.max(1, words.w), h: words.h };
    row.labelView?.place({ x: box.x, y: box.y, w: nameSize.w, h: nameSize.h, scale }, words, inset > 0);
    if (control instanceof CvsUiList) this.#placeLines(row, control);
    else this.#heights.set(row, size.heightAt(node.w));
  }

  /** Measures a list's lines. They are all as tall as its first. */
  measureLines(row: Row, list: CvsUiList, width = list.w - 2 * list.padding - SCROLLBAR_ROOM): void {
    const lines = this.#children.get(row) ?? [];
    const { styleVersion } = row.tools.scene;
    list.widest = Math.max(
      list.widest,
      mostOf(lines, (line) => this.boxOf(line).width),
    );
    if (!lines.length || (lines[0].lineNumber !== 0 && list.measuredFor === styleVersion)) return;
    const first = this.boxOf(lines[0]);
    list.lines.lineHeight = first.heightAt(width > 0 ? width : first.width) || this.#rowHeight;
    list.measuredFor = styleVersion;
  }

  #placeLines(row: Row, list: CvsUiList): void {
    this.measureLines(row, list);
    list.holdContent(list);
    const { area, pitch, lineHeight } = list.lines;
    for (const line of this.#children.get(row) ?? []) {
      const y = list.padding + (line.lineNumber ?? 0) * pitch;
      this.boxOf(line).layOut({ x: list.padding, y, w: area.viewport.w, h: lineHeight });
      this.place(line);
    }
    area.onScroll();
  }

  #listSize(row: Row, list: CvsUiList): Leaf {
    this.measureLines(row, list);
    const { count, pitch, gap } = list.lines;
    const heightOf = (lines: number): number => clamp(count, 1, lines) * pitch - gap + 2 * list.padding;
    const { size } = row.node.font;
    const w = Math.max(LIST_WIDTH * size, list.widest + 2 * list.padding + SCROLLBAR_ROOM);
    return {
      w,
      heightAt: () => heightOf(LINES_ON_SHOW),
      least: { w: 6 * size, h: heightOf(1.5) },
      scrolls: true,
    };
  }

  #measure(row: Row): Measure {
    const { lookVersion } = row.node;
    const { styleVersion } = row.tools.scene;
    const rowHeight = this.#rowHeight;
    let measure = measures.get(row);
    if (
      measure?.lookVersion !== lookVersion ||
      measure.styleVersion !== styleVersion ||
      measure.rowHeight !== rowHeight
    )
      measures.set(
        row,
        (measure = { lookVersion, styleVersion, rowHeight, size: controlSize(row, rowHeight) }),
      );
    this.#measured.set(row, measure);
    return measure;
  }

  #frameOf(row: Row, nameW: number): Frame {
    const { control, node, labelView } = row;
    const size = control instanceof CvsUiList ? this.#listSize(row, control) : this.#measure(row).size;
    const isAbove = nameW > 0 && isTall(row);
    const isText = control instanceof CvsUiNote;
    const hasPlate = !!labelView && (nameW > 0 || isText) && this.#standsOnArt(row);
    const textInset = hasPlate ? Math.round(node.font.size / 2) : 0;
    const inset = hasPlate ? Math.ceil(node.font.size / 5) : 0;
    const frame = {
      control: isAbove ? { ...size, w: Math.max(size.w, nameW) } : size,
      nameW: isAbove ? 0 : nameW,
      nameH: isAbove ? Math.ceil(1.4 * node.font.lineHeight) : 0,
      textInset,
      inset,
      left: isAbove ? inset : textInset,
      right: isText ? textInset : inset,
    };
    this.#frames.set(row, frame);
    return frame;
  }

  /** Whether a row has nothing but the art behind it, and the sketch has not asked for just that. */
  #standsOnArt({ place: { container } }: Row): boolean {
    return container ? container.background === undefined && this.#standsOnArt(container) : !!this.#host.art;
  }

  #nameWidth(row: Row): number {
    const name = row.shownLabel;
    return name ? Math.ceil(row.node.font.width(name)) + this.#nameGap : 0;
  }

  get #nameGap(): number {
    return Math.round(0.7 * toolsOf(this.#host.control).font.size);
  }
}

/** A tall control has its name above it. */
const isTall = (row: Row): boolean => heightInRows(row) >= 2;

/** The size of a control with its name and its plate. */
function withName({ control, nameW, nameH, inset, left, right }: Frame): Leaf {
  const beside = nameW + left + right;
  // A plate's margin comes out of an ordinary row's height, so that rows with and without one are equally tall.
  const above = nameH && nameH + 2 * inset;
  return {
    w: control.w + beside,
    heightAt: (width) => control.heightAt(Math.max(1, width - beside)) + above,
    least: { w: control.least.w + beside, h: control.least.h + above },
    scrolls: control.scrolls,
  };
}
