// What students do with no library: a rect(), a text() and a hit test for each control, in every frame.
import { driftOf, LIST_BOX, range, screenOf } from './content.js';

/** The sizes here are those that createUI gives its own controls. */
const LINE = 40;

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
  p.textSize(15);
  draw(frame);
  p.pop();
};

function column(p, width, title, controls) {
  const left = (p.width - width) / 2;
  const top = Math.max(60, (p.height - LINE * controls.length) / 2);
  p.fill(230);
  p.rect(left - 16, top - 60, width + 32, LINE * controls.length + 68, 8);
  p.fill(20);
  p.text(title, p.width / 2, top - 26);
  controls.forEach(({ label, value }, index) => {
    button(p, label, left, top + index * LINE, width, LINE - 8);
    // A tick or a thumb.
    if (value) p.rect(left + (width - 20) * value, top + index * LINE + 8, 16, 16, 4);
  });
}

export function menu({ p }, { count }) {
  const buttons = range(count).map((index) => ({ label: `Button ${index}` }));
  return styled(p, () => column(p, 98, 'Menu', buttons));
}

export function drifting({ p }, { count }) {
  return styled(p, (frame) => {
    for (let index = 0; index < count; index++) button(p, `Button ${index}`, ...driftOf(index, frame));
  });
}

export function screens({ p }, { count }) {
  const both = ['Sound', 'Video'].map((title) => [title, screenOf(title, count)]);
  return styled(p, (frame) => column(p, 256, ...both[frame % 2]));
}

export function list({ p }, { count }) {
  const [x, y, w, h] = LIST_BOX;
  let scrolled = 0;
  p.mouseWheel = ({ delta }) => void (scrolled = p.constrain(scrolled + delta, 0, count * LINE - h));
  return styled(p, () => {
    for (let index = Math.floor(scrolled / LINE); index * LINE < scrolled + h; index++)
      button(p, `Item ${index}`, x, y + index * LINE - scrolled, w, LINE - 8);
  });
}
