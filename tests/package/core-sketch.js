// The smallest useful GUI. Its bundle is weighed by `npm run size`, and run in a browser by the tests.
import { createGUI, CvsButton, CvsSlider } from 'sketchgui/core';

export function start(canvas, onAction) {
  const gui = createGUI(canvas);
  new CvsButton(gui, 'go', 20, 20, 100, 30).text('Go').setAction(onAction);
  new CvsSlider(gui, 'size', 20, 70, 200, 30).limits(0, 100).value(0).setAction(onAction);
  return gui;
}
