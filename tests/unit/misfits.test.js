// A control whose variable holds something that it cannot show still has an old value. Picking that one is a change.
import { CvsCurve, CvsTextArea } from '../../src/index';
import {
  clickOn,
  expectWarnings,
  fired,
  frame,
  gui,
  keyboard,
  press,
  record,
  start,
  twins,
} from './support/driver';
import { shown, startPanel, typeIn } from './support/rows';

const nativeInput = () => document.querySelector('input, textarea');

function typeOver(text) {
  nativeInput().focus();
  frame();
  document.activeElement.select();
  keyboard.type(text);
}

function keysOn(role, ...keys) {
  twins(role)[0].focus();
  press(...keys);
}

/** Starts a row with a good value, and then spoils its variable. */
function spoiltRow(row, good, bad = NaN) {
  const state = startPanel({ v: good }, (ui, state) => (state.v = row(ui, state.v)));
  state.v = bad;
  expectWarnings('cannot use that value');
  return state;
}

const number = (ui, v) => ui.number('v', v, 0, 10);
const slider = (ui, v) => ui.slider('v', v, 0, 10, 1);
const range = (ui, v) => ui.range('v', v, 0, 10, 1);
const pad = (ui, v) => ui.pad('v', v);
const color = (ui, v) => ui.color('v', v);

describe('a row takes its hidden old value', () => {
  test.each([
    ['typed in a number', number, 0, () => typeIn('v', '0\n', 0.5)],
    ['typed in a number, with no Enter', number, 7, () => typeIn('v', '7', 0.5)],
    ['typed in another way', number, 7, () => typeIn('v', '07\n', 0.5)],
    ['accepted with Enter', number, 7, () => typeIn('v', '\n', 0.5)],
    ['stepped to at the limit', number, 10, () => keysOn('spinbutton', 'ArrowUp')],
    ['typed beside a slider', slider, 5, () => typeIn('v', '5', 0.95)],
    ['typed on a slider', slider, 5, () => keysOn('slider', '5')],
    ['keyed on a slider', slider, 0, () => keysOn('slider', 'Home')],
    ['keyed on a knob', (ui, v) => ui.knob('v', v, 0, 10), 10, () => keysOn('slider', 'End')],
    ['keyed on a range', range, [0, 5], () => keysOn('slider', 'Home'), [NaN, 5]],
    ['keyed on a pad', pad, { x: 1, y: 0.5 }, () => keysOn('slider', 'ArrowRight')],
    ['typed in a vector', (ui, v) => ui.vector('v', v), [1, 2], () => typeOver('1')],
    ['typed in a seed', (ui, v) => ui.seed('v', v), 4, () => typeOver('4')],
    [
      'keyed in a curve',
      (ui, v) => ui.control(CvsCurve, 'v', v),
      [0, 0, 1, 1],
      () => keysOn('spinbutton', 'ArrowDown'),
    ],
    ['typed in a colour', color, '#ff0000', () => typeOver('red\n'), 'no colour'],
    ['typed in a text', (ui, v) => ui.text('v', v), 'a', () => typeOver('a'), {}],
    [
      'chosen from a list',
      (ui, v) => ui.select('v', v, [1, 2]),
      1,
      () => keysOn('combobox', 'Home', 'Enter'),
    ],
    ['clicked in a radio', (ui, v) => ui.radio('v', v, [1, 2]), 1, () => clickOn('P/v', 0.2)],
  ])('%s', (...given) => {
    const [, row, good, work, bad] = given;
    const state = spoiltRow(row, JSON.parse(JSON.stringify(good)), bad);
    work();
    frame(2);
    expect(state.v).toEqual(good);
  });

  test('a checkbox gets a true or a false', () => {
    const state = spoiltRow((ui, v) => ui.checkbox('v', v), false, {});
    clickOn('P/v', 0.05);
    expect(state.v).toBe(true);
  });

  test.each([
    ['passing through', () => keysOn('spinbutton', 'Tab')],
    ['Escape', () => keysOn('spinbutton', 'Escape')],
    ['text that is no number', () => typeIn('v', 'x\n', 0.5)],
  ])('but not from %s', (name, work) => {
    const state = spoiltRow(number, 7);
    work();
    gui.$('P/v').blur();
    expect([shown('v'), state.v]).toEqual([['NaN'], NaN]);
  });

  test('but not while a 0 may be the start of 0.5', () => {
    const state = spoiltRow((ui, v) => ui.number('v', v), 7);
    typeIn('v', '0', 0.5);
    expect(state.v).toBeNaN();
    keyboard.type('.5');
    expect(state.v).toBe(0.5);
  });
});

describe('a bound control fires with its hidden old value', () => {
  const area = () => new CvsTextArea(gui, 'c', 0, 0, 100, 60);
  const retype = () => {
    const input = nativeInput();
    input.focus();
    input.select();
    press('Shift');
    input.setRangeText('a', 0, 1, 'end');
    input.dispatchEvent(new Event('input', { bubbles: true }));
  };
  test.each([
    ['slider', () => gui.slider('c', 0, 0, 100, 20), 0, () => keysOn('slider', 'Home')],
    ['knob', () => gui.knob('c', 0, 0, 60, 60), 1, () => keysOn('slider', 'End')],
    ['number field', () => gui.numberfield('c', 0, 0, 100, 20), 3, () => typeOver('3\n')],
    ['option', () => gui.option('c', 0, 0, 100, 20).group('g'), true, () => clickOn('c')],
    ['text area', area, 'a', retype],
    [
      'colour picker',
      () => gui.colorpicker('c', 0, 0, 140, 24),
      '#ff0000',
      () => keysOn('button', 'Enter', 'ArrowUp'),
    ],
  ])('%s', (name, make, good, work) => {
    const state = { v: good };
    start(() => make().bind(state, 'v').setAction(record));
    state.v = {};
    expectWarnings('cannot use that value');
    work();
    expect([fired(), state.v]).toEqual([['c'], good]);
  });
});
