import { Checks, createGUI } from '../index.js';
import type { Grammar } from './grammar.js';
import { MAX_SIDE, StandaloneEditor } from './standalone.js';
import type { EditorTheme } from './themes.js';

/** How {@link createEditor} makes an editor. All but the first four are passed to the method of the same name. */
export interface EditorOptions {
  /** An element, or a selector for one, to fill. Without it, the editor is a texture. */
  element?: HTMLElement | string;
  /** The width in CSS pixels; 640 if left out. An element's own size comes first. */
  width?: number;
  /** The height in CSS pixels; 400 if left out. */
  height?: number;
  /** Bitmap pixels to one CSS pixel: the screen's in an element, and otherwise 1. */
  scaleFactor?: number;
  /** The text. */
  text?: string;
  /** The language. */
  language?: string | Grammar;
  /** The theme. */
  theme?: EditorTheme | 'light' | 'dark' | 'auto';
  /** The text size; 14 if left out. */
  textSize?: number;
  /** The font. */
  textFont?: string | object;
  /** The name for screen readers. */
  label?: string;
  /** The space round the text. */
  padding?: number;
  /** The width of one level of indentation. */
  tabWidth?: number;
  /** Whether it is read-only. */
  readOnly?: boolean;
  /** Whether long lines wrap. */
  wordWrap?: boolean;
  /** Whether it holds more than one line. */
  multiLine?: boolean;
  /** Whether lines are numbered. */
  lineNumbers?: boolean;
  /** Whether it shows scrollbars. */
  scrollBars?: boolean;
}

const SETTERS = [
  'multiLine',
  'language',
  'theme',
  'textSize',
  'textFont',
  'label',
  'padding',
  'tabWidth',
  'readOnly',
  'wordWrap',
  'lineNumbers',
  'scrollBars',
  'text',
] as const;
const OUT_OF_SIGHT =
  'position:fixed;left:0;top:0;width:0;height:0;overflow:clip;opacity:0;pointer-events:none';

/**
 * Makes an editor that needs no GUI or sketch.
 *
 * @example
 * ```js
 * const editor = createEditor({ width: 512, height: 256, language: 'glsl', text: 'void main() {}' });
 * editor.addEventListener('update', () => console.log('Upload', editor.canvas));
 * ```
 */
export function createEditor(options: EditorOptions = {}): StandaloneEditor {
  const checks = new Checks('the editor');
  const {
    element: given,
    width = 640,
    height = 400,
    scaleFactor,
    ...settings
  } = Object(options) as EditorOptions;
  const element =
    typeof given === 'string'
      ? (document.getElementById(given) ?? document.querySelector<HTMLElement>(given))
      : given;
  if (given !== undefined && !(element instanceof HTMLElement))
    throw new Error('SketchGUI: createEditor() needs an element of the page, or a selector that finds one.');
  const scaleFits =
    scaleFactor !== undefined && checks.number('createEditor scaleFactor', scaleFactor, 0.25, 8);

  const canvas = document.createElement('canvas');
  canvas.style.display = 'block';
  const { clientWidth = 0, clientHeight = 0 } = element ?? {};
  if (element) element.append(canvas);
  else {
    // A texture is on the page too, unseen, as its keys come through a native input.
    const box = (document.querySelector('main') ?? document.body).appendChild(document.createElement('div'));
    box.style.cssText = OUT_OF_SIGHT;
    box.dataset.sketchguiTexture = '';
    box.append(canvas);
  }
  const editor = new StandaloneEditor(
    createGUI(canvas, { layer: 'canvas', density: scaleFits ? scaleFactor : element ? devicePixelRatio : 1 }),
    canvas,
    element ?? undefined,
    !scaleFits,
  );
  checks.names('createEditor option', settings, ['element', 'width', 'height', 'scaleFactor', ...SETTERS]);
  for (const name of SETTERS) if (settings[name] !== undefined) editor[name](settings[name] as never);
  const style = element && getComputedStyle(element);
  const inner = (size: number, sides: string[]): number =>
    Math.max(
      0,
      sides.reduce(
        (left, side) => left - parseFloat(style?.getPropertyValue(`padding-${side}`) || '0'),
        size,
      ),
    );
  const sizeFits = checks.numbers('createEditor size', [width, height], 1, MAX_SIDE);
  return editor.setSize(
    inner(clientWidth, ['left', 'right']) || (sizeFits ? width : 640),
    inner(clientHeight, ['top', 'bottom']) || (sizeFits ? height : 400),
  );
}
