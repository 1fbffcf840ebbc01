// What students do with no library: a rect(), a text() and a hit test for each control, in every frame.
import { driftOf, LIST_BOX, range, screenOf } from './content.js';

const LINE = 32;

function button(p, label, x, y, w, h) {
  const isOver = p.mouseX >= x && p.mouseX < x + w && p.mouseY >= y && p.mouseY < y + h;
  p.stroke(80);
  p.fill(isOver ? 220 : 250);
  p.rect(x, y, w, h, 4);
  p.noStroke();
  p.fill(20);
  p.text(label, x + w / 2, y + h / 2);
  return isOver && p.mouseIsPressed;
}

/** Keeps the controls' styles from the rest of the sketch. */
const styled = (p, draw) => (frame) => {
  p.push();
  p.textAlign(p.CENTER, p.CENTER);
  p.textSize(14);
  draw(frame);
  p.pop();
};

function column(p, title, controls) {
  const top = (p.height - LINE * controls.length) / 2;
  p.fill(230);
  p.rect(530, top - LINE, 220, LINE * (controls.length + 1) + 6, 8);
  p.fill(20);
  p.text(title, 640, top - LINE / 2);
  controls.forEach(({ label, value }, index) => {
    button(p, label, 540, top + index * LINE, 200, LINE - 4);
    // A tick or a thumb.
    if (value) p.rect(544 + 170 * value, top + index * LINE + 6, 16, 16, 4);
  });
}

export function menu({ p }, { count }) {
  const buttons = range(count).map((index) => ({ label: `Button ${index}` }));
  return styled(p, () => column(p, 'Menu', buttons));
}

export function drifting({ p }, { count }) {
  return styled(p, (frame) => {
    for (let index = 0; index < count; index++) button(p, `Button ${index}`, ...driftOf(index, frame));
  });
}

export function screens({ p }, { count }) {
  const both = ['Sound', 'Video'].map((title) => [title, screenOf(title, count)]);
  return styled(p, (frame) => column(p, ...both[frame % 2]));
}

export function list({ p }, { count }) {
  const [x, y, w, h] = LIST_BOX;
  let scrolled = 0;
  p.mouseWheel = ({ delta }) => void (scrolled = p.constrain(scrolled + delta, 0, count * LINE - h));
  return styled(p, () => {
    for (let index = Math.floor(scrolled / LINE); index * LINE < scrolled + h; index++)
      button(p, `Item ${index}`, x, y + index * LINE - scrolled, w, LINE - 4);
  });
}
