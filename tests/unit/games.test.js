// Anchors, a game's keys, dialogs, announcements, and where the keyboard goes, on a mock canvas.
import { contrast, channelsIn } from '../../src/theme/color-math';
import { paletteOf } from '../../src/theme/palette';
import { quieten } from '../../src/theme/quiet-palette';
import {
  actions,
  advance,
  clickOn,
  expectWarnings,
  fired,
  frame,
  gui,
  heard,
  keyboard,
  mouse,
  pointOn,
  press,
  record,
  start,
  twins,
} from './support/driver';

const placeOf = ({ x, y }) => [x, y];

describe('anchor', () => {
  test.each([
    ['top-left', 5, 7],
    ['top', 185, 7],
    ['top-right', 355, 7],
    ['left', 5, 147],
    ['center', 185, 147],
    ['right', 355, 147],
    ['bottom-left', 5, 273],
    ['bottom', 185, 273],
    ['bottom-right', 355, 273],
  ])('%s', (place, x, y) => {
    start();
    expect(placeOf(gui.button('it', 0, 0, 40, 20).anchor(place, 5, 7))).toEqual([x, y]);
  });

  test('follows its own size and turn, and its parent, until it is moved', () => {
    start();
    const button = gui.button('it', 0, 0, 40, 20).anchor('bottom-right');
    button.w = 100;
    expect(placeOf(button)).toEqual([300, 280]);
    expect(placeOf(button.orient('north'))).toEqual([380, 200]);
    const panel = gui.panel('box', 10, 10, 200, 150).addChild(button);
    expect(placeOf(button)).toEqual([180, 50]);
    panel.w = 100;
    expect(button.getAbsXY()).toEqual({ x: 90, y: 60 });
    button.moveBy(-5, 0);
    panel.w = 300;
    expect(placeOf(button)).toEqual([75, 50]);
  });

  test('a panel that is dragged stays where it is put, and a grid lets go', () => {
    start((gui) => gui.panel('it', 0, 0, 100, 100).anchor('top-right'));
    mouse.drag([350, 50], [250, 80]);
    expect(placeOf(gui.$('it'))).toEqual([200, 30]);
    const button = gui.button('go', 0, 0);
    const grid = gui.grid(0, 0, 100, 100).size(2, 2).place(button, 0, 0);
    button.anchor('bottom-left');
    grid.size(4, 4);
    expect(button.y + button.h).toBe(300);
  });
});

test('what is unknown gets a warning, and changes nothing', () => {
  start();
  const button = gui.button('go', 3, 4).keys('KeyA').gamepad(2).anchor('topleft').trigger('down');
  button.keys('a').keys(32).keys('Space', 'Tab').gamepad(17).gamepad('A').gamepad(1, -1);
  const stick = gui.joystick('stick').keys('wasd').keys('ijkl').gamepad('middle').floating([1, 2]);
  gui.pane('drawer', 'east', 100).anchor('top');
  expectWarnings(
    '"top-left"',
    'trigger("down")',
    'keys("a") needs the codes',
    'keys(32)',
    'keys("Tab")',
    'gamepad(17)',
    'gamepad("A")',
    'gamepad(-1)',
    'keys("ijkl")',
    'gamepad("middle")',
    'floating(',
    'anchor() does nothing here',
  );
  expect([placeOf(button), button.keys(), button.gamepad(), button.trigger()]).toEqual([
    [3, 4],
    ['KeyA'],
    2,
    'release',
  ]);
  expect([stick.keys(), stick.gamepad(), stick.floating()]).toEqual(['wasd', undefined, undefined]);
});

describe('a button', () => {
  const add = (trigger) =>
    start((gui) => gui.button('go', 0, 0, 80, 30).keys('KeyZ', 'KeyX').trigger(trigger).setAction(record));

  test.each([
    ['press', 0],
    ['release', 5],
  ])('held by two keys and the mouse fires once, on %s', (trigger, when) => {
    add(trigger);
    const steps = [
      () => keyboard.down('KeyZ'),
      () => mouse.down(...pointOn('go')),
      () => keyboard.down('KeyX'),
      () => keyboard.up('KeyZ'),
      () => mouse.up(),
      () => keyboard.up('KeyX'),
    ];
    const log = steps.map((step) => (step(), [fired().length, gui.$('go').isPressed]));
    expect(log).toEqual(steps.map((step, index) => [+(index === when), index < 5]));
  });

  test('that fires on press does so once for Space, Enter and a screen reader', () => {
    add('press');
    press('Tab');
    keyboard.down('Space');
    expect(fired()).toEqual(['go']);
    keyboard.up('Space');
    press('Enter');
    twins('button')[0].click();
    expect(fired()).toEqual(['go', 'go']);
    mouse.drag(pointOn('go'), [300, 200]);
    twins('button')[0].click();
    expect(fired()).toEqual(['go', 'go']);
  });

  test('gives its keys back to the sketch when hidden, unbound or removed', () => {
    add('release');
    for (const change of [
      (it) => it.hide(),
      (it) => it.show().keys(null),
      (it) => it.keys('KeyZ').remove(),
    ]) {
      change(gui.$('go'));
      press('KeyZ');
      expect([fired(), heard()]).toEqual([[], ['keyPressed']]);
    }
  });
});

test('a joystick’s action ends only when its last key does, and a sticky one is nudged', () => {
  start((gui) => gui.joystick('it', 0, 0, 100, 100).keys('both').mode('X8').setAction(record));
  for (const key of ['KeyD', 'ArrowRight', 'ArrowLeft']) keyboard.down(key);
  for (const key of ['ArrowLeft', 'KeyD', 'ArrowRight']) keyboard.up(key);
  expect(actions().map(({ x, final }) => [x, final])).toEqual([
    [1, false],
    [1, false],
    [0, false],
    [1, false],
    [1, false],
    [1, true],
  ]);
  gui.$('it').sticky(true);
  press('KeyS', 'KeyS');
  expect(gui.$('it').state.y).toBeCloseTo(0.2);
});

describe('dialogs', () => {
  const shown = () => twins('dialog').map((twin) => twin.getAttribute('aria-label'));

  test('wait their turn, and one asked for again is the same', async () => {
    start();
    const answers = [gui.dialog('One', ['A', 'B']), gui.dialog('Two'), gui.dialog('One', ['A', 'B'])];
    expectWarnings('not in every frame');
    expect(shown()).toEqual(['One']);
    press('ArrowRight', 'Enter');
    expect(shown()).toEqual(['Two']);
    press('Escape');
    expect([await Promise.all(answers), shown(), heard()]).toEqual([['B', undefined, 'B'], [], []]);
  });

  test('all end when the GUI is removed', async () => {
    start();
    const answers = Array.from({ length: 30 }, (_, index) => gui.dialog(`Frame ${index}`));
    gui.remove();
    answers.push(gui.dialog('Late'));
    expect(new Set(await Promise.all(answers))).toEqual(new Set([undefined]));
    expectWarnings('not in every frame', 'after the GUI was removed');
  });

  test('with bad buttons, or in a hidden GUI, one can still be answered', async () => {
    start();
    const answer = gui.hide().dialog('Hello', []);
    expectWarnings('It shows "OK"', 'until the GUI is shown');
    gui.show();
    press('Space');
    expect(await answer).toBe('OK');
  });
});

describe('announcements', () => {
  /** What screen readers are given while a function is called in each of some frames. */
  function saidDuring(frames, each) {
    const said = [];
    let last;
    for (let count = 0; count < frames + 100; count++) {
      if (count < frames) each(count);
      advance(50);
      const region = document.querySelector('[aria-live="polite"]');
      if (region?.firstChild && region.firstChild !== last)
        said.push([...region.children].map((line) => line.textContent).join('|'));
      last = region?.firstChild;
    }
    return said;
  }

  test('a score that changes in every frame is thinned, and loses neither its end nor other news', () => {
    start();
    const said = saidDuring(60, (count) => {
      if (count === 10) gui.announce('<b>Shield down');
      gui.announce(`Score ${count}`);
    });
    expect(said.length).toBeLessThan(5);
    expect(said.join('|')).toMatch(/<b>Shield down.*Score 59$/);
  });

  test('the same words are said once if they never stop, and again after a pause', () => {
    start();
    expect(saidDuring(200, () => gui.announce('Hit'))).toEqual(['Hit']);
    expect(saidDuring(1, () => gui.announce('Hit'))).toEqual(['Hit', 'Hit']);
  });

  test('news of two players in one frame is all said', () => {
    start();
    expect(saidDuring(1, () => gui.announce('Player 1 is out').announce('Player 2 is out'))).toEqual([
      'Player 1 is out|Player 2 is out',
    ]);
  });

  test('a live label says its changes, but not its first text', () => {
    start((gui) => gui.label('it', 0, 0, 80, 20, '0').label('Lives').live(true));
    expect(saidDuring(3, (count) => gui.$('it').text(count))).toEqual(['Lives 2']);
    expect(saidDuring(1, () => gui.$('it').live(false).text(9))).toEqual(['Lives 2']);
  });
});

describe('the keyboard keeps its place', () => {
  const focused = () => (frame(), document.activeElement.getAttribute('aria-label'));

  test.each(['textfield', 'numberfield', 'colorpicker', 'vector', 'textarea'])(
    'in a %s reached by Tab, but not in one that was clicked',
    (kind) => {
      start((gui) => gui[kind]('it', 10, 10, 200, 30));
      const keys = kind === 'textarea' ? ['Escape'] : ['Enter', 'Escape'];
      press('Tab', ...keys);
      expect(focused()).toMatch(/^it/);
      for (const key of keys) {
        mouse.click(390, 290);
        clickOn('it', 0.3);
        press(key);
        expect(focused()).toBeNull();
      }
    },
  );

  test('Enter and then Tab fire once, and a handler may still give the keys back', () => {
    start((gui) => [
      gui.textfield('one', 0, 0).setAction(record),
      gui.textfield('two', 0, 30).setAction(({ source }) => source.blur()),
    ]);
    press('Tab', 'a', 'Enter', 'b', 'Enter', 'Tab');
    expect(actions().map(({ value }) => value)).toEqual(['a', 'ab']);
    press('Enter');
    expect(focused()).toBeNull();
  });

  test('a held Enter fires once, a dialog from it gives the field back, and a click there frees the keys', () => {
    start((gui) => gui.textfield('it', 0, 0).setAction(record));
    press('Tab');
    keyboard.down('Enter');
    document.activeElement.dispatchEvent(
      new KeyboardEvent('keydown', { key: 'Enter', repeat: true, bubbles: true }),
    );
    keyboard.up('Enter');
    expect(fired()).toEqual(['it']);
    gui.$('it').setAction(() => gui.dialog('Saved'));
    press('Enter', 'Escape');
    expect(focused()).toBe('it');
    clickOn('it');
    press('Escape');
    expect(focused()).toBeNull();
  });

  test('a Start button that hides itself leaves Space to the game', () => {
    start((gui) => {
      gui.button('start', 0, 0).setAction(({ source }) => source.hide());
      gui.button('quit', 0, 30).setAction(record);
      gui.button('fire', 0, 60).keys('Space').setAction(record);
    });
    press('Tab', 'Enter', 'Space');
    expect([focused(), fired()]).toEqual(['Sketch', ['fire']]);
  });

  test('from a slider that goes it passes to no other, as a held key would move that', () => {
    start((gui) => [gui.slider('one', 0, 0), gui.slider('two', 0, 30).setAction(record)]);
    press('Tab');
    gui.$('one').hide();
    heard();
    press('ArrowRight');
    expect([focused(), fired(), heard()]).toEqual(['Sketch', [], ['keyPressed']]);
  });
});

test('with more contrast, text has 7:1 and edges 4.5:1 in every scheme', () => {
  start();
  for (const name of gui.colorSchemeNames)
    for (const tone of [undefined, quieten]) {
      const colors = paletteOf(gui.getScheme(name), tone, 'more');
      const least = (role) =>
        Math.min(
          ...['surface', 'panel', 'face', 'well'].map((ground) =>
            contrast(channelsIn(colors[role]), channelsIn(colors[ground])),
          ),
        );
      expect(Math.min(least('text'), least('textMuted'))).toBeGreaterThan(7);
      expect(Math.min(least('edge'), least('accent'))).toBeGreaterThan(4.5);
    }
});
