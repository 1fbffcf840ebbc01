import { type ControlTools, type CvsControl, type KeyInput, toolsOf } from '../../index.js';
import { type Edit, replaceRange } from '../text/document.js';
import type { Screen } from '../view/screen.js';
import { type FindActions, FindBar } from './find-bar.js';
import { Search } from './search.js';

/** A selection longer than this is not taken as the query. */
const LONGEST_SEED = 100;

/** What a finder asks of its editor. */
export interface FinderHost {
  readonly editor: CvsControl;
  select(anchor: number, head: number): void;
  /** Makes an edit for the user. */
  edit(edit: Edit, event?: Event): void;
  offerKey(input: KeyInput, isInField: boolean): boolean;
}

/** Opens and closes the find bar, and moves the selection from match to match. */
export class Finder implements FindActions {
  readonly #tools: ControlTools;
  readonly #screen: Screen;
  readonly #host: FinderHost;
  readonly #search: Search;
  #bar?: FindBar;
  /** How the last replacing of all went. It shows until the selection or the query changes. */
  #outcome?: { words: string; selection: object };

  constructor(tools: ControlTools, screen: Screen, host: FinderHost) {
    this.#tools = tools;
    this.#screen = screen;
    this.#host = host;
    this.#search = new Search(tools, screen.document, () => screen.touch());
  }

  get isOpen(): boolean {
    return !!this.#bar;
  }

  /** Without a query, it takes the selected text, or else the last query. */
  open(query?: string): void {
    const search = this.#search;
    const screen = this.#screen;
    const { document } = screen;
    const selected = document.text.sliceString(
      document.from,
      Math.min(document.to, document.from + LONGEST_SEED + 1),
    );
    const isSeed = selected.length <= LONGEST_SEED && /^.+$/.test(selected) && !search.isMatchSelected;
    search.query = query ?? (isSeed ? selected : search.query);
    this.#bar ??= new FindBar(this.#tools.gui, search, this).parent(this.#host.editor);
    screen.matchesIn = (from, to) => search.matchesIn(from - search.query.length, to + search.query.length);
    this.follow();
    this.#bar.focusQuery(search.query);
    if (query) this.refine();
    screen.touch();
  }

  close(): void {
    const screen = this.#screen;
    if (this.#bar && toolsOf(this.#bar).holdsFocus) this.#tools.focus();
    this.#bar?.remove();
    this.#bar = screen.matchesIn = undefined;
    screen.inset = 0;
    screen.touch();
  }

  /** Selects the next match or the one before. With no query yet, it asks for one. */
  step(forward: boolean): void {
    const { from, to } = this.#screen.document;
    if (this.#search.query) this.#goTo(forward ? to : from, forward);
    else this.open();
  }

  /** Keeps the bar's place, colours and count up with the editor. */
  follow(): void {
    const bar = this.#bar;
    const screen = this.#screen;
    const { editor } = this.#host;
    if (!bar) return;
    screen.fit();
    bar.fit(editor, screen.settings.readOnly);
    bar.scheme(
      screen.isDark === this.#tools.colors.dark ? editor.scheme() : screen.isDark ? 'dark' : 'blue',
      true,
    );
    bar.corners(editor.corners().map((radius) => Math.max(0, radius - 2)));
    bar.showStatus(
      this.#outcome?.selection === screen.document.selection ? this.#outcome.words : this.#search.status,
    );
    screen.inset = bar.h + 1;
  }

  offer(input: KeyInput, isInField: boolean): boolean {
    return this.#host.offerKey(input, isInField);
  }

  refine(): void {
    this.#goTo(this.#screen.document.from, true);
  }

  #goTo(position: number, forward: boolean): void {
    const match = this.#search.nearest(position, forward);
    this.#outcome = undefined;
    if (match) this.#host.select(match.from, match.to);
    this.#screen.touch();
  }

  /** The first press only finds a match, so that the user sees what is replaced. */
  replace(event?: Event): void {
    const { from, to } = this.#screen.document;
    if (this.#search.isMatchSelected)
      this.#host.edit(replaceRange(from, to, this.#search.replacement), event);
    this.refine();
  }

  replaceAll(event?: Event): void {
    this.#search.replaceAll((result, count) => {
      if (typeof result !== 'string') this.#host.edit(result, event);
      const words = typeof result === 'string' ? result : `${count} replaced`;
      this.#outcome = { words, selection: this.#screen.document.selection };
    });
    this.#screen.touch();
  }
}
