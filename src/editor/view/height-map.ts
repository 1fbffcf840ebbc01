import { lastWhere } from '../../support/lists.js';

/** Where each line lies. Lines count as one row tall until they have been measured and found otherwise. */
export class HeightMap {
  rowHeight = 16;
  /** The numbers of the lines that differ, in order, and by how much. */
  #lines: number[] = [];
  #extras: number[] = [];
  #totals?: number[];

  clear(): void {
    [this.#lines, this.#extras, this.#totals] = [[], [], undefined];
  }

  /** The top of a line. Lines count from 1. */
  top(line: number): number {
    let total = 0;
    this.#totals ??= [0, ...this.#extras.map((extra) => (total += extra))];
    return (line - 1) * this.rowHeight + this.#totals[this.#countBefore(line)];
  }

  lineAt(y: number, lineCount: number): number {
    return 1 + lastWhere(lineCount, (index) => this.top(index + 1) <= y);
  }

  set(line: number, height: number): void {
    const index = this.#countBefore(line);
    const known = this.#lines[index] === line;
    const extra = height - this.rowHeight;
    if (extra === (known ? this.#extras[index] : 0)) return;
    this.#lines.splice(index, +known, ...(extra ? [line] : []));
    this.#extras.splice(index, +known, ...(extra ? [extra] : []));
    this.#totals = undefined;
  }

  /** An edit has removed lines after a line, and added others. */
  splice(line: number, removed: number, added: number): void {
    if (!removed && !added) return;
    const first = this.#countBefore(line + 1);
    const count = this.#countBefore(line + 1 + removed) - first;
    this.#lines.splice(first, count);
    this.#extras.splice(first, count);
    for (let index = first; index < this.#lines.length; index++) this.#lines[index] += added - removed;
    this.#totals = undefined;
  }

  #countBefore(line: number): number {
    return lastWhere(this.#lines.length + 1, (count) => this.#lines[count - 1] < line);
  }
}
