// A `createUI` on the test's GUI, and where its controls are.
import { createUI } from '../../../src/index';
import { frame, gui, start } from './driver';
import { frames } from './rows';

/** Starts a sketch whose frames call `describe(ui, state)`, and gives that state. Its first frame is its only one so far. */
export function startUi(state, describe, options) {
  frames.run = true;
  const draw = (gui) => {
    if (!frames.run) return;
    describe(createUI({ gui }), state);
    gui.draw();
  };
  start(undefined, { draw, ...options });
  return state;
}

/** A control's box on the canvas, as [x, y, w, h]. It draws no frame. */
export function boxOf(id) {
  const control = gui.$(id);
  const { x, y } = control.getAbsXY();
  return [x, y, control.w, control.h];
}

/** The ids of the controls that start so, after a frame. */
export function idsUnder(path) {
  frame();
  return [...gui.scene.controls.keys()].filter((id) => id.startsWith(path) && !id.includes('('));
}
