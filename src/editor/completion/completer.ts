// Offers to finish the word at the caret.
import type { ControlTools, Description, KeyInput } from '../../index.js';
import { wrap } from '../../support/numbers.js';
import { isCodeAt } from '../languages/highlighter.js';
import { type Edit, type EditorDocument, replaceRange } from '../text/document.js';
import { WORD_CHARACTERS } from '../text/words.js';
import type { Screen } from '../view/screen.js';
import { CompletionList, TEXT_INSET } from './completion-list.js';
import type { Completion, CompletionSource } from './completion-source.js';

/** The list opens by itself when typing has paused this long. */
const PAUSE = 100;
/** How far to each side the text's own words are gathered. */
const REACH = 50_000;
const LONGEST_WORD = 100;
const MOST_ITEMS = 100;

/** How well a word fits what is typed: lower is better, and −1 is not at all. */
function misfit(label: string, typed: string): number {
  if (label.startsWith(typed)) return 0;
  const at = label.toLowerCase().indexOf(typed.toLowerCase());
  return at === 0 ? 1 : at > 0 && typed.length > 2 ? 2 : -1;
}

export class Completer {
  /** `false` turns it off. */
  source: CompletionSource | false = [];

  readonly #tools: ControlTools;
  readonly #document: EditorDocument;
  readonly #screen: Screen;
  readonly #edit: (edit: Edit, event?: Event) => void;
  readonly #list: CompletionList;
  /** The word that the list is for. `words` are the text's own. */
  #asked?: { from: number; selection: object; isByKey: boolean; words: string[] };
  #cancelTimer?: () => void;
  #reportedFor?: unknown;

  constructor(tools: ControlTools, screen: Screen, edit: (edit: Edit, event?: Event) => void) {
    this.#tools = tools;
    this.#document = screen.document;
    this.#screen = screen;
    this.#edit = edit;
    this.#list = new CompletionList(
      tools,
      () => screen.view.typesetter.theme,
      (index, event) => this.#accept(index, event),
    );
  }

  get isOpen(): boolean {
    return this.#list.popup.isOpen;
  }

  /** What the editor's input says of the list. */
  get attributes(): Description['attributes'] {
    const { popup, id, active } = this.#list;
    return popup.isOpen
      ? {
          'aria-autocomplete': 'list',
          'aria-controls': id,
          'aria-activedescendant': active < 0 ? undefined : `${id}-${active}`,
        }
      : {};
  }

  /** The user has typed or deleted a character. */
  noteTyping(isDeletion: boolean): void {
    const { selection } = this.#document;
    this.#cancelTimer?.();
    if (this.#list.popup.isOpen) this.offer(this.#asked?.isByKey && this.#asked.from === this.#word().from);
    else if (!isDeletion)
      this.#cancelTimer = this.#tools.after(PAUSE, () => {
        if (this.#document.selection === selection) this.#tools.run(() => this.offer());
      });
  }

  /** @param isByKey Whether the user has asked. Only then is a row chosen for them, so Enter and Tab hold no surprise. */
  offer(isByKey = false): void {
    const { source } = this;
    this.#cancelTimer?.();
    const { selection, from: position, to } = this.#document;
    const { from, word, before } = this.#word();
    const { readOnly, language } = this.#screen.settings;
    if (!source || readOnly || position < to || this.#tools.focusedPart || /^\d/.test(word))
      return this.close();
    this.#screen.update();
    const isInCode = isCodeAt(this.#screen.view.tokens, position - 1);
    const isAfterDot = typeof source === 'function' && /[^\d.\s]\.$/.test(before);
    if (!isByKey && !(isInCode && (word.length > 1 || isAfterDot))) return this.close();

    const wantsWords = isByKey || (!language.isProse && !!word);
    const kept = this.#asked?.from === from && this.#asked.words.length ? this.#asked.words : undefined;
    const asked = (this.#asked = {
      from,
      selection,
      isByKey,
      words: wantsWords ? (kept ?? this.#wordsRound(from)) : [],
    });
    const show = (given: unknown): void => {
      if (this.#asked === asked && this.#document.selection === selection && !this.#tools.focusedPart)
        this.#show([...this.#read(given), ...asked.words.map((label) => ({ label }))], word, isByKey);
    };
    const fail = (error: unknown): void => {
      // It is asked again at every key, and would fill the console.
      if (this.#reportedFor !== source)
        this.#tools.run(() => {
          throw error;
        });
      this.#reportedFor = source;
      show([]);
    };
    let given: unknown = source;
    try {
      if (typeof source === 'function') given = source(word, { before, position });
    } catch (error) {
      return fail(error);
    }
    if (!(given instanceof Promise)) return show(given);
    show([]);
    given.then(show, fail);
  }

  close(): void {
    this.#asked = undefined;
    this.#cancelTimer?.();
    this.#list.popup.close();
  }

  /** Keeps the list at its word, and closes it once the caret has left that. */
  follow(): void {
    const { popup } = this.#list;
    if (!popup.isOpen) return;
    const caret =
      this.#asked?.selection === this.#document.selection && this.#screen.caretAt(this.#asked.from);
    if (caret) popup.anchor = { ...caret, x: caret.x - TEXT_INSET };
    else this.close();
  }

  /** Returns whether the list took the key. */
  takeKey({ key, shift, shortcut, event }: KeyInput): boolean {
    const list = this.#list;
    const { active, items } = list;
    if (!list.popup.isOpen || shift || shortcut) return false;
    if (key === 'Escape') this.close();
    else if (key === 'ArrowDown' || (key === 'ArrowUp' && active >= 0))
      list.activate(wrap(active + (key === 'ArrowUp' ? -1 : 1), items.length));
    else if ((key === 'Enter' || key === 'Tab') && active >= 0) this.#accept(active, event);
    else return false;
    this.#screen.touch();
    return true;
  }

  get #wordCharacters(): string {
    return `[${WORD_CHARACTERS}${this.#screen.settings.language.name === 'css' ? '-' : ''}]`;
  }

  #word(): { from: number; word: string; before: string } {
    const { text, to } = this.#document;
    const line = text.sliceString(Math.max(text.lineAt(to).from, to - 10 * LONGEST_WORD), to);
    const pattern = new RegExp(`(?<=(${this.#wordCharacters}*))`, 'uy');
    pattern.lastIndex = line.length;
    const word = pattern.exec(line)?.[1] ?? '';
    return { from: to - word.length, word, before: line.slice(0, line.length - word.length) };
  }

  /** The text's words, nearest first, but for the one that is being typed. */
  #wordsRound(from: number): string[] {
    const { text } = this.#document;
    const wordsIn = (start: number, end: number): string[] =>
      text.sliceString(start, end).match(new RegExp(`${this.#wordCharacters}+`, 'gu')) ?? [];
    // A word at the edge of the reach may have been cut.
    const before = wordsIn(Math.max(0, from - REACH), from).slice(+(from > REACH));
    const after = wordsIn(from, from + REACH).slice(
      +!!wordsIn(from, from + 1).length,
      from + REACH < text.length ? -1 : undefined,
    );
    return [...new Set([...before.reverse(), ...after])].filter(
      (word) => word.length > 2 && word.length <= LONGEST_WORD && !/^[\d-]/.test(word),
    );
  }

  #read(given: unknown): Completion[] {
    const items = (Array.isArray(given) ? (given as unknown[]) : [given ?? []].flat()).map(
      (item) => (typeof item === 'string' ? { label: item } : Object(item)) as Completion,
    );
    const usable = items.filter(({ label }) => typeof label === 'string');
    if (usable.length < items.length)
      this.#tools.checks.reject(
        'completions',
        [given],
        'needs a list of words, or of { label, detail }.',
        'list',
      );
    return usable;
  }

  #show(candidates: readonly Completion[], typed: string, isByKey: boolean): void {
    const ranks: Completion[][] = [[], [], []];
    const seen = new Set<string>();
    for (const { label, detail } of candidates) {
      if (label && !seen.has(label))
        ranks[misfit(label, typed)]?.push({ label, detail: String(detail ?? '').slice(0, LONGEST_WORD) });
      seen.add(label);
    }
    const items = ranks.flat().slice(0, MOST_ITEMS);
    const caret = this.#asked && this.#screen.caretAt(this.#asked.from);
    const { popup } = this.#list;
    // A word that is finished needs no list in the way of the arrow keys.
    if (!items.length || !caret || (!isByKey && seen.has(typed))) return popup.close();
    if (!popup.isOpen && !isByKey) this.#tools.announce(`${items.length} completions. Down arrow to choose.`);
    popup.anchor = { ...caret, x: caret.x - TEXT_INSET };
    this.#list.show(items, isByKey ? 0 : -1);
    this.#screen.touch();
  }

  #accept(index: number, event?: Event): void {
    const from = this.#asked?.from;
    const item = this.#list.items[index];
    this.close();
    if (from !== undefined && item)
      this.#edit(replaceRange(from, this.#document.to, item.label.replace(/\s*[\r\n]\s*/g, ' ')), event);
  }
}
