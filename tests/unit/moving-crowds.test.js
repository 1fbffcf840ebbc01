// Controls that move in every frame are cheap, and still never show or say anything out of date for long.
import { CvsButton } from '../../src/index';
import { drawn, frame, gui, repainted, start, twinBox, twins } from './support/driver';

function startCrowd(count, Button = CvsButton) {
  let buttons;
  start((gui) => {
    buttons = Array.from({ length: count }, (_, index) =>
      new Button(gui, `b${index}`, (index % 8) * 40, (index >> 3) * 25, 38, 20).text(`b${index}`),
    );
  });
  return (frames = 1) => {
    for (let left = frames; left > 0; left--) {
      for (const button of buttons) button.moveBy(1, 0);
      frame();
    }
  };
}

test('a button that only moves is copied, until it changes', () => {
  const move = startCrowd(2);
  move(20);
  const written = jest.spyOn(gui.scene.buffer.context, 'fillText');
  written.mockClear();
  move(20);
  expect(written).not.toHaveBeenCalled();
  gui.$('b0').text('new');
  move();
  expect(drawn().texts.sort()).toEqual(['b1', 'new']);
  move(20);
  const before = drawn(gui.$('b1')).at(4, 8);
  gui.scheme('red');
  move();
  expect(drawn(gui.$('b1')).at(4, 8)).not.toEqual(before);
});

test('a subclass that paints its own position is still painted at each move', () => {
  class Puck extends CvsButton {
    paint(painter) {
      super.paint(painter);
      painter.text(String(this.x), painter.font, 0, 10, '#000');
    }
  }
  startCrowd(1, Puck)(20);
  expect(drawn().texts).toEqual(['b0', '20']);
});

test('a crowd is repainted in one pass', () => {
  expect(repainted(startCrowd(40))).toEqual([[0, 0, 400, 300]]);
});

test.each([
  [32, 24],
  [40, 2],
])(
  'of %d moving buttons, each element is moved %d times in 24 frames, and ends in its place',
  (count, times) => {
    const move = startCrowd(count);
    const [twin] = twins('button', 'b0');
    move(12);
    let moves = 0;
    for (let step = 0; step < 24; step++) {
      const { left } = twin.style;
      move();
      moves += twin.style.left !== left;
    }
    expect(moves).toBe(times);
    move(3);
    expect(twinBox('button', 'b0')).toEqual([39, 0, 38, 20]);
  },
);

test('in a moving crowd, what is hidden, removed or disabled is told in that frame', () => {
  const move = startCrowd(40);
  const [hidden, removed, disabled] = twins('button');
  move(14);
  gui.$('b0').hide();
  gui.$('b2').disable();
  move();
  expect([hidden.isConnected, disabled.getAttribute('aria-disabled')]).toEqual([false, 'true']);
  gui.$('b1').remove();
  frame();
  expect(removed.isConnected).toBe(false);
});
