// The samples that show createUI, played through.
/* global board, solutionAt */
import { readFileSync } from 'node:fs';
import { expect, test } from './support/index.js';
import { plugPad } from './support/pad.js';

async function open(sketch, name) {
  const source = readFileSync(new URL(`../../sketches/${name}/sketch.js`, import.meta.url), 'utf8');
  await sketch.open({ code: `${source}\nwindow.p = window;` });
  await sketch.poll('window.frameCount').toBeGreaterThan(2);
  // The test's clock is found through this.
  await sketch.read('void (window.gui = ui.gui)');
}

async function press(sketch, ...keys) {
  for (const key of keys) {
    await sketch.press(key);
    await sketch.frames(3);
  }
}

/** A point of a control, in the sketch's coordinates. */
async function pointOf(sketch, role, name, across = 0.5) {
  const { x, y, width, height } = await sketch.frame.getByRole(role, { name }).first().boundingBox();
  const [left, top] = await sketch.toPage(0, 0);
  return [x - left + across * width, y - top + height / 2];
}

const inLevel = (sketch) => sketch.poll('page').toBe('game');
const won = (sketch) => sketch.poll('page').toBe('won');
const played = (sketch) =>
  sketch
    .poll('({ page, stars, speed, twinkles, champion, unlocked, purse, hasBoots: owns("Boots") })')
    .toEqual({
      page: 'title',
      stars: 0,
      speed: 4.5,
      twinkles: false,
      champion: 'Ada, level 1',
      unlocked: 2,
      purse: 0,
      hasBoots: true,
    });

for (const device of ['mouse', 'finger'])
  test.describe(() => {
    test.use({ hasTouch: device === 'finger' });
    test(`the gem game is played through by ${device} alone`, async ({ sketch }) => {
      await open(sketch, 'gems');
      const { mouse, touch } = sketch;
      const tap = async (name, role = 'button', across = 0.5) => {
        const point = await pointOf(sketch, role, name, across);
        await (device === 'mouse' ? mouse.click(...point) : touch.tap(...point));
        await sketch.frames(3);
      };
      await tap('Settings');
      await tap('Stars', 'slider', 0.02);
      await tap('Pace', 'combobox');
      await tap('Sprint', 'option');
      await tap('Twinkle', 'checkbox', 0.02);
      for (const name of ['Back', 'Play', '1']) await tap(name);
      await inLevel(sketch);

      const [x, y] = await pointOf(sketch, 'slider', 'Move');
      const held = device === 'mouse' ? (await mouse.down(x, y), mouse) : await touch.down(x, y);
      await held.move(x + 60, y);
      await won(sketch);
      await held.up();
      for (const name of ['OK', 'Shop', 'Boots', 'Back']) await tap(name);
      await played(sketch);
    });
  });

for (const device of ['keys', 'pad'])
  test(`the gem game is played through by ${device} alone`, async ({ sketch }) => {
    await open(sketch, 'gems');
    const pad = await plugPad(sketch);
    const keyFor = (name) => ({ A: 'Enter', B: 'Escape' })[name] ?? `Arrow${name}`;
    const go = async (...names) => {
      for (const name of names) {
        await (device === 'pad' ? pad.press(name) : sketch.press(keyFor(name)));
        await sketch.frames(3);
      }
    };
    await go('Down', 'Down', 'A', ...Array(6).fill('Left'), 'Down', 'A', 'Down', 'A', 'Down', 'A', 'B');
    await go('Up', 'Up', 'A', 'A');
    await inLevel(sketch);

    await (device === 'pad' ? pad.tilt(1, 0) : sketch.keyboard.down('ArrowRight'));
    await won(sketch);
    await (device === 'pad' ? pad.tilt(0, 0) : sketch.keyboard.up('ArrowRight'));
    await go('Down', 'A', 'Down', 'A', 'A', 'B');
    await played(sketch);
  });

test('the sudoku is solved by keyboard, and a clash is told', async ({ sketch }) => {
  await open(sketch, 'sudoku');
  const news = sketch.frame.locator('[aria-live]').filter({ hasText: /\S/ }).first();
  const cells = await sketch.read(() =>
    board.map((digits, row) => digits.map((digit, column) => [digit, solutionAt(row, column)])),
  );
  await press(sketch, 'Tab', 'ArrowDown', cells[0][0][0]);
  await expect(news).toHaveText('Two digits clash.');
  await press(sketch, 'Backspace', 'ArrowUp');
  // It goes to and fro, and types at the clues too, which must not change.
  for (const [row, line] of cells.entries())
    for (const [step, [clue, digit]] of (row % 2 ? line.toReversed() : line).entries())
      await sketch.press(clue ? '1' : digit, step === 8 ? 'ArrowDown' : row % 2 ? 'ArrowLeft' : 'ArrowRight');
  await expect(news).toHaveText('Solved!');
  expect(await sketch.read('board')).toEqual(cells.map((line) => line.map(([, digit]) => digit)));
});

test('the quiz refuses an answer of the wrong kind, and marks the rest', async ({ sketch }) => {
  await open(sketch, 'quiz');
  const answer = async (text) => {
    await sketch.keyboard.type(text);
    await press(sketch, 'Enter');
  };
  await answer('six');
  expect(await sketch.read('marks')).toEqual([]);
  await expect(sketch.frame.getByRole('textbox', { name: 'Answer' })).toHaveAccessibleDescription(
    /Type a whole number/,
  );
  await press(sketch, 'Control+a');
  for (const text of ['6', 'venus', '144', 'oxygen']) await answer(text);
  expect(await sketch.read('marks')).toEqual([true, false, true, true]);
  await press(sketch, 'Enter');
  await sketch.poll('[marks, typed]').toEqual([[], '']);
});
