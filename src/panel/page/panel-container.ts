import type { AccessibleTree } from '../../platform/accessibility/accessible-tree.js';
import {
  boxOf,
  clippedBy,
  follows,
  zIndexAbove,
  pageScrolls,
  scrollerOf,
  placeBeside,
  scrolls,
  windowBox,
  wrappersOf,
} from '../../platform/surface/page-survey.js';
import {
  distanceBetween,
  isEmpty,
  NOWHERE,
  outlineOf,
  overlaps,
  type Point,
  type Rectangle,
} from '../../support/geometry.js';
import { makeSpacer, ContentSpacer } from './content-spacer.js';
import { ContentWatch } from './content-watch.js';
import { findNeighbours, isNeighbour, setNeighbour } from './neighbours.js';
import { type Content, contentAround } from './page-content.js';

/** The page, in the coordinates of the panels: CSS pixels from the corner of the anchor. @internal */
export interface PageLayout {
  /** The sketch's canvas. Without one, it is the element that the panels fill, or else the window. */
  readonly anchor: Rectangle;
  readonly hasCanvas: boolean;
  /** The window, with the page scrolled just far enough to show the anchor. A scrolling box limits its height. */
  readonly screen: Rectangle;
  /** The area that the user can see now. */
  readonly room: Rectangle;
  /** Whether the user can scroll to what lies beyond the screen. */
  readonly scrollsAcross: boolean;
  readonly scrollsDown: boolean;
  /** The panels of the sketches that come before this one on the page. */
  readonly earlierPanels: readonly Rectangle[];
  /** The canvases of the sketches with panels that come after it. */
  readonly laterCanvases: readonly Rectangle[];
}

// One pixel wide, so that its box says how it is scaled.
const CONTAINER_STYLE =
  'all:initial;display:block;visibility:inherit;position:absolute;left:0;top:0;width:1px;height:1px;pointer-events:none';
// Important, as pages often have rules for every canvas.
const CANVAS_STYLE = 'all:initial;visibility:inherit;position:absolute;touch-action:none;'.replaceAll(
  ';',
  '!important;',
);
/** The z-index of panels that have no canvas to be stacked with, and of any while a pop-up is open. */
const DEFAULT_Z_INDEX = 1000;
const POPUP_Z_INDEX = 2 ** 31 - 1;
/** The gap above a canvas that the user has scrolled to. */
const SCROLL_GAP = 8;

function setStyle({ style }: HTMLElement, name: string, value: string): void {
  if (style.getPropertyValue(name) !== value) style.setProperty(name, value, 'important');
}

/** The elements of a sketch's panels: one that follows the sketch's canvas and holds the rest, and any spacers. @internal */
export class PanelContainer {
  page: PageLayout = {
    anchor: NOWHERE,
    hasCanvas: false,
    screen: NOWHERE,
    room: NOWHERE,
    scrollsAcross: false,
    scrollsDown: false,
    earlierPanels: [],
    laterCanvases: [],
  };

  /** Set if the canvas is in a scrolling box. Panels are cut off above and below this area, as the canvas is. */
  visibleStrip?: Rectangle;
  /** Counts the changes to the page's own content in places where panels stand, or might. */
  contentVersion = 0;

  readonly #element = document.createElement('div');
  readonly #canvas: HTMLCanvasElement;
  readonly #accessibility: AccessibleTree;
  readonly #findCanvas: () => HTMLCanvasElement | undefined;
  readonly #onPageEvent: () => void;
  readonly #observer: ResizeObserver;
  readonly #listening = new AbortController();
  /** For each parent element that panels fill, the spacer that takes up room for them there. */
  readonly #spacers = new Map<HTMLElement, HTMLElement>();
  /** Keeps the page's content clear of panels below the canvas. */
  readonly #contentSpacer = new ContentSpacer();
  readonly #contentWatch: ContentWatch;
  /** The areas given to `contentIn` since the panels were last arranged. A change in one arranges them again. */
  #watchedAreas: Rectangle[] = [];
  /** The page's content, as it is without our spacer. It is kept only while panels are arranged. */
  #content?: Content[];
  /** The element that every panel fills, if there is one. */
  #soleParent?: HTMLElement;
  #sketchCanvas?: HTMLCanvasElement;
  /** The same canvas, if it is on show and no panel has a parent. The panels then count as a neighbour of others. */
  #sharedCanvas?: HTMLCanvasElement;
  #panelBoxes: readonly Rectangle[] = [];
  #scroller?: Element;
  /** Whether the page must be scrolled to show the canvas. */
  #needsScrollToCanvas = false;
  #zIndex = DEFAULT_Z_INDEX;
  #hasPopup = false;
  /** Where in the window it was when it was last pressed. */
  #pressedAt?: Point;
  #offset = { left: 0, top: 0 };
  #signature = '';

  constructor(
    id: string,
    canvas: HTMLCanvasElement,
    accessibility: AccessibleTree,
    findCanvas: () => HTMLCanvasElement | undefined,
    onPageEvent: () => void,
  ) {
    this.#canvas = canvas;
    this.#accessibility = accessibility;
    this.#findCanvas = findCanvas;
    this.#onPageEvent = onPageEvent;
    this.#element.dataset.sketchgui = id;
    this.#element.style.cssText = CONTAINER_STYLE;
    canvas.style.cssText = `${CANVAS_STYLE}display:none!important`;
    canvas.setAttribute('aria-hidden', 'true');
    // The accessible elements lie outside the container's one pixel, but must not make the page scroll.
    Object.assign(accessibility.element.style, {
      overflow: 'visible',
      contain: 'size layout style',
      touchAction: 'none',
    });
    this.#element.append(canvas, accessibility.element);
    for (const type of ['scroll', 'resize', 'fullscreenchange'])
      window.addEventListener(type, onPageEvent, {
        capture: true,
        passive: true,
        signal: this.#listening.signal,
      });
    // Moving panels may resize what is observed, which is not allowed from inside the observer.
    this.#observer = new ResizeObserver(() => requestAnimationFrame(onPageEvent));
    this.#observer.observe(document.documentElement);
    this.#contentWatch = new ContentWatch(
      () => this.#describeContent(),
      () => {
        if (this.#contentSpacer.keepAfter(findCanvas)) this.contentVersion++;
      },
      this.#listening.signal,
    );
  }

  /** Notes its place in the window, for `hold`. */
  notePress(): void {
    this.#pressedAt = boxOf(this.#element);
  }

  /** Stays where it was pressed, whatever the page does. */
  hold(): void {
    if (this.#pressedAt) this.#moveTo(this.#pressedAt);
  }

  /** Checks whether the page's own content has changed, which `follow` then reports. */
  checkContent(): void {
    if (this.#contentWatch.hasChanged()) this.contentVersion++;
  }

  /** Says which elements the panels fill, and whether any stand by the canvas. Returns whether that has changed. */
  useParents(parents: readonly HTMLElement[], othersToo: boolean): boolean {
    const soleParent = parents.length === 1 && !othersToo ? parents[0] : undefined;
    let changed = soleParent !== this.#soleParent;
    this.#soleParent = soleParent;
    for (const [parent, spacer] of this.#spacers) {
      if (parents.includes(parent)) continue;
      spacer.remove();
      this.#observer.unobserve(parent);
      changed = this.#spacers.delete(parent);
    }
    for (const parent of parents.filter((candidate) => !this.#spacers.has(candidate))) {
      const spacer = makeSpacer();
      spacer.style.minWidth = spacer.style.maxWidth = '100%';
      this.#spacers.set(parent, spacer);
      this.#observer.observe(parent);
      changed = true;
    }
    return changed;
  }

  /** Moves to its anchor and measures the page. Returns whether anything has changed, apart from scrolling. */
  follow(): boolean {
    if (!document.body) return false;
    for (const [parent, spacer] of this.#spacers) if (spacer.parentNode !== parent) parent.append(spacer);
    const soleParent = this.#soleParent && this.#spacers.get(this.#soleParent);
    const found = soleParent ? undefined : this.#findCanvas();
    const canvas = found?.isConnected && getComputedStyle(found).display !== 'none' ? found : undefined;
    const anchor = soleParent ?? canvas;
    const above = anchor ? wrappersOf(anchor) : [];
    const fixed =
      !anchor || [anchor, ...above].some((element) => getComputedStyle(element).position === 'fixed');
    this.#sketchCanvas = canvas;
    this.#attach(soleParent, canvas);

    const view = windowBox();
    const box = anchor ? boxOf(anchor) : view;
    // 'relative' makes the panels scroll and clip with their parent. Where nothing scrolls, it would only cut off pop-ups.
    const scrolled = above.some(scrolls);
    if (soleParent) setStyle(soleParent, 'position', scrolled ? 'relative' : 'static');
    const scroller = (this.#scroller = canvas && scrollerOf(canvas));
    const scrollerBox = scroller && boxOf(scroller);
    // A panel below a canvas is still visible when the canvas has been scrolled out of its scroller.
    const shown =
      scroller && scrollerBox && !isEmpty(box)
        ? clippedBy(wrappersOf(scroller), scrollerBox)
        : clippedBy(above, box);
    const hidden =
      canvas && (isEmpty(shown) || getComputedStyle(above[0] ?? document.body).visibility !== 'visible');
    setStyle(this.#element, 'visibility', hidden && !this.#spacers.size ? 'hidden' : 'inherit');
    setStyle(this.#element, 'position', fixed && !soleParent ? 'fixed' : 'absolute');
    const hasNoParents = !this.#spacers.size;
    this.#zIndex = soleParent ? 1 : canvas && hasNoParents ? zIndexAbove(canvas) : DEFAULT_Z_INDEX;
    this.#updateZIndex();
    this.#moveTo(box);
    this.#sharedCanvas = hasNoParents && !hidden ? canvas : undefined;
    this.notePanels(this.#panelBoxes);
    const { earlierPanels = [], laterCanvases = [] } = canvas ? findNeighbours(canvas) : {};
    this.visibleStrip = scroller && hasNoParents ? this.#toScene(shown) : undefined;

    const { offsetParent } = this.#element;
    const clippers = offsetParent ? [offsetParent, ...wrappersOf(offsetParent)] : [];
    const visibleArea = clippedBy(
      clippers.filter((element) => element !== document.body),
      view,
    );
    const movesWithPage = !fixed && !scrolled;
    const top =
      scroller && scrollerBox
        ? scrollerBox.y - scroller.scrollTop
        : movesWithPage
          ? -scrollY
          : Math.min(0, box.y);
    const height = Math.min(view.h, scrollerBox?.h ?? view.h);
    // A canvas far down a long page is seen with the page scrolled to it.
    this.#needsScrollToCanvas = box.y - top + Math.min(box.h, height / 2) > height;
    const screenTop = this.#needsScrollToCanvas ? box.y - SCROLL_GAP : top;
    this.page = {
      anchor: this.#toScene(box),
      hasCanvas: !!canvas,
      screen: this.#toScene(
        offsetParent?.closest('dialog')
          ? visibleArea
          : { ...view, x: fixed ? 0 : -scrollX, y: screenTop, h: height },
      ),
      room: this.#toScene(visibleArea),
      scrollsAcross: movesWithPage && pageScrolls('overflowX'),
      scrollsDown: movesWithPage && pageScrolls('overflowY'),
      earlierPanels: earlierPanels.map((panel) => this.#toScene(panel)),
      laterCanvases: laterCanvases.map((later) => this.#toScene(later)),
    };
    const boxes = [...this.#spacers].flatMap(([parent, spacer]) =>
      [parent, spacer].map((element) => this.#toScene(boxOf(element))),
    );
    const signature = JSON.stringify([{ ...this.page, room: 0 }, boxes, this.contentVersion]);
    return this.#signature !== (this.#signature = signature);
  }

  /** Takes up room in an element, and returns the box that panels may fill. It is less high if the element is. */
  fill(parent: HTMLElement, width: number, height: number): Rectangle {
    const spacer = this.#spacers.get(parent) as HTMLElement;
    setStyle(spacer, 'width', `${width}px`);
    setStyle(spacer, 'height', `${height}px`);
    const box = this.#toScene(boxOf(spacer));
    const outer = this.#toScene(boxOf(parent));
    const { paddingBottom, borderBottomWidth } = getComputedStyle(parent);
    const left =
      outer.y +
      outer.h -
      parseFloat(paddingBottom) -
      parseFloat(borderBottomWidth) -
      box.y -
      parent.scrollTop;
    const h = left >= height - 1 || left < Math.min(height, 60) ? height : Math.floor(left);
    setStyle(spacer, 'height', `${h}px`);
    return { ...box, h };
  }

  /** Lets `arrange` place the panels on the page as it is without them, and then watches the areas it asked about. */
  rearrange(arrange: () => void): void {
    this.#watchedAreas = [];
    this.#contentSpacer.whileRemoved(this.#sketchCanvas, arrange);
    this.#contentWatch.accept();
  }

  /** The page's own content in an area. */
  contentIn(area: Rectangle): Content[] {
    this.#watchedAreas.push(area);
    return (this.#content ??= this.#measureContent()).filter((content) => overlaps(content, area));
  }

  /** Pushes what follows the canvas down below an area. Returns false if it cannot do so and leave the canvas in place. */
  pushAside(area: Rectangle): boolean {
    const canvas = this.#sketchCanvas;
    const isClear = (): boolean => !this.#measureContent().some((content) => overlaps(content, area));
    return !canvas || this.#contentSpacer.push(canvas, area.y + area.h - this.page.anchor.h, isClear);
  }

  /** Lets what was pushed aside come back. */
  stopPushing(): void {
    this.#contentSpacer.remove();
  }

  /** Tells other sketches where the panels are. */
  notePanels(panels: readonly Rectangle[]): void {
    const canvas = this.#sharedCanvas;
    this.#panelBoxes = panels;
    setNeighbour(this.#element, canvas && { canvas, panels, onChange: this.#onPageEvent });
  }

  /** An open pop-up must show whole, even where the canvas lies under something. */
  raiseForPopup(hasPopup: boolean): void {
    this.#hasPopup = hasPopup;
    this.#updateZIndex();
  }

  /** Puts the canvas where a block of the scene's device pixels belongs. Only `parts` of it take the pointer. */
  showBlock(block: Rectangle, parts: readonly Rectangle[], density: number): void {
    const inCanvas = ({ x, y, w, h }: Rectangle): Rectangle => ({
      x: (x - block.x) / density,
      y: (y - block.y) / density,
      w: w / density,
      h: h / density,
    });
    const styles = {
      display: isEmpty(block) ? 'none' : 'block',
      left: `${block.x / density}px`,
      top: `${block.y / density}px`,
      width: `${block.w / density}px`,
      height: `${block.h / density}px`,
      'clip-path': parts.length > 1 ? `path("${parts.map(inCanvas).map(outlineOf).join('')}")` : 'none',
    };
    for (const [name, value] of Object.entries(styles)) setStyle(this.#canvas, name, value);
  }

  remove(): void {
    this.#listening.abort();
    this.#observer.disconnect();
    setNeighbour(this.#element);
    for (const part of [this.#element, this.#contentSpacer, ...this.#spacers.values()]) part.remove();
  }

  #updateZIndex(): void {
    setStyle(this.#element, 'z-index', `${this.#hasPopup ? POPUP_Z_INDEX : this.#zIndex}`);
  }

  /** Fixed content, such as a menu bar, is measured from `screen`, so that scrolling does not change the result. */
  #measureContent(): Content[] {
    const canvas = this.#sketchCanvas;
    if (!canvas) return [];
    const { anchor, screen } = this.page;
    const container = boxOf(this.#element);
    const scale = container.w || 1;
    const origin = boxOf(canvas);
    const pinnedTop = (this.#scroller ? boxOf(this.#scroller).y : 0) - screen.y * scale;
    const pinnedOrigin = { x: -screen.x * scale, y: pinnedTop };
    const holdsPanels = (element: Element): boolean => element === this.#element || isNeighbour(element);
    return contentAround(canvas, holdsPanels, this.#scroller).flatMap((content) => {
      const { x, y } = content.isPinned ? pinnedOrigin : origin;
      const placed = { ...content, ...this.#toScene(content, { ...container, x, y }) };
      // The user scrolls such a canvas clear of a fixed bar, and the panel with it.
      return content.isPinned && this.#needsScrollToCanvas && overlaps(placed, anchor) ? [] : placed;
    });
  }

  #describeContent(): string {
    this.#content = undefined;
    if (!this.#watchedAreas.length) return '';
    return this.#measureContent()
      .map((content) => {
        const areas = this.#watchedAreas.flatMap((area, index) => (overlaps(area, content) ? index : []));
        return areas.length ? `${content.y} ${content.h} ${areas.join()};` : '';
      })
      .join('');
  }

  /** Stands right after the canvas where it can, so that it has that place in the Tab order and hides with it. */
  #attach(soleParent?: HTMLElement, canvas?: HTMLCanvasElement): void {
    const element = this.#element;
    const previous = canvas && placeBeside(canvas);
    const parent = soleParent ?? previous?.parentNode ?? document.body;
    const isAfter = !previous || follows(element, previous);
    // Moving it would drop the pointer that it holds, so a canvas made afresh in the same parent is left behind it.
    if (element.parentNode === parent && (isAfter || this.#canvas.matches(':active, :hover'))) return;
    this.#accessibility.keepFocus(() => (previous ? previous.after(element) : parent.append(element)));
  }

  /** Measures how far off it is, and moves by that. This works whichever ancestor it is positioned from. */
  #moveTo(goal: Point): void {
    const now = boxOf(this.#element);
    if (!now.w || distanceBetween(goal, now) < 0.05) return;
    const { left, top } = this.#offset;
    this.#offset = { left: left + (goal.x - now.x) / now.w, top: top + (goal.y - now.y) / now.h };
    for (const [name, value] of Object.entries(this.#offset)) setStyle(this.#element, name, `${value}px`);
  }

  #toScene({ x, y, w, h }: Rectangle, container: Rectangle = boxOf(this.#element)): Rectangle {
    const scale = +container.w.toFixed(3) || 1;
    const whole = (length: number): number => Math.round(length / scale) + 0;
    return { x: whole(x - container.x), y: whole(y - container.y), w: whole(w), h: whole(h) };
  }
}
