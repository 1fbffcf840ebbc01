// The names that canvasGUI 1 and 2 used. They are added here so that the classes show only today's.
import { CvsScaleControl } from '../controls/scale-control.js';
import { CvsTextField } from '../controls/textfield.js';
import { CvsControl } from '../core/control.js';
import { createGUI, type DisplaySource } from '../gui/create-gui.js';
import { GUI } from '../gui/gui.js';
import { getGUI, guis } from '../gui/registry.js';
import { findDisplay } from '../platform/display.js';
import { ColorScheme } from '../theme/color-scheme.js';

const unnamed = new WeakSet<GUI>();

function findUnnamed(display: unknown): GUI | undefined {
  return [...guis.values()].find(
    (gui) => unnamed.has(gui) && (gui.givenDisplay === display || gui.view.canvas === display),
  );
}

/** Adds members as a class would: not enumerable, and with getters left as getters. */
function extend<Target extends object>(target: Target, members: object & ThisType<Target>): void {
  for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(members))) {
    Object.defineProperty(target, name, { ...descriptor, enumerable: false });
  }
}

extend(GUI, {
  create: createGUI,
  getNamed: createGUI,
  $$: getGUI,
  find: (key: unknown): GUI | undefined => getGUI(key as string) ?? findUnnamed(key),
  get(display: DisplaySource, p5?: object): GUI {
    const gui = findUnnamed(findDisplay(display, p5).canvas) ?? createGUI('', display, p5);
    unnamed.add(gui);
    return gui;
  },
});

extend(GUI.prototype, {
  name(): string {
    return this.id();
  },
  context(): unknown {
    return this.givenDisplay;
  },
  listControls(): GUI {
    return this.listBuffers();
  },
  stopEventHandling(): GUI {
    this.scene.setFlag('listening', false);
    return this;
  },
  startEventHandling(): GUI {
    this.scene.setFlag('listening', true);
    return this;
  },
});

extend(CvsControl.prototype as CvsControl, {
  name(label?: unknown): string {
    // In lil-gui, this method sets the caption.
    if (label !== undefined) this.checks.refuse('name', 'it only gives the id; use text() or label()');
    return this.id;
  },
  get isOver(): boolean {
    return (this as unknown as CvsControl).over;
  },
});

extend(CvsTextField.prototype, {
  clearValid(): CvsTextField {
    return this.setTextValid();
  },
  validate(): CvsTextField {
    this.runValidator();
    return this;
  },
});

extend(ColorScheme.prototype, {
  get isCopy(): boolean {
    return !(this as unknown as ColorScheme).isOriginal;
  },
});

extend(CvsScaleControl.prototype as CvsScaleControl, {
  isValid(value: number): boolean {
    return this.isInsideLimits(value);
  },
});
