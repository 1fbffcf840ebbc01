// createUI: places, containers and lists.
import { createUI } from '../../src/index';
import {
  clickOn,
  expectWarnings,
  frame,
  gui,
  keyboard,
  mouse,
  pointOn,
  start,
  twins,
  warnings,
} from './support/driver';
import { inOneFrame, startPanel } from './support/rows';
import { boxOf, idsUnder, startUi } from './support/screens';

const SIZE = { width: 60, height: 20 };

describe('places', () => {
  test('each is right in the first frame, and the rest flow down from the top left', () => {
    startUi({}, (ui) => {
      ui.button('a', SIZE);
      ui.at(-10, 100, 80, 32).button('at');
      ui.anchor('bottom-right', 5, 7).button('anchor', SIZE);
      ui.anchor('left', -500).button('kept', SIZE);
      ui.button('b', SIZE);
    });
    expect(['a', 'b', 'at', 'anchor', 'kept'].map(boxOf)).toEqual([
      [6, 6, 60, 20],
      [6, 31, 60, 20],
      [-10, 100, 80, 32],
      [335, 273, 60, 20],
      [0, 140, 60, 20],
    ]);
  });

  test('a control keeps its name inside its own box, unless that is hidden', () => {
    startUi({}, (ui) => {
      ui.at(10, 10, 200, 30).slider('Music', 5);
      ui.at(10, 50, 200, 30).slider('Plain', 5, { hideLabel: true });
    });
    const [x, , w] = boxOf('Music');
    expect([x > 30, x + w <= 210, boxOf('Plain')]).toEqual([true, true, [10, 50, 200, 30]]);
    expect(twins('slider', 'Plain')).toHaveLength(1);
  });

  test('a label that grows pushes its neighbour aside in that very frame', () => {
    const state = startUi({ text: 'a' }, (ui, { text }) => ui.row(() => ui.label(text).button('Next')));
    const [before] = boxOf('Next');
    state.text = 'a'.repeat(30);
    frame();
    expect(boxOf('Next')[0]).toBeGreaterThan(before + 20);
  });

  test.each([
    [(ui) => ui.button('Go') || ui.at(1, 2), 'has nothing after it'],
    [(ui) => ui.at(1, 2).at(3, 4).button('Go'), 'has nothing after it'],
    [(ui) => ui.column(() => ui.anchor('top')).button('Go'), 'has nothing after it'],
    [(ui) => ui.at(NaN, 2).button('Go'), 'needs numbers'],
    [(ui) => ui.at(1, 2, -5).button('Go'), 'of 0 or more'],
    [(ui) => ui.anchor('middle').button('Go'), 'is unknown'],
    [(ui) => ui.cell(0, 0).button('Go'), 'inside ui.grid()'],
    [(ui) => ui.grid(2, () => ui.cell(2, 0).button('Go')), 'columns are 0 to 1'],
    [(ui) => ui.grid(0, () => ui.button('Go')), 'needs a count'],
    [(ui) => ui.button('Go', 100, 100, 80, 30), 'ui.at(x, y, w, h)'],
    [(ui) => ui.label('Score', 10, 20).button('Go'), 'ui.at(x, y, w, h)'],
    [(ui) => ui.button('Go', { width: 'wide' }), 'needs a number'],
    [(ui) => ui.row(() => ui.button('Go'), { align: 'top' }), 'is unknown'],
    [(ui) => ui.column('Go').button('Go'), 'needs a function'],
    [(ui) => ui.list('L', 'abc', () => {}).button('Go'), 'an array or a count'],
    [(ui) => ui.list('L', 1e12, () => {}).button('Go'), 'up to 1000000000'],
  ])('%s gets one warning, and its button works', (call, advice) => {
    let clicks = 0;
    startUi({}, (ui) => {
      const { button } = Object.getPrototypeOf(ui);
      ui.button = (...values) => void (clicks += button.apply(ui, values));
      call(ui);
    });
    clickOn('Go');
    frame(2);
    expect(clicks).toBe(1);
    expectWarnings(advice);
  });

  test('in a panel, a place outside a container is refused', () => {
    startPanel({}, (ui) => ui.at(1, 2).button('Go'));
    expectWarnings('createUI()');
    expect(gui.$('P/Go').isVisible).toBe(true);
  });
});

describe('containers', () => {
  test('one that throws is reported once, and the rest goes on', () => {
    startUi({}, (ui) => {
      ui.column(() => {
        ui.button('Before');
        ui.at(5, 5);
        throw new Error('oops');
      });
      ui.button('After');
    });
    frame(3);
    expect(warnings().filter((line) => line.includes('oops'))).toHaveLength(1);
    expect(boxOf('After')[1]).toBeGreaterThan(boxOf('Before')[1]);
  });

  test('nesting stops at its limit', () => {
    const nest = (ui) => ui.column(() => nest(ui));
    startUi({}, nest);
    frame(2);
    expectWarnings('at most 32 deep');
  });

  test("only a menu's title and an id are in the path", () => {
    startUi({}, (ui) => {
      ui.button('Options');
      ui.menu('Options', () => ui.grid(2, () => ui.row(() => ui.slider('Music', 1), { id: 'Sound' })));
    });
    expect(gui.save().values).toEqual({ 'Options/Sound/Music': 1 });
  });

  test('a control that changes its container is still the same one', () => {
    const state = startUi({ isFirstOn: true, name: '' }, (ui, state) => {
      if (state.isFirstOn) ui.column(() => ui.button('First'));
      ui.column(() => (state.name = ui.text('Name', state.name)));
    });
    clickOn('Name');
    keyboard.type('a');
    state.isFirstOn = false;
    keyboard.type('b');
    expect(state.name).toBe('ab');
  });

  test('a screen that is too tall scrolls, and stays on the canvas', () => {
    const buttons = (ui, stem) => Array.from({ length: 30 }, (_, index) => ui.button(`${stem}${index}`));
    startUi({}, (ui) => {
      buttons(ui, 'flow');
      ui.at(200, 50).column(() => buttons(ui, 'at'));
    });
    for (const id of ['flow29', 'at29']) {
      gui.$(id).focus();
      const [, y, , h] = boxOf(id);
      expect([y > 200, y + h <= 300]).toEqual([true, true]);
    }
  });

  test("the buttons of a board keep their cells, and so the keyboard's place", () => {
    const board = startUi(['', '', '', ''], (ui, board) =>
      ui.grid(2, () => board.forEach((mark, index) => ui.button(mark) && (board[index] = 'X'))),
    );
    const place = boxOf('(unnamed)#2');
    gui.$('(unnamed)#2').focus();
    keyboard.type('\n');
    frame(2);
    expect([board, gui.$('X').isFocused, boxOf('X')]).toEqual([['', 'X', '', ''], true, place]);
  });

  test('they work in a panel, whose own rows follow them', () => {
    const state = startPanel({ clicks: 0 }, (ui, state) => {
      ui.grid([1, 2], () => ['a', 'b', 'c'].forEach((name) => (state.clicks += ui.button(name))), { gap: 0 });
      ui.button('after');
    });
    const [a, b, c, after] = ['a', 'b', 'c', 'after'].map((name) => boxOf(`P/${name}`));
    expect([b[0], c[1], Math.round(b[2] / a[2])]).toEqual([a[0] + a[2], a[1] + a[3], 2]);
    expect(after[1]).toBeGreaterThan(c[1] + c[3]);
    clickOn('P/c');
    expect(state.clicks).toBe(1);
  });
});

test("a row does not take the id of a sketch's own control", () => {
  start((gui) => gui.label('Score', 0, 0), {
    draw: (gui) => (createUI({ gui }).at(0, 50).button('Score'), gui.draw()),
  });
  expect([gui.$('Score').type, gui.$('Score#2').type]).toEqual(['Label', 'Button']);
});

test('a preset waits in silence for a screen that is not on show, and undo reaches it', () => {
  const state = startUi({ page: 'title', music: 1 }, (ui, state) => {
    if (state.page === 'title') ui.menu('Title', () => ui.button('Play'));
    else ui.menu('Settings', () => (state.music = ui.slider('Music', state.music)));
  });
  gui.load({ version: 1, values: { 'Settings/Music': 9 } });
  frame(5);
  state.page = 'settings';
  frame();
  expect(state.music).toBe(9);
  gui.undo();
  frame();
  expect(state.music).toBe(1);
});

test('going back and forth between screens, however fast, is no mistake', () => {
  startUi({ frame: 0 }, (ui, state) => ui.button(['a', 'b', 'c'][state.frame++ % 3]));
  frame(40);
  expectWarnings();
});

test('hovered and focused tell of the latest call, also of a disabled one and of a container', () => {
  const state = startUi({}, (ui, state) => {
    ui.column(() => {
      ui.button('Sword');
      state.sword = [ui.hovered, ui.focused];
      ui.button('Crown', { disabled: true });
      state.crown = [ui.hovered, ui.focused];
    });
    state.shop = [ui.hovered, ui.focused];
  });
  gui.$('Sword').focus();
  mouse.move(...pointOn('Crown'));
  expect(state).toEqual({ sword: [false, true], crown: [true, false], shop: [true, true] });
  mouse.move(390, 290);
  expect([state.crown, state.shop]).toEqual([
    [false, false],
    [false, true],
  ]);
});

describe('a list', () => {
  const startList = (items, callLine) =>
    startUi({ called: [] }, (ui, state) => {
      state.called = [];
      const line = (item, index) => (state.called.push(index), callLine(ui, item, index));
      ui.at(0, 0, 300, 100).list('L', items, line, { hideLabel: true, gap: 0, padding: 0 });
    });
  const scrollTo = (y) => (gui.$('L').scrollTo(0, y), frame());

  test('calls only the lines on show, from its first frame to its millionth line', () => {
    const state = startList(1e6, (ui, number) => ui.button(`${number}`, { height: 25 }));
    expect([state.called, boxOf('L/3/3')]).toEqual([
      [0, 1, 2, 3],
      [0, 75, 290, 25],
    ]);
    scrollTo(1e9);
    expect([state.called[0], boxOf('L/999999/999999')]).toEqual([999996, [0, 75, 290, 25]]);
    expect(idsUnder('L/')).toHaveLength(4);
  });

  test('scrolling fast is no mistake', () => {
    startList(1e4, (ui, number) => ui.button(`${number}`));
    for (let step = 0; step < 30; step++) scrollTo(step * 500);
    expectWarnings();
  });

  test.each([
    ['objects', () => ['a', 'b', 'c', 'd'].map((name) => ({ name }))],
    ['texts', () => ['a', 'b', 'c', 'd']],
  ])('of %s may change during the call, and a press stays with its item', (kind, makeItems) => {
    const items = makeItems();
    const eaten = [];
    startList(items, (ui, item, index) => ui.button('Eat') && eaten.push(items.splice(index, 1)[0]));
    const [a, b, c, d] = items;
    clickOn('L/1/Eat');
    expect([eaten, items]).toEqual([[b], [a, c, d]]);
    mouse.down(...pointOn('L/1/Eat'));
    items.shift();
    frame();
    mouse.up();
    expect(items).toEqual([c, d]);
    mouse.down(...pointOn('L/0/Eat'));
    items[0] = a;
    frame();
    mouse.up();
    expect(items).toEqual([a, d]);
  });

  test('of objects that are made afresh in each frame can be clicked and typed in', () => {
    const bag = { Potion: '3', Rope: '1' };
    const used = [];
    startUi({}, (ui) =>
      ui.list(
        'L',
        Object.entries(bag).map((entry) => ({ entry })),
        ({ entry: [name, count] }) => {
          bag[name] = ui.text('Count', count);
          if (ui.button('Use')) used.push(name);
        },
      ),
    );
    mouse.down(...pointOn('L/1/Use'));
    frame(3);
    mouse.up();
    clickOn('L/0/Count');
    document.activeElement.select();
    keyboard.type('456');
    frame(70);
    expect([used, bag]).toEqual([['Rope'], { Potion: '456', Rope: '1' }]);
    expectWarnings();
  });

  test('whose items are different in each frame says so', () => {
    startUi({ time: 0 }, (ui, state) => ui.list('L', [{ time: state.time++ }], () => ui.button('Go')));
    frame(130);
    expectWarnings('gets new items in every frame');
  });

  test('of texts and numbers can be edited in place', () => {
    const names = ['x', 'x', 'y'];
    startList(names, (ui, name, index) => (names[index] = ui.text('Name', name)));
    clickOn('L/1/Name');
    document.activeElement.select();
    keyboard.type('you');
    expect(names).toEqual(['x', 'you', 'y']);
  });

  test('keeps the line that is being typed in when that is scrolled away, or moves', () => {
    const notes = Array.from({ length: 50 }, () => ({ text: '' }));
    const [first] = notes;
    const state = startList(notes, (ui, note) => (note.text = ui.text('Note', note.text)));
    clickOn('L/0/Note');
    scrollTo(600);
    expect(state.called[0]).toBe(0);
    inOneFrame(() => keyboard.type('a'));
    notes.reverse();
    keyboard.type('b');
    expect([first.text, notes.filter(({ text }) => text).length]).toEqual(['ab', 1]);
  });

  test('that shrinks while it is scrolled shows its end in that frame', () => {
    const items = Array.from({ length: 100 }, (_, index) => ({ index }));
    const state = startList(items, (ui) => ui.button('Go', { height: 25 }));
    scrollTo(2000);
    items.length = 10;
    frame();
    expect([state.called, boxOf('L/9/Go')[1]]).toEqual([[6, 7, 8, 9], 75]);
  });

  test('that starts empty shows its first items in the frame that has them', () => {
    const items = [];
    const state = startList(items, (ui, name) => ui.label(name));
    items.push('a', 'b');
    frame();
    expect(state.called).toEqual([0, 1]);
  });
});

test('a control that is anchored in a pin goes by the nearest thing with a size', () => {
  start((gui) =>
    gui
      .label('note', 0, 0, 40, 20)
      .parent(gui.pin('pin', 100, 100))
      .anchor('top-right', 4, 4),
  );
  expect(boxOf('note')).toEqual([356, 4, 40, 20]);
});

test('a container with no function shows how it is called', () => {
  startUi({}, (ui) => ui.menu('Title').list('L', 3).button(1));
  expectWarnings('ui.menu("Name", () => ', 'ui.list("Name", items, () => ');
});
