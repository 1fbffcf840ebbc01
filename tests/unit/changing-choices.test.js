// The labels of a list may change in every frame, as when they hold a price.
import { clickOn, frame, gui, mouse, pointOn, press, start, twinBox, twins } from './support/driver';
import { startPanel } from './support/rows';

const NAMES = [...'abcdefghijklmnopqrst'];
let tick = 0;

/** The options, whose values are what `valueOf` makes of their places. */
const priced = (valueOf, count = NAMES.length) =>
  Object.fromEntries(NAMES.slice(0, count).map((name, index) => [`${name} ${++tick}`, valueOf(index)]));

const highlighted = () => +twins('combobox')[0].getAttribute('aria-activedescendant').split('-').at(-1);
const rowsOnShow = () => twins('option').map((twin) => +twin.getAttribute('aria-posinset'));

function pointOnRow(place) {
  const twin = twins('option').find((option) => +option.getAttribute('aria-posinset') === place + 1);
  return [parseFloat(twin.style.left) + 20, parseFloat(twin.style.top) + 10];
}

describe.each([
  ['numbers', (index) => index],
  ['objects that are made in every frame', (index) => ({ index })],
])('with values that are %s', (name, valueOf) => {
  function startRow(method, count) {
    return startPanel({ v: valueOf(1) }, (ui, state) => {
      state.v = ui[method]('v', state.v, priced(valueOf, count));
    });
  }

  test('the keys move the highlight, and Enter chooses it', () => {
    const state = startRow('select');
    clickOn('P/v');
    press('ArrowDown', 'ArrowDown');
    expect(highlighted()).toBe(3);
    press('f', 'Enter');
    expect(state.v).toEqual(valueOf(5));
  });

  test('the list stays where it is scrolled, and a slow click chooses', () => {
    const state = startRow('select');
    clickOn('P/v');
    mouse.move(...pointOnRow(4));
    expect(highlighted()).toBe(4);
    mouse.wheel(0, 1000);
    frame(3);
    expect(rowsOnShow()).toContain(20);
    mouse.down(...pointOnRow(18));
    frame(3);
    mouse.up();
    expect(state.v).toEqual(valueOf(18));
  });

  test('a radio takes a slow click, and keeps the keyboard', () => {
    const state = startRow('radio', 3);
    mouse.down(...pointOn('P/v', 0.9));
    frame(3);
    mouse.up();
    expect(state.v).toEqual(valueOf(2));
    twins('radio')[2].focus();
    press('ArrowLeft', 'ArrowLeft');
    expect([state.v, twins('radio').indexOf(document.activeElement)]).toEqual([valueOf(0), 0]);
  });

  test("a dropdown of the sketch's own keeps its choice", () => {
    start((gui) => gui.dropdown('list', 0, 0, 100, 24, priced(valueOf)).value(valueOf(2)));
    expect(gui.$('list').options(priced(valueOf)).value()).toEqual(valueOf(2));
  });
});

test('the highlight follows its option to a new place', () => {
  start((gui) => gui.dropdown('list', 0, 0, 100, 24, ['a', 'b', 'c']));
  clickOn('list');
  press('ArrowDown');
  gui.$('list').options(['new', 'a', 'c', 'b']);
  expect(highlighted()).toBe(3);
  gui.$('list').options(['a', 'c']);
  expect(highlighted()).toBe(1);
});

test('a radio takes a click though a growing label has moved the button from under it', () => {
  start((gui) => gui.radio('radio', 0, 0, 120, 24, { a: 1, b: 2 }));
  mouse.down(65, 12);
  gui.$('radio').options({ 'a 1000000000000': 1, b: 2 });
  expect(twinBox('radio', 'b')[0]).toBeGreaterThan(65);
  mouse.up();
  expect(gui.$('radio').value()).toBe(2);
});
