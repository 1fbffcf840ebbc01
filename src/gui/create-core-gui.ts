import { CoreGUI } from './core-gui.js';
import { type DisplaySource, type GUIOptions, makeGUI } from './make-gui.js';

/**
 * The `createGUI` of `sketchgui/core`. Its GUI has no factories: make controls with `new CvsSlider(gui, id, x, y)`.
 *
 * @throws If the display is not a canvas.
 */
export function createCoreGUI(display: DisplaySource, options?: GUIOptions): CoreGUI;
/**
 * Makes such a GUI with an id. If the id is taken, it warns and returns that GUI.
 *
 * @throws If the display is not a canvas.
 */
export function createCoreGUI(id: string, display: DisplaySource, options?: GUIOptions | object): CoreGUI;
export function createCoreGUI(...given: unknown[]): CoreGUI {
  return makeGUI(CoreGUI, given, new Error());
}
