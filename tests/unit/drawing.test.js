// What the controls paint, and where, from the calls that the mock canvas records.
import { clickOn, drawn, gui, mouse, near, press, repainted, start } from './support/driver';

/** The topmost mark of a kind. */
const topmost = (drawing, type, shape) =>
  drawing.marks.findLast((mark) => mark.type === type && mark.shape === shape);
const middleOf = ({ box }) => [(box.left + box.right) / 2, (box.top + box.bottom) / 2];

describe('a value shows in its place', () => {
  // A small slider is copied whole from a sprite, and a large one is put together from parts.
  test.each([100, 220])('the thumb and the filled track of a slider %i wide', (width) => {
    start((gui) => gui.slider('s', 40, 40, width, 20).limits(0, 100));
    for (const value of [0, 100, 25, 60]) {
      const drawing = drawn(gui.$('s').value(value));
      const x = 10 + (value * (width - 20)) / 100;
      expect(middleOf(topmost(drawing, 'fill', 'roundRect'))).toEqual([x, 10]);
      if (value) expect(topmost(drawing, 'fill', 'rect').box).toMatchObject({ left: 10, right: x });
    }
  });

  test('the ticks of a slider', () => {
    start((gui) => gui.slider('s', 40, 40, 220, 20).ticks(2, 2));
    const ticks = drawn(gui.$('s')).marks.filter(({ box }) => box.right - box.left === 1);
    expect(ticks.map(({ box }) => box.right).sort((a, b) => a - b)).toEqual([10, 60, 110, 160, 210]);
  });

  test('the thumbs of a ranger, and the track between them', () => {
    start((gui) => gui.ranger('r', 40, 40, 220, 20).limits(0, 100).range(10, 70));
    const drawing = drawn(gui.$('r'));
    expect(
      drawing.marks
        .filter(({ type }) => type === 'fill')
        .slice(-2)
        .map(middleOf),
    ).toEqual([
      [30, 10],
      [150, 10],
    ]);
    expect(topmost(drawing, 'fill', 'rect').box).toMatchObject({ left: 30, right: 150 });
  });

  test('the pointer of a knob', () => {
    start((gui) => gui.knob('k', 100, 100, 100, 100).turnAngle(180));
    for (const [value, direction] of [
      [0, [-1, 0]],
      [0.5, [0, -1]],
      [1, [1, 0]],
    ]) {
      const [, [x, y]] = topmost(drawn(gui.$('k').value(value)), 'stroke', 'lineTo').points;
      const reach = Math.hypot(x - 50, y - 50);
      expect([(x - 50) / reach, (y - 50) / reach]).toEqual(direction.map((share) => near(share)));
    }
  });

  test('the thumb of a joystick', () => {
    start((gui) => gui.joystick('stick', 100, 50, 200, 200));
    const thumb = () => middleOf(topmost(drawn(), 'fill', 'arc'));
    mouse.down(230, 110);
    expect(thumb()).toEqual([near(230), near(110)]);
    mouse.up();
    expect(thumb()).toEqual([200, 150]);
  });

  test('the thumb of a pad', () => {
    start((gui) => gui.pad('pad', 20, 20, 118, 118));
    mouse.click(39, 99);
    expect(middleOf(topmost(drawn(), 'fill', 'arc'))).toEqual([near(39), near(99)]);
  });

  test('the tick of a checkbox, only while it is selected', () => {
    start((gui) => gui.checkbox('c', 20, 20, 120, 24, 'Grid'));
    const isTicked = () => !!topmost(drawn(), 'stroke', 'lineTo');
    expect(isTicked()).toBe(false);
    clickOn('c');
    expect(isTicked()).toBe(true);
    gui.$('c').deselect();
    expect(isTicked()).toBe(false);
  });

  test('the dot of an option, which leaves the one before', () => {
    start((gui) => ['a', 'b'].forEach((id, row) => gui.option(id, 20, 30 * row, 100, 24).group('g')));
    const dotted = () => ['a', 'b'].filter((id) => topmost(drawn(gui.$(id)), 'fill', 'arc'));
    expect(dotted()).toEqual([]);
    for (const id of ['a', 'b']) {
      gui.$(id).select();
      expect(dotted()).toEqual([id]);
    }
  });

  test('the swatch of a colour picker', () => {
    start((gui) => gui.colorpicker('ink', 20, 20, 130, 28).value('#123456'));
    const swatch = drawn().find([0x12, 0x34, 0x56]);
    expect(swatch).not.toBeNull();
    gui.$('ink').value([9, 8, 7]);
    expect([drawn().find([9, 8, 7]), drawn().find([0x12, 0x34, 0x56])]).toEqual([swatch, null]);
  });
});

describe('the text that shows', () => {
  const textOf = (control) => drawn(control).texts.join('');

  test.each(['label', 'button', 'checkbox', 'option', 'textfield'])('on a %s is its latest', (kind) => {
    start((gui) => gui[kind]('c', 20, 20, 120, 24).text('Before'));
    expect(textOf(gui.$('c'))).toBe('Before');
    expect(textOf(gui.$('c').text('After'))).toBe('After');
  });

  test('never gives a password away', () => {
    start((gui) => gui.textfield('c', 20, 20, 120, 24).password(true).text('hunter2'));
    expect(textOf(gui.$('c'))).toBe('•••••••');
  });

  test.each(['slider', 'knob'])('on a %s is its value, once that is asked for', (kind) => {
    start((gui) => gui[kind]('c', 20, 20, 200, 100).limits(0, 100).step(1).value(42));
    expect(textOf(gui.$('c'))).toBe('');
    expect(textOf(gui.$('c').showValue(true))).toBe('42');
    expect(textOf(gui.$('c').showValue((value) => `${value}Hz`))).toBe('42Hz');
  });

  test('on a dropdown is its choice, and all the others only while it is open', () => {
    start((gui) => gui.dropdown('fruit', 20, 20, 120, 26, ['apple', 'banana']).value('banana'));
    expect(drawn().texts).toEqual(['banana']);
    clickOn('fruit');
    expect(drawn([0, 50, 400, 250]).texts).toEqual(['apple', 'banana']);
    press('Escape');
    expect(drawn([0, 50, 400, 250]).texts).toEqual([]);
  });
});

describe.each([
  'button',
  'checkbox',
  'option',
  'slider',
  'ranger',
  'knob',
  'joystick',
  'pad',
  'textfield',
  'numberfield',
  'dropdown',
  'colorpicker',
])('a %s', (kind) => {
  test('is dimmed while it is disabled, and its neighbour is not', () => {
    start((gui) => ['c', 'next'].forEach((id, column) => gui[kind](id, 20 + 100 * column, 20, 100, 40)));
    const opacityOf = (id) => Math.max(...drawn(gui.$(id)).marks.map(({ alpha }) => alpha));
    const usual = drawn();
    gui.$('c').disable();
    gui.$('next').scheme('red').scheme('blue');
    expect([opacityOf('c'), opacityOf('next')]).toEqual([0.42, 1]);
    gui.$('c').enable();
    expect(drawn().difference(usual)).toBeNull();
  });
});

test('a button looks different when hovered and when pressed, and comes back', () => {
  start((gui) => gui.button('go', 20, 20, 100, 40, 'Go'));
  const idle = drawn();
  mouse.move(70, 40);
  const hovered = drawn();
  mouse.down(70, 40);
  expect(new Set([idle, hovered, drawn()].map((drawing) => String(drawing.at(30, 40)))).size).toBe(3);
  mouse.up();
  mouse.move(300, 200);
  expect(drawn().difference(idle)).toBeNull();
});

test('only the control that changed is repainted', () => {
  start((gui) => {
    gui.slider('s', 20, 20, 200, 20);
    gui.checkbox('c', 20, 40, 200, 20, 'Grid');
    gui.button('go', 20, 60, 200, 20, 'Go');
  });
  expect(repainted(() => {})).toEqual([]);
  expect(repainted(() => gui.$('s').value(0.5))).toEqual([]);
  expect(repainted(() => gui.$('s').value(0.9))).toEqual([[20, 20, 200, 20]]);
  expect(repainted(() => gui.$('c').select())).toEqual([[20, 40, 200, 20]]);
  expect(repainted(() => mouse.move(100, 70))).toEqual([[20, 60, 200, 20]]);
  expect(repainted(() => mouse.move(110, 70))).toEqual([]);
});
