import { Checks, createGUI } from '../../index.js';
import type { CompletionSource } from '../completion/completion-source.js';
import type { Grammar } from '../languages/grammar.js';
import type { EditorTheme } from '../view/themes.js';
import { hostFor } from './hosts.js';
import { MAX_SIDE, StandaloneEditor } from './standalone.js';

/** How {@link createEditor} makes an editor. All but the first four are passed to the method of the same name. */
export interface EditorOptions {
  /** An element to fill, a `<canvas>` to draw on or a `<textarea>` to stand in for, or its selector. Without it, the editor is a texture. */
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
  /** Whether brackets and quotes close themselves. */
  autoClose?: boolean;
  /** The words that it offers. */
  completions?: CompletionSource | false;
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
  'autoClose',
  'completions',
  'text',
] as const;

/**
 * Makes an editor that needs no GUI or sketch.
 *
 * @example
 * ```js
 * const editor = createEditor({ width: 512, height: 256, language: 'glsl', text: 'void main() {}' });
 * editor.addEventListener('update', () => console.log('Upload', editor.canvas));
 * ```
 */
export function createEditor(options?: EditorOptions): StandaloneEditor;
/** Makes one that draws on an `OffscreenCanvas`, as a texture. */
export function createEditor(
  options: Omit<EditorOptions, 'element'> & Record<'element', OffscreenCanvas>,
): StandaloneEditor & Readonly<Record<'canvas', OffscreenCanvas>>;
export function createEditor(options?: object): StandaloneEditor {
  const checks = new Checks('the editor');
  const { element, width, height, scaleFactor, ...settings } = Object(options) as EditorOptions;
  const host = hostFor(element);
  const scaleFits =
    scaleFactor !== undefined && checks.number('createEditor scaleFactor', scaleFactor, 0.25, 8);
  const density = scaleFits ? scaleFactor : host.sizer ? devicePixelRatio : 1;
  const editor = new StandaloneEditor(createGUI(host.canvas, { layer: 'canvas', density }), host, !scaleFits);
  host.connect?.(editor);
  checks.names('createEditor option', settings, ['element', 'width', 'height', 'scaleFactor', ...SETTERS]);
  for (const name of SETTERS) if (settings[name] !== undefined) editor[name](settings[name] as never);
  const [ownWidth, ownHeight] = editor.measureHost();
  const [usualWidth, usualHeight] = host.size ?? [640, 400];
  const sizeFits = checks.numbers('createEditor size', [width ?? 1, height ?? 1], 1, MAX_SIDE);
  return editor.setSize(
    ownWidth || (sizeFits && width) || usualWidth,
    ownHeight || (sizeFits && height) || usualHeight,
  );
}
