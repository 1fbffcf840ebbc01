import type { ControlOwner } from '../../core/control/tools.js';
import type { Caller, Item } from '../../immediate/item.js';
import type { PanelState } from '../../immediate/panel-state.js';
import { Panels, type RowExplorer, type RowStore } from '../../immediate/panels.js';
import { isOwed, type News } from '../../immediate/values/news.js';
import { Docks, type Wish } from '../../panel/docks.js';
import type { PanelPresenter } from '../../panel/page/panel-presenter.js';
import {
  awaitsGlobalSketch,
  hasSketchCanvas,
  hasStandInCanvas,
  Sketch,
  type SketchEvent,
} from '../../platform/p5/sketch.js';
import { FRAME_PATIENCE } from '../../platform/surface/presenter.js';
import { getOrAdd } from '../../support/lists.js';
import { warn } from '../../support/warnings.js';
import { Gaps } from './gaps.js';

/** After this many watches, rows that have been called only once are taken to be dead. */
const WATCHES_BEFORE_GIVING_UP = 10;

/** A function that fills a panel. */
interface Contents {
  fill: () => void;
  /** Whether it threw when it was last called. */
  failed?: boolean;
}

/**
 * The panels that `createPanel` has made for one sketch. Nobody calls `gui.draw()` for them, so this decides when
 * their frames begin and end, and when to call their contents. @internal
 */
export class SketchPanels extends Panels {
  readonly wishes = new Map<string, Wish>();
  /** Hears that the sketch has been removed. */
  onSketchRemoved?: () => void;

  readonly #view: PanelPresenter;
  readonly #docks: Docks;
  readonly #gaps = new Gaps();
  readonly #contents = new Map<string, Contents>();
  /** Whether rows may be called from outside the contents now. */
  #inFrame = false;
  #filling = false;
  #filledFromDraw?: boolean;
  #filledAt = -Infinity;
  /** Whether a row of the contents has news that no call has fetched. */
  #hasNews = false;
  #newsQueued = false;
  /** Whether the art was drawn before the latest change of a value. */
  #artIsStale = false;
  /** Whether a panel was made while the sketch had no canvas of its own. */
  #early = false;
  /** Without a sketch: how many frames there have been, and how many watches since the first. */
  #frames = 0;
  #watches = 0;
  /** The frame that the last watch found unfinished, with `draw()` not running. */
  #stalledFrame?: number;

  constructor(
    gui: ControlOwner,
    store: RowStore,
    explorer: RowExplorer,
    view: PanelPresenter,
    sketch?: Sketch,
  ) {
    super(gui, store, explorer);
    this.#view = view;
    this.#docks = new Docks(view.sheet);
    this.#early = sketch ? !sketch.isSetUp && hasStandInCanvas(sketch) : awaitsGlobalSketch();
    if (sketch) this.#follow(sketch);
  }

  /** The sketch. One in global mode may start after its panel was made. */
  get sketch(): Sketch | undefined {
    const late = !this.#view.sketch && this.#early && Sketch.global();
    if (late) this.#follow(late);
    return this.#view.sketch;
  }

  setContents(title: string, fill: () => void): void {
    const known = this.#contents.get(title);
    this.#contents.set(title, Object.assign(known ?? {}, { fill }));
    if (known) return;
    // Called from draw(), it has missed its turn in this frame.
    if (this.#inFrame && !this.#filling) this.#fill([title]);
    else {
      this.#hasNews = true;
      this.#view.nextFrame(() => this.#hasNews && this.#fillBetweenFrames());
    }
  }

  override admits({ panel }: PanelState): boolean {
    const { sketch } = this;
    if (!this.#view.isOpen) return false;
    if (this.#filling || this.#inFrame) return true;
    if (sketch ?? this.#early) {
      warn(
        `panel "${panel.title}": rows work only in draw(). To fill it from ${sketch?.isSetUp ? 'anywhere else' : 'setup()'}, give it a function: createPanel("${panel.title}", (ui) => { … }).`,
        `rows of ${panel.id}`,
        '',
      );
      return false;
    }
    // Without a sketch, the calls that are made in one go are a frame.
    queueMicrotask(() => this.#endSketchFrame());
    return (this.#inFrame = true);
  }

  override announce(item: Item): void {
    if (item.caller === 'draw') return super.announce(item);
    this.#hasNews = true;
    if (this.#newsQueued) return;
    this.#newsQueued = true;
    const deliver = (): void => {
      this.#newsQueued = false;
      if (this.#hasNews) this.#fillBetweenFrames();
    };
    if (this.sketch?.isLooping && this.#view.expectsFrame)
      this.gui.scene.environment.after(FRAME_PATIENCE, deliver);
    else queueMicrotask(deliver);
  }

  override onHandOver({ caller, exchange }: Item, { changed, final }: News): void {
    // Sketches that have not said who they are may share this row, each with a value of its own.
    if (!this.sketch && hasSketchCanvas()) exchange.withholdHint();
    if (caller === 'draw') return;
    // The end of an edit is news only if the sketch has asked for it.
    this.#artIsStale ||= !!(changed || final);
    // The code that it sets off may change what an earlier row shows.
    this.#hasNews = true;
  }

  override handsOver(state: PanelState, what: 'changed' | 'committed'): boolean {
    // Without a sketch, whatever is asked in one go is a frame.
    if (!this.sketch && !this.#filling) queueMicrotask(() => state.forgetHandOvers('draw'));
    return super.handsOver(state, what);
  }

  /** While no frames run, the sketch's variables may still change, and the rows must show them. */
  watch(): void {
    this.#noticeBrokenFrame();
    const framesGoOn = this.sketch?.isLooping ?? true;
    if (!this.#inFrame) this.#endDrawCalls((state) => this.#gaps.isAbandoned(state, framesGoOn));
    if (this.gui.scene.environment.now() - this.#filledAt > 2 * FRAME_PATIENCE) this.#fillBetweenFrames();
    if (this.sketch || this.#frames !== 1 || ++this.#watches !== WATCHES_BEFORE_GIVING_UP) return;
    warn(
      'The rows of a panel were called only once, so they could never change a value. Call them in every frame, or give them in a function: createPanel(title, (ui) => { … }).',
    );
    this.#endDrawCalls(() => true);
  }

  stop(): void {
    this.#view.sketch?.listeners.delete(this.#onSketchEvent);
    this.#contents.clear();
  }

  protected override callRowsNow(): unknown {
    this.#fillBetweenFrames();
    return this.news.list.length ? super.callRowsNow() : undefined;
  }

  /** The contents may call `redraw()`, and p5 1 then runs `draw()` inside them. */
  override get caller(): Caller {
    return this.#filling && this.sketch?.isDrawing === this.#filledFromDraw ? 'contents' : 'draw';
  }

  protected override arrange(): void {
    const wishes = new Map<PanelState, Wish>();
    for (const [title, state] of this.states) {
      const wish = getOrAdd(this.wishes, title, (): Wish => ({ dock: 'auto', foldsItself: true }));
      state.panel.vacant = !state.items.length || this.#contents.get(title)?.failed === true;
      if (!state.panel.node.removed) wishes.set(state, wish);
    }
    const { sheet } = this.#view;
    const parents = [...wishes.values()].map(({ parent }) => parent);
    if (
      sheet.useParents([...new Set(parents.flatMap((parent) => parent ?? []))], parents.includes(undefined))
    )
      this.#view.align();
    this.#docks.arrange(wishes);
  }

  protected override get signature(): string {
    return `${super.signature} ${this.#view.pageVersion}`;
  }

  protected override endFrame(): void {
    // The scene's frames also end between the sketch's, when the rows of draw() must stay.
  }

  #follow(sketch: Sketch): void {
    this.#view.sketch = sketch;
    this.#inFrame = sketch.isInFrame;
    sketch.listeners.add(this.#onSketchEvent);
  }

  #endDrawCalls(applies: (state: PanelState) => boolean): void {
    const reshaped = [...this.states.values()].filter((state) => applies(state) && state.endFrame('draw'));
    if (reshaped.length) this.reshape();
  }

  #rewindDrawCalls(): void {
    for (const state of this.states.values()) state.rewind('draw');
  }

  /** When `draw()` throws, its frame never ends. A loop then stops for good, but a stopped sketch can be redrawn. */
  #noticeBrokenFrame(): void {
    const { sketch } = this;
    const before = this.#stalledFrame;
    this.#stalledFrame = this.#inFrame && sketch && !sketch.isDrawing ? sketch.frame : undefined;
    if (before === undefined || before !== this.#stalledFrame) return;
    if (sketch?.isLooping) this.#rewindDrawCalls();
    this.#endSketchFrame(true);
  }

  /** Calls contents, all of them unless some are named. */
  #fill(titles: readonly string[] = []): void {
    if (this.#filling || !this.#contents.size) return;
    this.#filling = true;
    this.#filledAt = this.gui.scene.environment.now();
    this.#hasNews &&= titles.length > 0;
    this.#filledFromDraw = this.sketch?.isDrawing;
    let brokeOrMended = false;
    for (const [title, contents] of this.#contents) {
      const before = !!contents.failed;
      if (titles.length && !titles.includes(title)) continue;
      // An error in answer to a click does not come again, and is no reason to take the panel away.
      if (!this.#attempt(title, contents) && !before) this.#attempt(title, contents);
      brokeOrMended ||= before !== contents.failed;
    }
    this.#filling = false;
    const reshaped = [...this.states].filter(
      ([title, state]) =>
        (!titles.length || titles.includes(title)) &&
        !this.#contents.get(title)?.failed &&
        state.endFrame('contents'),
    );
    if (reshaped.length || brokeOrMended) this.reshape();
  }

  #attempt(title: string, contents: Contents): boolean {
    try {
      contents.fill();
      this.runCallbacks();
      contents.failed = false;
    } catch (error) {
      if (!contents.failed) this.gui.scene.environment.reportError(error);
      contents.failed = true;
      this.stateOf(title).rewind('contents');
    }
    return !contents.failed;
  }

  #fillBetweenFrames(): void {
    const { sketch } = this;
    const view = this.#view;
    if (this.#filling || !this.#contents.size || !(sketch ? sketch.isSetUp : !this.#early)) return;
    this.#noticeLateCanvas();
    this.isBetweenFrames = true;
    this.#fill();
    if (this.#hasNews) this.#fill();
    this.isBetweenFrames = false;
    view.advance();
    if (this.#artIsStale) view.nextFrame(() => this.#artIsStale && this.#redraw());
  }

  #redraw(): void {
    this.#artIsStale = false;
    this.sketch?.redraw();
  }

  #endSketchFrame(isLast = this.sketch?.isLooping === false): void {
    // The art has been drawn without whatever these do.
    if (this.runCallbacks()) this.#view.redraw();
    this.#inFrame = this.#artIsStale = false;
    this.#frames++;
    this.#noticeLateCanvas();
    const kept = this.#gaps.endFrame([...this.states.values()]);
    this.#endDrawCalls((state) => isLast || !kept.includes(state));
    this.#view.endFrame();
  }

  #noticeLateCanvas(): void {
    const { sketch } = this;
    if (!this.#early || !sketch) return;
    this.#early = false;
    if (!hasStandInCanvas(sketch))
      warn(
        'createPanel() came before createCanvas(). The panel has found the canvas, but make it after that, in setup().',
      );
  }

  readonly #onSketchEvent = (event: SketchEvent): void => {
    if (event === 'remove') this.onSketchRemoved?.();
    else if (event === 'frameStart') {
      if (this.#inFrame) this.#rewindDrawCalls();
      this.#fill();
      // What a later row has loaded, as from a link, must reach the earlier ones before the art is drawn.
      if (this.news.list.some((news) => news.byCode && isOwed(news))) this.#fill();
      this.#inFrame = true;
    } else if (event === 'frameEnd') this.#endSketchFrame();
  };
}
