import { mostOf } from '../support/lists.js';

/** A block of cells: column, row, and how many of each. @internal */
export type Block = [column: number, row: number, spanColumns: number, spanRows: number];

/** Finds a free cell for each of `count` things, in reading order. Rows go on for as long as is needed. @internal */
export function flow(count: number, columns: number, taken: readonly Block[]): Block[] {
  const blocks: Block[] = [];
  const takenRows = mostOf(taken, ([, row, , spanRows]) => row + spanRows);
  for (let row = 0; blocks.length < count; row++) {
    const inRow =
      row < takenRows ? taken.filter(([, top, , spanRows]) => row >= top && row < top + spanRows) : [];
    for (let column = 0; column < columns && blocks.length < count; column++) {
      if (!inRow.some(([left, , spanColumns]) => column >= left && column < left + spanColumns))
        blocks.push([column, row, 1, 1]);
    }
  }
  return blocks;
}
