import { isEmpty, NOWHERE, type Rectangle, sameRectangle } from '../../support/geometry.js';
import type { AccessibleTree } from '../accessibility/accessible-tree.js';
import {
  boxOf,
  clippedBy,
  follows,
  holdsContent,
  pageScrolls,
  placeBeside,
  scrolls,
  windowBox,
  wrappersOf,
} from './page-survey.js';

/** The page, in the coordinates of the panels: CSS pixels from the corner of the anchor. @internal */
export interface PageLayout {
  /** The sketch's canvas. Without one, it is the element that the panels fill, or else the window. */
  readonly anchor: Rectangle;
  readonly hasCanvas: boolean;
  /** The window, as it is when the page is scrolled no further than is needed to show the anchor. */
  readonly screen: Rectangle;
  /** What is in sight now. */
  readonly room: Rectangle;
  /** Whether the user can scroll to what lies beyond the screen. */
  readonly scrollsAcross: boolean;
  readonly scrollsDown: boolean;
}

// One pixel wide, so that its box says how it is scaled.
const SHEET_STYLE =
  'all:initial;display:block;visibility:inherit;position:absolute;left:0;top:0;width:1px;height:1px;z-index:1000;pointer-events:none';
// Important, as pages often have rules for every canvas.
const CANVAS_STYLE = 'all:initial;visibility:inherit;position:absolute;touch-action:none;'.replaceAll(
  ';',
  '!important;',
);
const SPACER_STYLE = 'all:initial;display:block;visibility:inherit;flex:none;grid-column:1/-1';

function setStyle({ style }: HTMLElement, name: string, value: string): void {
  if (style.getPropertyValue(name) !== value) style.setProperty(name, value, 'important');
}

function makeSpacer(): HTMLElement {
  const spacer = document.createElement('div');
  spacer.style.cssText = SPACER_STYLE;
  return spacer;
}

/** The elements of a sketch's panels: one that follows the sketch's canvas and holds the rest, and any spacers. @internal */
export class PanelSheet {
  page: PageLayout = {
    anchor: NOWHERE,
    hasCanvas: false,
    screen: NOWHERE,
    room: NOWHERE,
    scrollsAcross: false,
    scrollsDown: false,
  };

  readonly #element = document.createElement('div');
  readonly #canvas: HTMLCanvasElement;
  readonly #accessibility: AccessibleTree;
  readonly #findCanvas: () => HTMLCanvasElement | undefined;
  readonly #observer: ResizeObserver;
  readonly #life = new AbortController();
  /** What takes up room for the panels in each element that they fill. */
  readonly #spacers = new Map<HTMLElement, HTMLElement>();
  /** What keeps the page's content clear of panels below the canvas. */
  readonly #pusher = makeSpacer();
  /** The element that every panel fills, if there is one. */
  #home?: HTMLElement;
  #sketchCanvas?: HTMLCanvasElement;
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
    this.#element.dataset.sketchgui = id;
    this.#element.style.cssText = SHEET_STYLE;
    canvas.style.cssText = `${CANVAS_STYLE}display:none!important`;
    canvas.setAttribute('aria-hidden', 'true');
    // The accessible elements lie outside the sheet's one pixel, but must not make the page scroll.
    Object.assign(accessibility.element.style, { overflow: 'visible', contain: 'size layout style' });
    this.#element.append(canvas, accessibility.element);
    for (const type of ['scroll', 'resize', 'fullscreenchange'])
      window.addEventListener(type, onPageEvent, { capture: true, passive: true, signal: this.#life.signal });
    // Moving panels may resize what is observed, which is not allowed from inside the observer.
    this.#observer = new ResizeObserver(() => requestAnimationFrame(onPageEvent));
    this.#observer.observe(document.documentElement);
  }

  /** Says which elements the panels fill, and whether any stand by the canvas. Returns whether that is news. */
  useParents(parents: readonly HTMLElement[], othersToo: boolean): boolean {
    const home = parents.length === 1 && !othersToo ? parents[0] : undefined;
    let changed = home !== this.#home;
    this.#home = home;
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

  /** Moves to its anchor and measures the page. Returns whether more has changed than how far it is scrolled. */
  follow(): boolean {
    if (!document.body) return false;
    for (const [parent, spacer] of this.#spacers) if (spacer.parentNode !== parent) parent.append(spacer);
    const home = this.#home && this.#spacers.get(this.#home);
    const found = home ? undefined : this.#findCanvas();
    const canvas = found?.isConnected && getComputedStyle(found).display !== 'none' ? found : undefined;
    const anchor = home ?? canvas;
    const above = anchor ? wrappersOf(anchor) : [];
    const fixed =
      !anchor || [anchor, ...above].some((element) => getComputedStyle(element).position === 'fixed');
    this.#sketchCanvas = canvas;
    this.#attach(home, canvas);

    const view = windowBox();
    const box = anchor ? boxOf(anchor) : view;
    // In an element that scrolls, it must scroll and be clipped too. Anywhere else, pop-ups are better off unclipped.
    const scrolled = above.some(scrolls);
    if (home) setStyle(home, 'position', scrolled ? 'relative' : 'static');
    const hidden =
      canvas &&
      (isEmpty(clippedBy(above, box)) ||
        getComputedStyle(above[0] ?? document.body).visibility !== 'visible');
    setStyle(this.#element, 'visibility', hidden && !this.#spacers.size ? 'hidden' : 'inherit');
    setStyle(this.#element, 'position', fixed && !home ? 'fixed' : 'absolute');
    this.#moveTo(box);

    const { offsetParent } = this.#element;
    const clippers = offsetParent ? [offsetParent, ...wrappersOf(offsetParent)] : [];
    const sight = clippedBy(
      clippers.filter((element) => element !== document.body),
      view,
    );
    const movesWithPage = !fixed && !scrolled;
    const top = movesWithPage ? -scrollY : Math.min(0, box.y);
    // A canvas far down a long page is seen with the page scrolled to it.
    const screenTop = box.y - top + Math.min(box.h, view.h / 2) <= view.h ? top : box.y - 8;
    this.page = {
      anchor: this.#toScene(box),
      hasCanvas: !!canvas,
      screen: this.#toScene(
        offsetParent?.closest('dialog') ? sight : { ...view, x: fixed ? 0 : -scrollX, y: screenTop },
      ),
      room: this.#toScene(sight),
      scrollsAcross: movesWithPage && pageScrolls('overflowX'),
      scrollsDown: movesWithPage && pageScrolls('overflowY'),
    };
    const boxes = [...this.#spacers].flatMap(([parent, spacer]) =>
      [parent, spacer].map((element) => this.#toScene(boxOf(element))),
    );
    const signature = JSON.stringify([{ ...this.page, room: 0 }, boxes]);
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

  /** Whether a box would hide some of the page's own content. */
  covers(area: Rectangle): boolean {
    const { x, y } = boxOf(this.#element);
    const ignored = [this.#element, this.#sketchCanvas ?? this.#element];
    return holdsContent({ ...area, x: area.x + x, y: area.y + y }, ignored);
  }

  /** Pushes what follows the canvas down below a box, or lets it come back. It gives up if that moves the canvas. */
  pushAside(area?: Rectangle): void {
    const pusher = this.#pusher;
    const canvas = this.#sketchCanvas;
    if (!area || !canvas) return pusher.remove();
    const place = (): Rectangle => {
      const box = boxOf(canvas);
      return { ...box, x: box.x + scrollX, y: box.y + scrollY };
    };
    const before = place();
    if (!pusher.isConnected && !this.covers(area)) return;
    setStyle(pusher, 'height', `${area.y + area.h - this.page.anchor.h}px`);
    if (pusher.nextSibling !== this.#element) this.#element.before(pusher);
    if (!sameRectangle(before, place())) pusher.remove();
  }

  /** Puts the canvas where a block of the scene's device pixels belongs. Only `parts` of it take the pointer. */
  showBlock(block: Rectangle, parts: readonly Rectangle[], density: number): void {
    const outline = ({ x, y, w, h }: Rectangle): string =>
      `M${(x - block.x) / density} ${(y - block.y) / density}h${w / density}v${h / density}h${-w / density}z`;
    const styles = {
      display: isEmpty(block) ? 'none' : 'block',
      left: `${block.x / density}px`,
      top: `${block.y / density}px`,
      width: `${block.w / density}px`,
      height: `${block.h / density}px`,
      'clip-path': parts.length > 1 ? `path("${parts.map(outline).join('')}")` : 'none',
    };
    for (const [name, value] of Object.entries(styles)) setStyle(this.#canvas, name, value);
  }

  remove(): void {
    this.#life.abort();
    this.#observer.disconnect();
    for (const element of [this.#element, this.#pusher, ...this.#spacers.values()]) element.remove();
  }

  /** Stands right after the canvas where it can, so that it has that place in the Tab order and hides with it. */
  #attach(home?: HTMLElement, canvas?: HTMLCanvasElement): void {
    const element = this.#element;
    const previous = canvas && placeBeside(canvas);
    const parent = home ?? previous?.parentNode ?? document.body;
    const isAfter = !previous || follows(element, previous);
    // Moving it would drop the pointer that it holds, so a canvas made afresh in the same parent is left behind it.
    if (element.parentNode === parent && (isAfter || this.#canvas.matches(':active, :hover'))) return;
    this.#pusher.remove();
    this.#accessibility.keepFocus(() => (previous ? previous.after(element) : parent.append(element)));
  }

  /** Measuring the error and undoing it works whichever ancestor the sheet is positioned from. */
  #moveTo(goal: Rectangle): void {
    const now = boxOf(this.#element);
    if (!now.w || Math.hypot(goal.x - now.x, goal.y - now.y) < 0.05) return;
    const { left, top } = this.#offset;
    this.#offset = { left: left + (goal.x - now.x) / now.w, top: top + (goal.y - now.y) / now.h };
    for (const [name, value] of Object.entries(this.#offset)) setStyle(this.#element, name, `${value}px`);
  }

  #toScene({ x, y, w, h }: Rectangle): Rectangle {
    const sheet = boxOf(this.#element);
    const scale = +sheet.w.toFixed(3) || 1;
    const whole = (length: number): number => Math.round(length / scale) + 0;
    return { x: whole(x - sheet.x), y: whole(y - sheet.y), w: whole(w), h: whole(h) };
  }
}
