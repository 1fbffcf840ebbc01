// A GUI that is not drawn looks now and then for changes that no event announces.
import { gui, mouse, start } from './support/driver';

test.each([
  ['a change of its own', (ball) => (ball.level = 0.9)],
  ['the mouse', () => mouse.move(300, 200)],
  ['a key', () => document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'a', bubbles: true }))],
])('left alone, it looks once a second, and five times again after %s', (name, stir) => {
  const ball = { level: 0.5 };
  let isDrawn = true;
  start((gui) => gui.slider('level', 10, 10).bind(ball, 'level'), { draw: () => isDrawn && gui.draw() });
  isDrawn = false;
  const looks = jest.spyOn(gui.view, 'watch');
  const looksIn = (milliseconds) => {
    looks.mockClear();
    jest.advanceTimersByTime(milliseconds);
    return looks.mock.calls.length;
  };
  expect([looksIn(3000), looksIn(10_000)]).toEqual([15, 10]);
  stir(ball);
  looksIn(1100);
  expect([looksIn(1000), gui.$('level').value()]).toEqual([5, ball.level]);
});
