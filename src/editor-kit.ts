// What the editor's bundle borrows from the core's. None of it is public: both must be of the same version.
import { CaretBlink } from './controls/caret-blink.js';
import { explainHooks } from './controls/hook-hints.js';
import { BAR_ROOM, ScrollArea } from './controls/scroll-area.js';
import { WriteRhythm } from './controls/write-rhythm.js';
import { GUI } from './gui/gui.js';
import { BoundedCache } from './support/bounded-cache.js';
import { Checks } from './support/checks.js';
import { lastWhere, sameItems } from './support/lists.js';
import { clamp } from './support/numbers.js';
import { rangeAt } from './text/editing.js';
import { layoutSpans } from './text/layout-text.js';
import { MAX_TEXT_SIZE } from './text/text-style.js';
import { paletteOf } from './theme/palette.js';

const editorKit = {
  BAR_ROOM,
  BoundedCache,
  CaretBlink,
  Checks,
  clamp,
  explainHooks,
  lastWhere,
  layoutSpans,
  MAX_TEXT_SIZE,
  paletteOf,
  rangeAt,
  sameItems,
  ScrollArea,
  WriteRhythm,
};

/** @internal */
export type EditorKit = typeof editorKit;

const ADVICE =
  'The editor needs its own script. Add sketchgui.editor.js after sketchgui.js, or import "sketchgui/editor".';

/** Stands in until the editor's bundle replaces it: a label that gives the advice, and takes any chain of calls. */
function editor(this: GUI, id: string, x = 0, y = 0, w = 300, h = 200): object {
  this.checks.reject('editor', [id], `made a label instead. ${ADVICE}`);
  const standIn: object = new Proxy(this.label(id, x, y, w, h, ADVICE).wrap(true), {
    get: (label, name) =>
      ['id', 'x', 'y', 'w', 'h'].includes(name as string)
        ? label[name as 'x']
        : name === 'then'
          ? undefined
          : () => standIn,
  });
  return standIn;
}

Object.defineProperty(GUI, 'editorKit', { value: editorKit });
Object.defineProperty(GUI.prototype, 'editor', { value: editor, writable: true, configurable: true });
