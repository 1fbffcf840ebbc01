// The least that a canvas toolkit could do: a cached layer, and three rounded fills for each slider that changed.
import { cellOf, range, valueAt } from './content.js';

export function sliders({ p, canvas }, { count, moving = 0, webgl }) {
  const layer = Object.assign(document.createElement('canvas'), { width: p.width, height: p.height });
  const context = layer.getContext('2d');
  const fill = (color, ...box) => {
    context.fillStyle = color;
    context.beginPath();
    context.roundRect(...box, 4);
    context.fill();
  };
  const paint = (index, frame) => {
    const [x, y, w, h] = cellOf(index, count);
    fill('#cfe2fb', x, y, w, h);
    fill('#f0f6ff', x + 6, y + h / 2 - 4, w - 12, 8);
    fill('#2f6fdd', x + 4 + valueAt(index, frame) * (w - 20), y + h / 2 - 6, 12, 12);
  };
  for (const index of range(count)) paint(index, 0);
  if (webgl) {
    layer.style = 'position: absolute; left: 0; top: 0';
    canvas.elt.after(layer);
  }
  return (frame) => {
    for (let index = 0; index < moving; index++) paint(index, frame);
    if (!webgl) p.drawingContext.drawImage(layer, 0, 0);
  };
}
