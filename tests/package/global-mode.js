// Checked as a code editor would check a global-mode sketch.
/// <reference types="sketchgui/global" />

const gui = createGUI('canvas');
gui
  .slider('size', 0, 0)
  .limits(0, 9)
  .setAction(({ value }) => value.toFixed());
gui.editor('code', 0, 0).language(new Grammar('mine', []));
// @ts-expect-error Completion knows that there is no such method.
gui.slidr('size', 0, 0);
