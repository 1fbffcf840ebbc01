// The logic of the controls that take a value or a click.
import {
  actions,
  advance,
  afterKeys,
  call,
  drawn,
  expectWarnings,
  fired,
  frame,
  gui,
  heard,
  keyboard,
  mouse,
  near,
  press,
  record,
  sheet,
  start,
  twinBox,
  warnings,
} from './support/driver';

describe('button', () => {
  const addButton = (gui) => gui.button('go', 20, 20, 100, 40, 'Go').setAction(record);

  test('a click is a primary press and release on the button', () => {
    start(addButton);
    const flags = () => ['over', 'isOver', 'isActive'].map((flag) => gui.$('go')[flag]);
    expect(flags()).toEqual([false, false, false]);
    mouse.down(70, 40);
    expect(flags()).toEqual([true, true, true]);
    expect(actions()).toEqual([]);
    mouse.up();
    expect(flags()).toEqual([true, true, false]);
    expect(actions()).toEqual([{ id: 'go' }]);

    mouse.drag([30, 30], [300, 200], [110, 50]);
    expect(fired()).toEqual(['go']);
    mouse.drag([70, 40], [300, 200]);
    expect(fired()).toEqual([]);
    mouse.drag([300, 200], [70, 40]);
    expect(fired()).toEqual([]);

    gui.$('go').transparent();
    mouse.click(25, 40);
    expect(fired()).toEqual(['go']);
  });

  test('a label is not interactive', () => {
    start((gui) => gui.label('note', 20, 20, 100, 40, 'Note').setAction(record).disable().enable());
    expect(warnings()).toEqual(
      ['setAction', 'disable', 'enable'].map((method) =>
        expect.stringMatching(`^warning: .*"note".*${method}`),
      ),
    );
    expect(gui.$('note').isEnabled).toBe(true);
    const idle = drawn();
    mouse.click(70, 40);
    expect(fired()).toEqual([]);
    expect(heard()).toContain('mousePressed');
    expect(drawn().difference(idle)).toBeNull();
  });

  test('Space whose release is lost under Command lets go, without a click', () => {
    start((gui) => gui.button('go', 10, 10, 80, 30, 'Go').setAction(record).focus());
    keyboard.down('Space');
    expect(gui.$('go').isPressed).toBe(true);
    press('Meta');
    expect(gui.$('go').isPressed).toBe(false);
    expect(fired()).toEqual([]);
  });
});

describe('checkbox and option', () => {
  const addOptions = (gui) => {
    for (const [row, id] of [...'abc'].entries())
      gui
        .option(id, 20, 20 + 30 * row, 100, 24, id)
        .group('Shape')
        .setAction(record);
    gui.option('alone', 20, 110, 100, 24, 'Alone').setAction(record);
  };
  const selected = () => ['a', 'b', 'c', 'alone'].filter((id) => gui.$(id).isSelected());

  test('icons replace the marks until iconSize brings them back', () => {
    start((gui) => {
      const [off, on] = ['#f00', '#0f0'].map((colour) => sheet(colour, 10, 10));
      gui.checkbox('c', 20, 20, 120, 24, 'Grid').icons([off, on], 'right').icons([on]).icon(on).noIcon();
    });
    expectWarnings('icons(', 'icon(', 'noIcon(');
    expect(drawn().find([255, 0, 0]).left).toBeGreaterThan(110);
    gui.$('c').select();
    expect(drawn().find([0, 255, 0])).toMatchObject({ width: 10 });
    expect([
      gui.$('c').iconSize(),
      gui.iconSize(16).$('c').iconSize(),
      gui.$('c').iconSize(17.2).iconSize(),
    ]).toEqual([14, 16, 18]);
    expect(drawn().find([0, 255, 0])).toBeNull();
  });

  test('the tick of a turned checkbox stays upright', () => {
    start((gui) => gui.checkbox('c', 20, 20, 60, 60).transparent().iconSize(30).select());
    const tick = () => {
      const { left, top } = drawn().ink();
      const { points } = drawn([left + 4, top + 4, 22, 22]).marks.find(({ shape }) => shape === 'lineTo');
      return points.flat();
    };
    const upright = tick();
    for (const direction of ['north', 'south', 'west']) {
      gui.$('c').orient(direction);
      expect(tick()).toEqual(upright.map((value) => near(value)));
    }
  });

  test('a group holds one selection, and only a new choice fires', () => {
    start(addOptions);
    for (const y of [30, 60, 60, 120]) mouse.click(60, y);
    expect(warnings()).toEqual([expect.stringMatching(/"alone".*needs a group/)]);
    expect(actions()).toEqual([...'ab'].map((id) => ({ id, selected: true })));
    expect(selected()).toEqual(['b']);
    ['c', 'alone'].map((id) => gui.$(id).select());
    expect(selected()).toEqual(['c', 'alone']);
    gui.$('alone').group('Shape');
    expect(selected()).toEqual(['alone']);
    expect(actions()).toEqual([]);
    expect('deselect' in gui.$('a')).toBe(false);
  });
});

describe('slider', () => {
  // The track runs from x = 50 to 250, so a pixel is half a unit.
  const addSlider = (gui) => gui.slider('s', 40, 40, 220, 20).limits(0, 100).setAction(record);

  /** Where the thumb is drawn, from the part of it that stands above the track. */
  function thumbMiddle() {
    const { left, right } = drawn([0, 43, 400, 2]).ink();
    return (left + right) / 2;
  }

  test('limits, value and weight', () => {
    start((gui) => gui.slider('s', 10, 10).setAction(record));
    const s = gui.$('s');
    expect({
      first: [s.type, s.w, s.h, s.isOpaque, s.lowLimit, s.highLimit, s.value(), s.weight()],
      descending: [s.value(0.25).limits(100, 20).value(), s.lowLimit, s.highLimit],
      clamped: [s.value(500).value(), s.value(-500).value()],
      inside: [19, 20, 100, 101].map((value) => [s.isInsideLimits(value), s.isValid(value)].join()),
      unsnapped: s.ticks(2, 0, true).value(33).value(),
      weights: [1, 9, 50].map((weight) => s.weight(weight).weight()),
      kept: s.limits(0, Infinity).value('loud').value(),
    }).toEqual({
      first: ['Slider', 100, 20, false, 0, 1, 0.5, 8],
      descending: [80, 20, 100],
      clamped: [100, 20],
      inside: ['false,false', 'true,true', 'true,true', 'false,false'],
      unsnapped: 33,
      weights: [4, 9, 10],
      kept: 33,
    });
    expectWarnings('limits(', 'value(');
    expect(actions()).toEqual([]);
  });

  test('the thumb, rim included, is grabbed without a jump', () => {
    start(addSlider);
    for (const [value, offset, way] of [
      [0, 4, 1],
      [50, -7, 1],
      [100, -4, -1],
    ]) {
      gui.$('s').value(value);
      const x = 50 + 2 * value + offset;
      mouse.click(x, 50);
      expect(actions()).toEqual([{ id: 's', value, final: true }]);
      mouse.drag([x, 50], [x + 30 * way, 50]);
      expect(actions().at(-1).value).toBe(value + 15 * way);
      expect(thumbMiddle()).toBe(50 + 2 * value + 30 * way);
    }
  });

  test('ticks snap only when asked, and a turned track starts where it faces from', () => {
    start(addSlider);
    for (const [ticks, value] of [
      [[4, 2], 34],
      [[4, 0, true], 25],
      [[4, 2, true], 37.5],
    ]) {
      gui
        .$('s')
        .value(100)
        .ticks(...ticks);
      mouse.click(118, 50);
      expect(gui.$('s').value()).toBe(value);
    }
    gui.$('s').ticks(0);
    for (const [direction, point, key] of [
      ['north', [50, 210], 'ArrowUp'],
      ['south', [50, 90], 'ArrowDown'],
      ['west', [210, 50], 'ArrowLeft'],
    ]) {
      gui.$('s').value(100).orient(direction);
      mouse.click(...point);
      gui.$('s').focus();
      press(key);
      expect(gui.$('s').value()).toBe(21);
    }
  });

  test('steps count from the start, are exact, and may change in mid-drag', () => {
    start(addSlider);
    const right = Array(3).fill('ArrowRight');
    gui.$('s').step(10).limits(5, 35).focus();
    expect(afterKeys('value', 'Home', ...right)).toEqual([5, 15, 25, 35]);
    gui.$('s').limits(0, 1).step(0.1);
    expect(afterKeys('value', 'Home', ...right)).toEqual([0, 0.1, 0.2, 0.3]);
    mouse.down(110, 50);
    gui.$('s').limits(1000, 0).step(250);
    expect(gui.$('s').value()).toBe(750);
    mouse.move(195, 50);
    expect(actions()).toMatchObject([{ value: 250 }]);
  });

  test('a logarithmic track gives equal room to equal ratios', () => {
    start(addSlider);
    gui.$('s').logarithmic(true).limits(1, 10000);
    for (const [x, value] of [
      [100, 10],
      [150, 100],
      [200, 1000],
    ]) {
      mouse.click(x, 50);
      expect(gui.$('s').value()).toBe(value);
    }
  });

  test('a slider and a field that set each other agree without echo', () => {
    start((gui) => {
      gui
        .slider('s', 40, 40, 220, 20)
        .limits(0, 100)
        .setAction((info) => (record(info), gui.$('f').text(info.value)));
      gui.textfield('f', 40, 100, 100, 24).setAction((info) => (record(info), gui.$('s').value(+info.value)));
    });
    mouse.click(100, 50);
    expect([fired(), gui.$('f').text()]).toEqual([['s', 's'], '25']);
    mouse.click(130, 112);
    press('Control+a', '7', 'Enter');
    expect([fired(), gui.$('s').value()]).toEqual([['f'], 7]);
  });
});

describe('ranger', () => {
  // The track runs from x = 50 to 250.
  const addRanger = (gui) => gui.ranger('r', 40, 40, 220, 20).limits(0, 100).label('Age').setAction(record);

  test('range, values, low and high', () => {
    start(addRanger);
    for (const [method, values, result] of [
      ['range', [], { low: 25, high: 75 }],
      ['range', [140, 10], 'chains'],
      ['range', [5], { low: 10, high: 100 }],
      ['range', ['a', 5], 'chains'],
      ['range', [], { low: 10, high: 100 }],
      ['values', [60, 30], 'chains'],
      ['values', [-1, 50], [30, 60]],
      ['values', [], [30, 60]],
      ['limits', [10, 0], 'chains'],
      ['low', [], 4],
      ['high', [], 7],
      ['value', [5], 'chains'],
      ['values', [], [4, 7]],
    ])
      expect(call('r', method, ...values)).toEqual(result);
    expectWarnings('range(', 'value(');
    expect(actions()).toEqual([]);
  });

  test('the nearer thumb comes to a press, and thumbs cross even if the sketch echoes them', () => {
    start(addRanger);
    expect([100, 200].map((x) => gui.getPicked(x, 50).part)).toEqual([0, 1]);
    mouse.click(170, 50);
    expect(actions()).toEqual([false, true].map((final) => ({ id: 'r', low: 25, high: 60, final })));
    gui.$('r').setAction(({ source, low, high }) => source.range(low, high));
    mouse.drag([100, 50], [200, 50], [230, 50]);
    expect(gui.$('r').values()).toEqual([60, 90]);
  });
});

describe('knob', () => {
  // Centred on (150, 150).
  const addKnob = (gui) => gui.knob('k', 100, 100, 100, 100).setAction(record);

  test('settings keep to their bounds', () => {
    start(addKnob);
    for (const [method, first, given, kept, bad] of [
      ['mode', 'x', 'A', 'a', 'z'],
      ['sensitivity', 0.005, -0.0001, -0.0025, 0],
      ['turnAngle', 360, 270, 270, 361],
      ['gap', 90, 0, 0, -1],
      ['track', 4, 500, 48, 'wide'],
    ]) {
      expect(call('k', method)).toBe(first);
      for (const value of [given, bad]) expect(call('k', method, value)).toBe('chains');
      expect(call('k', method)).toBe(kept);
      expectWarnings(`${method}(`);
    }
    expect(gui.$('k').track(1).track()).toBe(6);
    const before = drawn();
    gui.$('k').weight(10);
    expect(drawn().difference(before)).toBeNull();
  });

  test('each mode turns it from where it was, in its own frame', () => {
    start(addKnob);
    mouse.click(103, 103);
    expect(actions()).toEqual([]);
    for (const [settings, end, value] of [
      [{}, [230, 110], 0.7],
      [{ mode: 'y' }, [230, 130], 0.6],
      [{ sensitivity: -0.01 }, [190, 130], 0.3],
      [{ mode: 'a' }, [150, 190], 0.75],
      [{ turnAngle: 300 }, [150, 110], 0.2],
      [{ mode: 'x', sensitivity: 0.005, orient: 'north' }, [190, 110], 0.7],
      [{ ticks: [4, 0, true] }, [190, 110], 0.75],
    ]) {
      gui.$('k').value(0.5).config(settings);
      mouse.down(190, 150);
      expect(actions()).toEqual([]);
      mouse.move(...end);
      mouse.up();
      expect(actions()).toEqual([false, true].map((final) => ({ id: 'k', value: near(value), final })));
    }
  });

  test('a change of mode in mid-drag does not make it jump', () => {
    start(addKnob);
    mouse.down(190, 150);
    gui.$('k').mode('y');
    mouse.move(190, 130);
    expect(gui.$('k').value()).toBeCloseTo(0.6);
  });
});

describe('joystick', () => {
  // Centred on (200, 150), with 80 px of travel and a dead zone of 10 px.
  const addJoystick = (gui) => gui.joystick('stick', 100, 50, 200, 200).setAction(record);
  const CENTRED = { x: 0, y: 0, mag: 0, dir: -1, dead: true };
  const stateOf = () => ({ ...gui.$('stick').state });
  const lastAction = () => actions().at(-1);

  test('a press anywhere on the dial grabs the thumb, and nothing else does', () => {
    start(addJoystick);
    mouse.click(200, 195);
    expect(actions()).toMatchObject([
      { y: near(0.5), final: false },
      { y: near(0.5), final: true },
    ]);
    mouse.click(104, 54);
    mouse.drag([20, 150], [230, 150]);
    expect(actions()).toEqual([]);
  });

  test('X4 and X8 snap to the compass', () => {
    start(addJoystick);
    expect(gui.$('stick').mode()).toBe('X0');
    for (const [mode, step] of [
      ['x8', 1],
      ['X4', 2],
    ]) {
      expect(gui.$('stick').mode(mode).mode()).toBe(mode.toUpperCase());
      mouse.down(200, 150);
      for (let dir = 0; dir < 8; dir += step) {
        const angle = (dir * Math.PI) / 4;
        const aim = angle - 0.35 * step;
        mouse.move(200 + 120 * Math.cos(aim), 150 + 120 * Math.sin(aim));
        const expected = {
          dir,
          angle: near(angle),
          mag: 1,
          x: near(Math.cos(angle)),
          y: near(Math.sin(angle)),
        };
        expect(lastAction()).toMatchObject(expected);
      }
      mouse.move(205, 150);
      expect(lastAction()).toMatchObject(CENTRED);
      mouse.up();
    }
  });

  test('deadZone, sticky, thumbSize and orient', () => {
    start(addJoystick);
    const settings = () => [gui.$('stick').deadZone(), gui.$('stick').sticky()];
    expect(settings()).toEqual([0.125, false]);
    const usual = drawn();
    gui.$('stick').thumbSize(40);
    const thumb = drawn().difference(usual);
    expect(Math.abs(thumb.width - 80)).toBeLessThanOrEqual(8);

    gui.$('stick').deadZone(0.5).sticky(true);
    expect(settings()).toEqual([0.5, true]);
    expect(actions()).toEqual([]);
    mouse.drag([200, 150], [235, 150]);
    expect(lastAction()).toMatchObject(CENTRED);
    mouse.click(140, 150);
    frame(15);
    expect(stateOf()).toMatchObject({ x: near(-0.5), dead: false });

    gui.$('stick').sticky(false).orient('north');
    mouse.drag([200, 150], [200, 20]);
    expect(lastAction()).toMatchObject({ x: near(1), y: near(0) });
  });

  test('an arrow whose release is lost under Command lets go with Command', () => {
    start(addJoystick);
    gui.$('stick').focus();
    keyboard.down('ArrowRight');
    expect(lastAction()).toMatchObject({ x: 1, final: false });
    // macOS sends no keyup for a key that is let go while Command is down.
    press('Meta');
    expect(stateOf()).toMatchObject(CENTRED);
    expect(actions()).toMatchObject([{ final: true }]);
  });

  test('arrows nudge a sticky stick in exact tenths, and Home centres it', () => {
    start(addJoystick);
    gui.$('stick').sticky(true).focus();
    press('ArrowRight', 'ArrowRight', 'ArrowRight');
    expect(stateOf()).toMatchObject({ x: 0.3, y: 0 });
    press(...Array(9).fill('ArrowRight'));
    expect(stateOf()).toMatchObject({ x: 1, mag: 1 });
    press('Home');
    expect(lastAction()).toMatchObject({ ...CENTRED, final: true });
  });

  test('a release outside the canvas ends the drag once', () => {
    start(addJoystick);
    gui.$('stick').sticky(true);
    mouse.drag([200, 150], [700, 150]);
    expect(actions().filter((action) => action.final)).toMatchObject([{ x: 1 }]);
    mouse.move(150, 150);
    expect(actions()).toEqual([]);
    expect(stateOf()).toMatchObject({ x: 1 });
  });
});

describe('dropdown', () => {
  const addDropdown = (gui) =>
    gui.dropdown('fruit', 20, 20, 120, 26, ['apple', 'banana', 'blueberry', 'Éclair']).setAction(record);

  test('keys choose, cancel and search', () => {
    start(addDropdown);
    gui.$('fruit').focus();
    const last = (...keys) => afterKeys('value', ...keys).at(-1);
    expect(last('ArrowDown', 'ArrowDown', 'Escape')).toBeNull();
    expect(last('End', 'Enter')).toBe('Éclair');
    expect(last('b', 'l', 'Enter')).toBe('blueberry');
    expect(last('e', 'Enter')).toBe('Éclair');
    expect(last('Space', 'Home', 'Space')).toBe('apple');
    expect(last('Enter', 'ArrowDown', 'Alt+ArrowUp')).toBe('banana');
  });

  test('the list stays on the canvas', () => {
    start((gui) => {
      const names = Array.from({ length: 10_000 }, (_, index) => `A rather long name ${index}`);
      gui.dropdown('long', 0, 0, 80, 24, names);
    });
    for (const [x, y] of [
      [320, 0],
      [0, 276],
      [320, 276],
      [160, 140],
      [0, 0],
    ]) {
      gui.$('long').close().moveTo(x, y);
      mouse.click(x + 20, y + 12);
      const [left, top, w, h] = twinBox('listbox');
      expect(Math.min(left, top, 400 - left - w, 300 - top - h)).toBeGreaterThanOrEqual(0);
    }
  });
});

describe('linked text fields', () => {
  /** Fields "1" to "9" in rows of three, each holding "ab", with the middle one being edited. */
  function startGrid() {
    start((gui) => {
      const grid = gui.grid(10, 10, 300, 120).size(3, 3);
      for (let index = 1; index <= 9; index++) {
        const cell = grid.cell((index - 1) % 3, Math.floor((index - 1) / 3));
        gui
          .textfield(String(index), ...cell)
          .text('ab')
          .index(index, 3)
          .setAction(record);
      }
    });
    gui.$('5').focus();
    return (keys, expected) => {
      press(...keys);
      const active = [...'123456789'].filter((id) => gui.$(id).isActive).join();
      expect({ active, fired: fired().join() }).toEqual(expected);
    };
  }

  test('skipped, missing and unlinked neighbours', () => {
    const expectKeys = startGrid();
    gui.$('6').hide();
    gui.$('7').disable();
    expectKeys(['ArrowRight'], { active: '8', fired: '5' });
    expectKeys(['ArrowDown'], { active: '', fired: '8' });

    gui.$('1').index(1).focus();
    expectKeys(['ArrowDown'], { active: '1', fired: '1' });
    gui.$('2').noIndex();
    expectKeys(['End', 'ArrowRight'], { active: '', fired: '1' });
    gui.$('2').focus();
    expectKeys(['ArrowRight'], { active: '2', fired: '' });
  });
});

describe('poster', () => {
  let poster;
  let block;
  const RED = [255, 0, 0];

  beforeEach(() => {
    start((gui) => (poster = gui.poster('poster', 0, 0, 300, 200)));
    // A block that stands on the baseline shows exactly where a line is.
    block = { path: new Path2D(), ascent: 10, advance: 20, fill: 'red', alt: 'block' };
    block.path.rect(0, -10, 20, 10);
  });

  function show(text) {
    poster.text(text);
    return drawn();
  }

  test('lists, margins, text and refusals', () => {
    const results = [
      poster.fonts(),
      (poster.fonts().pop(), poster.fonts('Arial').fontCount),
      poster.fonts(['a', 'b'], true).fonts(),
      [
        poster.colorCount,
        poster.colors(['red', '', 'blue']).colorCount,
        poster.colors(['red'], true).colorCount,
      ],
      [poster.wrapWidth, poster.margins(10).wrapWidth, poster.margins().wrapWidth],
      [poster.text(['a', 2], '-').text(), poster.text(0).text(), poster.text('').text()],
      [poster.graphics([block, block]).graphics().length, poster.graphics([], true).graphics().length],
    ];
    expect(results).toEqual([
      ['serif', 'sans-serif', 'monospace', 'fantasy', 'cursive'],
      6,
      ['a', 'b'],
      [3, 5, 1],
      [294, 280, 300],
      ['a-2', '0', ''],
      [2, 0],
    ]);
    expect(warnings()).toEqual([]);
    poster.setAction(record).disable().enable().graphics({}).fonts([7]).text({});
    expect(warnings()).toHaveLength(6);
    mouse.click(50, 50);
    expect(heard()).toContain('mousePressed');
  });

  test('paragraph tags place lines', () => {
    poster.margins(10, 5).graphics([block, { ...block, fill: 'blue' }]);
    const font = gui.font('sans-serif-20');
    const [ascent, height, tall] = [font.ascent, font.lineHeight, font.derive({ size: 40 }).lineHeight];
    const first = 10 + ascent;
    for (const [text, left, bottom] of [
      ['<g0>', 140, first],
      ['<pl><g2>', 10, first],
      ['<pr7><g0>', 270, first + 7],
      ['<pl0:30><g0>', 40, first],
      ['<pr0:30:100><g0>', 120, first],
      ['<pl0:280:280><g0>', 150, first],
      ['<pl5:0:0:6><pl><g0>', 10, first + 11],
      ['<pl0:0:30:6><g1> <g0>', 10, first + height + 6],
      ['<pl0:0:0:6>a<pl4><g0>', 10, first + height + 10],
      ['<pl fs40>a<pl fs20><g0>', 10, tall + 10 + gui.font('sans-serif-40').ascent],
      ['<pj0:0:55><g1> <g0>', 45, first],
      ['<pr0:0:55><g0>   ', 45, first],
    ]) {
      expect(show(text).find(RED)).toMatchObject({ left, bottom });
    }
    expect(show('<pj><g1> <g0>').find(RED).left).toBeLessThan(40);
  });
});

describe('tooltips', () => {
  const addButton = (gui) => gui.button('go', 100, 150, 100, 40, 'Go').tooltip('A helpful tip');

  /** Whether there is ink above the control at (100, 150), clear of its focus ring. */
  function isShownAfter(milliseconds) {
    advance(milliseconds);
    return drawn([0, 0, 400, 144]).ink() !== null;
  }

  test('a tip comes after half a second of hovering, and stays', () => {
    start(addButton);
    mouse.move(150, 170);
    expect([isShownAfter(450), isShownAfter(100), isShownAfter(2500)]).toEqual([false, true, true]);
    mouse.move(300, 250);
    expect(isShownAfter(50)).toBe(false);
    mouse.move(150, 170);
    expect(isShownAfter(550)).toBe(true);
  });

  test('tooltipTimes limits how long and how often', () => {
    start((gui) => {
      gui.tooltipTimes(300, 2000);
      gui.button('go', 100, 150, 100, 40).tooltip('A helpful tip');
      gui.button('slow', 250, 150, 100, 40).tooltip('A slower tip', 900);
    });
    const hoverAfresh = (x) => {
      mouse.move(50, 250);
      mouse.move(x, 170);
    };
    hoverAfresh(150);
    expect([isShownAfter(600), isShownAfter(300)]).toEqual([true, false]);
    hoverAfresh(150);
    expect(isShownAfter(600)).toBe(false);
    hoverAfresh(300);
    expect([isShownAfter(1200), isShownAfter(300)]).toEqual([true, false]);
    hoverAfresh(150);
    expect(isShownAfter(600)).toBe(true);
  });

  test('keyboard focus shows a tip at once; Escape, a press or leaving ends it', () => {
    start(addButton);
    press('Tab');
    expect(isShownAfter(50)).toBe(true);
    press('Escape');
    expect(isShownAfter(600)).toBe(false);
    gui.$('go').blur().focus().blur();
    expect(isShownAfter(600)).toBe(false);

    mouse.move(150, 170);
    expect(isShownAfter(600)).toBe(true);
    mouse.down(150, 170);
    expect(isShownAfter(600)).toBe(false);
  });
});
