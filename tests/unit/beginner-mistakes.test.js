// Each first-day mistake must get one message, which says what to do. The browser tests have those that need p5.
import { CvsControl } from '../../src/index';
import { frame, start, warnings } from './support/driver';

test.each([
  ['no id, and text', (gui) => gui.button(10, 10, 100, 30, 'Go'), /seems to lack its id/],
  ['no id, and only numbers', (gui) => gui.slider(10, 10, 200, 30), /seems to lack its id/],
  ['value before limits', (gui) => gui.slider('s', 0, 0).value(80).limits(0, 200), /Call limits\(\) first/],
  ['a hook taken for a listener', (gui) => gui.button('b', 0, 0).onClick(() => {}), /setAction\(\) instead/],
  ["lil-gui's name", (gui) => gui.slider('s', 0, 0).name('Size'), /use text\(\) or label\(\)/],
  [
    'the text before the box',
    (gui) => gui.button('b', 'Go', 10, 10, 100, 30),
    /check the order of the arguments/,
  ],
  ['a size in CSS units', (gui) => gui.textSize('20px'), /leave out the quotes and the unit/],
  ['limits after the box', (gui) => gui.slider('s', 0, 0, 99, 20, 0, 255), /takes only id, x, y, w and h/],
  [
    'a value with no limits',
    (gui) => gui.slider('s', 0, 0).value(50),
    /value\(50\) was cut.*limits\(\) first/,
  ],
  ['a tall slider', (gui) => gui.slider('s', 0, 0, 30, 90), /orient\("north"\)/],
  [
    'a validator that returns its message',
    (gui) =>
      gui
        .textfield('t', 0, 0)
        .validation(() => 'Too short')
        .text('a'),
    /return \[false, "", message\]/,
  ],
  ['a file name given to save', (gui) => gui.save('a.json'), /saveJSON\(gui\.save\(\), "a\.json"\)/],
  ['a preset that is not awaited', (gui) => gui.load(Promise.resolve({})), /write await/],
  [
    'a bare colour for painter.circle',
    (gui) =>
      new (class extends CvsControl {
        paint(painter) {
          painter.circle(9, 9, 5, 'green');
        }
      })(gui, 'd', 0, 0),
    /as \{ fill: color \}/,
  ],
  ['a misspelt scheme', (gui) => gui.scheme('gren'), /scheme\("gren"\) is unknown; did you mean "green"\?/],
  [
    'no three dots before grid.cell',
    (gui) => gui.button('go', gui.grid(0, 0, 90, 30).cell(0, 0), 'Go'),
    /put three dots before it: \.\.\.grid\.cell/,
  ],
])('%s', (name, makeMistake, advice) => {
  start(makeMistake);
  frame(5);
  expect(warnings()).toEqual([expect.stringMatching(advice)]);
});
