// A panel called "P" that a test describes, and what its rows show.
import { clickOn, drawn, frame, gui, keyboard, start } from './driver';

/** While it is false, input comes with no frames between, as it does in a slow sketch. */
export const frames = { run: true };

/** Starts a sketch whose frames call `describe(ui, state)`, and gives that state. */
export function startPanel(state, describe, options) {
  frames.run = true;
  const draw = (gui) => {
    if (!frames.run) return;
    describe(gui.ui('P'), state);
    gui.draw();
  };
  start(undefined, { height: 900, draw, ...options });
  frame();
  return state;
}

/** Does something between two frames. */
export function inOneFrame(act) {
  frames.run = false;
  act();
  frames.run = true;
}

/** The texts that a row paints. */
export const shown = (name) => drawn(gui.$(`P/${name}`)).texts;

/** Clicks a row's text, which for a slider is at its right, and types over it. */
export function typeIn(name, text, across = 0.85) {
  clickOn(`P/${name}`, across);
  document.activeElement.select();
  keyboard.type(text);
}
