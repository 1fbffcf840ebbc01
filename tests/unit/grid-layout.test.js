import fc from 'fast-check';
import { GridLayout } from '../../src/layout/grid-layout';
import { watchWarnings } from './support/scene';

test('a weighted grid gives the documented cells', () => {
  const grid = new GridLayout(10, 20, 300, 200).size([10, 24, 16], 4);
  expect(grid.intPxlCols).toEqual([0, 60, 204, 300]);
  expect(grid.extPxlCols).toEqual([10, 70, 214, 310]);
  expect(grid.extPxlRows).toEqual([20, 70, 120, 170, 220]);
  expect(grid.intPxlRows).toEqual([0, 50, 100, 150, 200]);
  expect(grid.normCols).toEqual([0, 0.2, 0.68, 1]);
  expect(grid.normRows).toEqual([0, 0.25, 0.5, 0.75, 1]);
  expect([grid.nbrCols, grid.nbrRows]).toEqual([3, 4]);
  expect(grid.cell(0, 0)).toEqual([12, 22, 56, 46]);
  expect(grid.cell(1, 1, 2, 2)).toEqual([72, 72, 236, 96]);
  expect(grid.border(1, 1, 2, 2)).toEqual([70, 70, 240, 100]);
  expect(grid.cell(9, -3)).toEqual([216, 22, 92, 46]);
  expect(grid.cell(1, 2, 99, 0)).toEqual([72, 122, 236, 46]);
});

test('boundaries are rounded, halves upwards, and sizes are never negative', () => {
  const uneven = new GridLayout(0, 0, 100, 100).cells(3, 7);
  expect(uneven.border(1, 1)).toEqual([33, 14, 34, 15]);
  expect(uneven.cell(1, 3, 2, 4)).toEqual([35, 45, 63, 53]);
  const fractional = new GridLayout(10.4, 20.5, 99.5, 50.2).cols(8).insets(4.5);
  expect([fractional.x, fractional.y, fractional.w, fractional.h]).toEqual([10, 21, 100, 50]);
  expect(fractional.cell(1, 0)).toEqual([28, 23, 2, 46]);
  expect(new GridLayout(5, 5, 20, 20).cols(10).cell(0, 0)).toEqual([7, 7, 0, 16]);
});

test('moving and resizing keep the proportions', () => {
  expect(new GridLayout(0, 0, 100, 100).size([1, 3], 2).xy(5, 6).wh(200, 50).border(1, 1)).toEqual([
    55, 31, 150, 25,
  ]);
});

test('cells tile the grid exactly', () => {
  const weights = fc.array(fc.double({ min: 0.01, max: 100, noNaN: true }), { minLength: 1, maxLength: 30 });
  const tiles = (columns, width) => {
    const grid = new GridLayout(7, 0, width, 10).cols(columns);
    let edge = 7;
    columns.forEach((_, column) => {
      const [x, , w] = grid.border(column, 0);
      expect(x).toBe(edge);
      edge += w;
    });
    expect(edge).toBe(7 + width);
  };
  fc.assert(fc.property(weights, fc.nat(3000), tiles), { seed: 1 });
});

test.each(
  [0, -2, NaN, Infinity, '3', null, undefined, [], [0, 0], [1, -1], [1, NaN], 1e9].map((bad) => [bad]),
)('cols(%p) warns once and keeps the columns', (bad) => {
  const warnings = watchWarnings();
  const grid = new GridLayout(0, 0, 90, 10).cols(3);
  expect(grid.cols(bad).cols(bad).intPxlCols).toEqual([0, 30, 60, 90]);
  expect(warnings).toEqual([expect.stringContaining('grid: cols(')]);
});

test('bad positions and indexes warn, and never give NaN', () => {
  const warnings = watchWarnings();
  const grid = new GridLayout(1, 2, 30, 40).xy(NaN, 0).wh(-5, 9).insets('2');
  expect(grid.cell(NaN, 0)).toEqual([3, 4, 26, 36]);
  expect(warnings).toHaveLength(4);
});
