// `if (gui.button(…))` looks like immediate mode. But it makes a new button in every frame, and is always true.
import { CvsButton } from '../controls/buttons/button.js';
import { toolsOf } from '../core/control/tools.js';
import { warn } from '../support/warnings.js';
import type { CoreGUI } from './core-gui.js';

function warnOfButtonInDraw(): void {
  warn(
    'gui.button() makes a new button each time, so call it once, in setup(). It does not say whether one was clicked. ' +
      'For that, write ui = createUI() in setup(), and in draw(): if (ui.at(x, y, w, h).button(label)) { … }',
  );
}

/** Makes a button, and gives one warning if the sketch is calling for it as it would for a row. @internal */
export function makeButton(gui: CoreGUI, id: string, box: (number | undefined)[]): CvsButton {
  const { scene, view } = gui;
  if (!(view.sketch?.isInFrame ?? scene.frameCount > 0)) return new CvsButton(gui, id, ...box);
  const lacksId = typeof id === 'number' ? !!box[2] && typeof box[3] !== 'number' : !id;
  const name = lacksId ? `button ${id ?? ''} ${box[0] ?? ''}`.trim() : id;
  const earlier = scene.controls.get(String(name));
  const isRepeated = earlier instanceof CvsButton && !earlier.action;
  if (lacksId || isRepeated) warnOfButtonInDraw();
  // These would each get a warning of their own.
  if (isRepeated) earlier.remove();
  const button = new CvsButton(
    gui,
    name,
    ...(lacksId && typeof id === 'number' ? [id, ...box.slice(0, 3)] : box),
  );
  // The call may have led to another screen, and so never come again. But no sketch wants a blank button that does nothing.
  queueMicrotask(() => {
    const { customPaint, removed } = toolsOf(button).node;
    const isBlank = !button.text() && !button.icon() && button.isOpaque && !customPaint;
    if (isBlank && !button.action && !removed) warnOfButtonInDraw();
  });
  return button;
}
