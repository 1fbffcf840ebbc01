import { grow, intersection, overlaps, type Rectangle, sizeOf, union } from '../support/geometry.js';
import { mostOf } from '../support/lists.js';
import { clamp } from '../support/numbers.js';
import { heightOf, MARGIN, placeInColumn, type Plan, planFor } from './column.js';
import { freePart } from './free-part.js';
import type { PanelContainer } from './page/panel-container.js';
import type { Panel } from './panel.js';

/** Where a panel stands: outside the sketch's canvas, over it, or wherever there is room. */
export type Dock = 'auto' | 'right' | 'left' | 'bottom' | 'over';
type Side = Exclude<Dock, 'auto'>;
type Outside = Exclude<Side, 'over'>;

/** @internal */
export const DOCKS: readonly Dock[] = ['auto', 'right', 'left', 'bottom', 'over'];

/** A panel does not dock in a space smaller than this. They are fixed, so that a panel does not change sides as its rows come and go. */
const LEAST_WIDTH = 180;
const LEAST_HEIGHT = 120;
/** Below the canvas, a panel is as wide as the canvas, up to this. */
const MOST_WIDTH_BELOW = 420;

/** Where a panel has asked to stand. @internal */
export interface DockRequest {
  readonly dock: Dock;
  readonly parent?: HTMLElement;
  /** Whether folding it is still up to us. It is not once the sketch or the user has had a say. */
  foldsItself: boolean;
  /** How we last left it. */
  folded?: boolean;
  /** Where it stands, and the page that this was chosen for. */
  side?: Side;
  chosenFor?: string;
}

/** What to say of a dock that the page has no room for. */
const NO_ROOM = {
  left: 'has no room left of the canvas, so the panel stands elsewhere. Centre the canvas, or give it a left margin.',
  right:
    'has no room right of the canvas, so the panel stands elsewhere. Make the canvas narrower, or leave the dock out.',
  bottom:
    'has no room below the canvas, so the panel stands elsewhere. Make the canvas shorter, or leave the dock out.',
};

/** Chooses a place in the page for each of a sketch's panels. @internal */
export class Docks {
  readonly #container: PanelContainer;
  /** The column that each place was last given. It is kept while a pointer is held, so that no control moves under it. */
  readonly #columns = new Map<Side | HTMLElement, Rectangle>();
  #isHeld = false;

  constructor(container: PanelContainer) {
    this.#container = container;
  }

  arrange(requests: ReadonlyMap<Panel, DockRequest>): void {
    this.#isHeld = [...requests.keys()].some(({ control }) => control.tools.scene.pointers.isHeld);
    if (this.#isHeld) return this.#placeAll(requests);
    this.#columns.clear();
    this.#container.rearrange(() => this.#placeAll(requests));
  }

  #placeAll(requests: ReadonlyMap<Panel, DockRequest>): void {
    const groups = new Map<Side | HTMLElement, Panel[]>();
    for (const [panel, request] of requests) {
      if (!panel.control.isVisible) continue;
      const place = request.parent ?? this.#sideFor(panel, request);
      groups.set(place, [...(groups.get(place) ?? []), panel]);
      panel.control.movable = place === 'over' || !(request.parent || this.#container.page.hasCanvas);
    }
    for (const { parent } of requests.values())
      if (parent && !groups.has(parent)) this.#container.fill(parent, 0, 0);
    for (const [place, panels] of groups) {
      if (typeof place === 'string') this.#dock(place, panels, requests);
      else this.#fill(place, panels);
    }
  }

  /** The room outside the canvas on each side, inside the window. */
  get #rooms(): Record<Outside, number> {
    const { anchor, screen } = this.#container.page;
    return {
      right: screen.x + screen.w - anchor.w - 2 * MARGIN,
      left: -screen.x - 2 * MARGIN,
      bottom: screen.y + screen.h - anchor.h - 2 * MARGIN,
    };
  }

  #sideFor(panel: Panel, request: DockRequest): Side {
    if (this.#isHeld) return request.side ?? 'over';
    const { control } = panel;
    const { anchor, screen, hasCanvas } = this.#container.page;
    const page = `${screen.x} ${screen.w} ${anchor.w} ${anchor.h} ${hasCanvas} ${this.#container.contentVersion}`;
    // A phone's keyboard makes the window shorter, which must not move the field that is being typed in.
    const isInUse = control.tools.scene.focus.node?.isWithin(control.node) && request.chosenFor === page;
    const side = request.side && isInUse ? request.side : this.#choose(panel, request.dock);
    if (side !== request.side && request.side) panel.dockedAt = { x: control.x, y: control.y };
    request.chosenFor = page;
    return (request.side = side);
  }

  #choose(panel: Panel, dock: Dock): Side {
    const { fixedWidth = LEAST_WIDTH } = panel;
    const { anchor, screen, hasCanvas, scrollsAcross, scrollsDown } = this.#container.page;
    if (!hasCanvas || dock === 'over') return dock === 'auto' ? 'over' : dock;
    const { left, right, bottom } = this.#rooms;
    const fits = { left: left >= fixedWidth, right: right >= fixedWidth, bottom: bottom >= LEAST_HEIGHT };
    const plans = [planFor(panel, screen.w - 2 * MARGIN)];
    const isFree = (side: Outside): boolean => {
      const column = this.#freeArea(side, this.#outside(side, plans), LEAST_HEIGHT);
      this.#container.stopPushing();
      return !!column;
    };
    // A page can be scrolled to the right and down, but never further left.
    const canScrollTo = { left: false, right: scrollsAcross, bottom: scrollsDown };
    if (dock !== 'auto' && (fits[dock] || canScrollTo[dock]) && isFree(dock)) return dock;

    const beside = { ...this.#outside('right', plans), y: 0, h: anchor.h };
    const order: Outside[] =
      fits.right && this.#container.contentIn(beside).length ? ['bottom', 'right'] : ['right', 'bottom'];
    const side = order.find((candidate) => fits[candidate] && isFree(candidate)) ?? 'over';
    // A window that is too narrow for a panel on either side is no mistake of the sketch's, if there is room below.
    if (dock !== 'auto' && (side === 'over' || fits.right))
      panel.checks.reject('createPanel dock', [dock], NO_ROOM[dock]);
    return side;
  }

  /**
   * The part of a column that hides nothing of the page, if there is one. Below the canvas, it first tries to push the
   * page's content down by `height`.
   */
  #freeArea(side: Side, column: Rectangle, height: number): Rectangle | undefined {
    const content = this.#container.contentIn(column);
    const panels = this.#container.page.earlierPanels.filter((panel) => overlaps(panel, column));
    const all = [...panels, ...content];
    const positioned = [...panels, ...content.filter(({ isPositioned }) => isPositioned)];
    // Text that runs over a canvas would leave no room anywhere.
    if (side === 'over') return freePart(column, positioned, LEAST_HEIGHT);
    // At the side, the first gap that will do is the one nearest the canvas.
    if (side !== 'bottom') return freePart(column, all, LEAST_HEIGHT, LEAST_HEIGHT);
    const part = all.length > positioned.length && freePart(column, positioned, LEAST_HEIGHT);
    // A page that cannot make room for all of a panel may still do so for one that scrolls.
    for (const wanted of height > LEAST_HEIGHT ? [height, LEAST_HEIGHT] : [height]) {
      if (!part) break;
      const h = Math.min(part.h, wanted);
      if (this.#container.pushAside({ ...part, h: h + MARGIN })) return { ...part, h };
    }
    return freePart(column, all, LEAST_HEIGHT);
  }

  #columnFor(side: Side, plans: readonly Plan[]): Rectangle {
    const whole =
      this.#container.page.hasCanvas && side !== 'over'
        ? this.#outside(side, plans)
        : this.#inside(side, plans);
    return this.#isHeld ? whole : (this.#freeArea(side, whole, heightOf(plans)) ?? whole);
  }

  #dock(side: Side, panels: readonly Panel[], requests: ReadonlyMap<Panel, DockRequest>): void {
    const { anchor, screen, room, hasCanvas } = this.#container.page;
    for (const panel of panels) this.#foldIfInTheWay(panel, requests.get(panel) as DockRequest);
    const plans = panels.map((panel) => planFor(panel, screen.w - 2 * MARGIN));
    const column = this.#columns.get(side) ?? this.#columnFor(side, plans);
    this.#columns.set(side, column);
    placeInColumn(
      plans,
      column,
      union(room, intersection(anchor, screen)),
      side === 'right' && hasCanvas ? 'left' : 'right',
    );
  }

  #outside(side: Outside, plans: readonly Plan[]): Rectangle {
    const { anchor, screen, scrollsDown } = this.#container.page;
    const room = this.#rooms[side];
    const wanted = mostOf(plans, ({ w }) => w);
    const screenHeight = screen.h - 2 * MARGIN;
    if (side === 'bottom') {
      const natural = plans.every(({ panel }) => panel.fixedWidth)
        ? wanted
        : Math.max(wanted, Math.min(anchor.w, MOST_WIDTH_BELOW));
      // It keeps no further from the window's edges than the canvas does, so that the two line up.
      const seen = intersection({ ...anchor, y: screen.y }, screen);
      const w = Math.min(natural, Math.max(seen.w, screen.w - 2 * MARGIN));
      const x = w <= seen.w ? seen.x : clamp(0, screen.x, screen.x + screen.w - MARGIN - w);
      return { x, y: anchor.h + MARGIN, w, h: room >= LEAST_HEIGHT ? room : screenHeight };
    }
    const w =
      room >= LEAST_WIDTH && !plans.some(({ panel }) => panel.fixedWidth) ? Math.min(wanted, room) : wanted;
    const y = Math.max(0, screen.y + MARGIN);
    // A page that must be scrolled to show the canvas may as well be scrolled to show the panel.
    const h = Math.max(
      screen.y + screenHeight + MARGIN - y,
      scrollsDown ? Math.min(anchor.h - y, screenHeight) : 0,
    );
    return this.#betweenSketches({ x: side === 'right' ? anchor.w + MARGIN : -MARGIN - w, y, w, h });
  }

  /** Cuts a side column to start under the panels of earlier sketches, and to end where the next sketch begins. */
  #betweenSketches(column: Rectangle): Rectangle {
    const { anchor, earlierPanels, laterCanvases } = this.#container.page;
    const above = earlierPanels.filter(({ x, w }) => x < column.x + column.w && x + w > column.x);
    const below = laterCanvases.filter(({ x, y, w }) => y >= anchor.h && x < anchor.w && x + w > 0);
    const top = Math.max(column.y, ...above.map(({ y, h }) => y + h + MARGIN));
    const bottom = Math.min(column.y + column.h, ...below.map(({ y }) => y - MARGIN));
    return { ...column, y: top, h: Math.max(bottom - top, Math.min(column.h, LEAST_HEIGHT)) };
  }

  /** A corner of what shows of the canvas, or of the window if there is no canvas. */
  #inside(side: Side, plans: readonly Plan[]): Rectangle {
    const { anchor, screen } = this.#container.page;
    const inner = grow(screen, -MARGIN);
    const w = mostOf(plans, (plan) => plan.w);
    const x = side === 'left' ? inner.x : clamp(anchor.w - MARGIN - w, inner.x, inner.x + inner.w - w);
    const y = Math.max(inner.y, side === 'bottom' ? inner.y + inner.h - heightOf(plans) : MARGIN);
    return { x, y, w, h: inner.y + inner.h - y };
  }

  /** A panel that had to go over the canvas starts folded if it would hide more than half, and opens when it leaves. */
  #foldIfInTheWay(panel: Panel, request: DockRequest): void {
    const { control } = panel;
    const { anchor, screen, hasCanvas } = this.#container.page;
    const { focus, pointers } = control.tools.scene;
    request.foldsItself &&= control.collapsed === !!request.folded && !panel.arrangement;
    if (!request.foldsItself || request.dock === 'over' || focus.node || pointers.busy) return;
    control.collapsed = false;
    if (hasCanvas && request.side === 'over') {
      const plans = [planFor(panel, screen.w - 2 * MARGIN)];
      const column = this.#inside('over', plans);
      const seen = intersection(anchor, screen);
      control.collapsed =
        2 * sizeOf(intersection(seen, { ...column, h: Math.min(column.h, heightOf(plans)) })) > sizeOf(seen);
    }
    request.folded = control.collapsed;
  }

  #fill(parent: HTMLElement, panels: readonly Panel[]): void {
    const plans = panels.map((panel) => planFor(panel, Infinity));
    const column =
      this.#columns.get(parent) ??
      this.#container.fill(
        parent,
        mostOf(plans, ({ w }) => w),
        heightOf(plans),
      );
    this.#columns.set(parent, column);
    placeInColumn(plans, column, column, 'left');
  }
}
