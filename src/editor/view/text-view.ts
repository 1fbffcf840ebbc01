import type { ChangeSet, Line, Text } from '@codemirror/state';
import type { TextLayout } from '../../index.js';
import type { Rectangle } from '../../support/geometry.js';
import { clamp } from '../../support/numbers.js';
import { LONGEST_LINE } from '../languages/grammar-highlighter.js';
import type { Highlighter, Token } from '../languages/highlighter.js';
import type { EditorDocument } from '../text/document.js';
import { type ErrorMark, NOTE_PADDING } from './error-marks.js';
import { HeightMap } from './height-map.js';
import type { Typesetter } from './typesetter.js';

/** A line, or one row of a very long line, laid out. Its position is in the whole text's coordinates. */
export interface Block {
  readonly line: number;
  readonly from: number;
  readonly to: number;
  readonly top: number;
  readonly height: number;
  readonly layout: TextLayout;
  /** The message of an error in its line. One that does not fit after the text has room under it, within `height`. */
  readonly note?: { readonly layout: TextLayout; readonly top?: number };
  /** Whether it starts its line, and whether it ends it. */
  readonly first: boolean;
  readonly last: boolean;
}

/** A caret's position. At a wrap, `behind` puts it at the end of the upper row. */
export interface CaretPlace {
  readonly index: number;
  readonly behind?: boolean;
}

/** Without word wrap, a very long line is still cut into rows this long, so that only a part is ever measured. */
const LONG_ROW = 1000;

/** Where the text lies: which blocks are at which height, and where each position is in them. */
export class TextView {
  typesetter!: Typesetter;
  highlighter?: Highlighter;
  /** The tokens of the lines on show. Other lines are laid out plain. */
  tokens: Token[] = [];
  /** The width of the widest block seen so far. */
  width = 0;
  /** By line. */
  readonly errors = new Map<number, ErrorMark>();
  /** The width that a message has to fit in. */
  noteWidth = 0;

  readonly #document: EditorDocument;
  readonly #heights = new HeightMap();

  constructor(document: EditorDocument) {
    this.#document = document;
  }

  get height(): number {
    return this.topOf(this.#document.text.lines + 1);
  }

  topOf(line: number): number {
    return this.#heights.top(line);
  }

  lineAt(y: number): number {
    return this.#heights.lineAt(y, this.#document.text.lines);
  }

  /** All measurements start afresh. */
  use(typesetter: Typesetter): void {
    this.typesetter = typesetter;
    this.#heights.rowHeight = typesetter.rowHeight;
    this.#heights.clear();
    this.width = 0;
  }

  /** The lines give back the room that their messages took. */
  clearErrors(): void {
    for (const line of this.errors.keys()) this.#heights.set(line, this.#heights.rowHeight);
    this.errors.clear();
  }

  /** The old tokens move with the text, and so stand in until the highlighter has caught up. */
  change(changes: ChangeSet, before: Text): void {
    const { text } = this.#document;
    this.clearErrors();
    this.highlighter?.change(text, changes);
    this.tokens = this.tokens
      .map(({ from, to, types }) => ({ from: changes.mapPos(from, 1), to: changes.mapPos(to, -1), types }))
      .filter(({ from, to }) => from < to);
    let ranges = 0;
    changes.iterChanges((from, to, newFrom, newTo, inserted) => {
      const removed = before.lineAt(to).number - before.lineAt(from).number;
      this.#heights.splice(text.lineAt(newFrom).number, removed, inserted.lines - 1);
      if (removed || ++ranges > 1 || to - from > 1) this.width = 0;
    });
  }

  /** The blocks in a range of heights. It measures those, and no others. */
  blocksIn(top: number, bottom: number): Block[] {
    const blocks = [this.blockAtHeight(top)];
    for (let last = blocks[0]; last.top + last.height < bottom && last.to < this.#document.text.length;) {
      blocks.push((last = this.blockAt({ index: last.to + +last.last })));
    }
    return blocks;
  }

  blockAtHeight(y: number): Block {
    for (;;) {
      const line = this.#document.text.line(this.lineAt(y));
      const block = this.#block(line, Math.floor((y - this.topOf(line.number)) / this.typesetter.rowHeight));
      // Measuring may show the line to be shorter than was thought.
      if (this.lineAt(y) === line.number) return block;
    }
  }

  blockAt({ index, behind }: CaretPlace): Block {
    const line = this.#document.text.lineAt(index);
    const row = Math.floor((index - +!!behind - line.from) / this.#rowLength);
    const block = this.#block(line, row);
    return index >= block.to && !block.last && !behind ? this.#block(line, row + 1) : block;
  }

  /** The caret's box, as tall as its row. */
  caret(place: CaretPlace): Rectangle {
    const { layout, from, top } = this.blockAt(place);
    const local = place.index - from;
    const { x, y, h } = layout.caretAt(place.behind && local ? { index: local - 1, leading: false } : local);
    // Spaces at a wrap hang past the edge, but the caret stays in sight.
    return { x: Math.min(x, this.typesetter.width), y: top + y, w: 0, h: h + this.typesetter.leading };
  }

  /** The caret position nearest to a point, and the character under it. */
  placeAt(x: number, y: number): CaretPlace & { character: number } {
    const { layout, from, top, last } = this.blockAtHeight(y);
    const { index, insertionIndex, leading } = layout.hitTest(x, y - top);
    const atWrap =
      !leading &&
      layout.lines.some(({ end }, row, rows) => end === insertionIndex && (row < rows.length - 1 || !last));
    return { index: from + insertionIndex, behind: atWrap, character: from + index };
  }

  /** How many characters one row of a very long line holds. */
  get #rowLength(): number {
    const { width, font } = this.typesetter;
    return clamp(Math.floor(width / font.width('0')) || 0, 8, LONG_ROW);
  }

  #block(line: Line, wantedRow: number): Block {
    const { typesetter } = this;
    const isLong = line.length > LONGEST_LINE;
    const rowLength = isLong ? this.#rowLength : line.length;
    const rows = isLong ? Math.ceil(line.length / rowLength) : 1;
    const row = clamp(wantedRow, 0, rows - 1);
    // A row never starts with the second half of a wide character.
    const [start, end] = [row, row + 1].map((edge) =>
      Math.min(
        line.length,
        edge * rowLength + +(edge > 0 && /[\udc00-\udfff]/.test(line.text[edge * rowLength] ?? '')),
      ),
    );
    const layout = typesetter.layOut(
      line.text.slice(start, end),
      line.from + start,
      isLong ? [] : this.tokens,
      !isLong,
    );
    const height = Math.max(typesetter.rowHeight, isLong ? 0 : Math.ceil(layout.height) + typesetter.leading);
    const message = this.noteWidth && this.errors.get(line.number)?.message;
    const note = message ? typesetter.layOutNote(message, this.noteWidth) : undefined;
    const lastRow = layout.lines[layout.lines.length - 1];
    const isUnder =
      note &&
      (isLong ||
        note.lines.length > 1 ||
        lastRow.x + lastRow.w + note.width + 4 * NOTE_PADDING > this.noteWidth);
    const noteHeight = isUnder ? Math.ceil(note.height) + 3 * NOTE_PADDING : 0;
    const last = row === rows - 1;
    this.#heights.set(line.number, rows * height + noteHeight);
    this.width = Math.max(this.width, layout.width);
    const top = this.topOf(line.number) + row * height;
    return {
      line: line.number,
      from: line.from + start,
      to: line.from + end,
      top,
      height: height + (last ? noteHeight : 0),
      layout,
      note: note && last ? { layout: note, top: isUnder ? height : undefined } : undefined,
      first: !row,
      last,
    };
  }
}
