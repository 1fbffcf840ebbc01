// The second entry point: `import 'sketchgui/editor'` adds the editor to every GUI.
import { CvsEditor } from './editor/editor.js';
import { VERSION } from './support/version.js';
import { GUI } from './index.js';

export type { EditorSelection } from './editor/text/document.js';
export type { EditorEventType } from './editor/session.js';
export {
  CvsEditor,
  type CvsEditorBase,
  type EditorEvent,
  type EditorInfo,
  type EditorKeyEvent,
} from './editor/editor.js';
export type { Completion, CompletionPlace, CompletionSource } from './editor/completion/completion-source.js';
export { Grammar, type GrammarRule, type TokenType } from './editor/languages/grammar.js';
export { createEditor, type EditorOptions } from './editor/standalone/create-editor.js';
export type { StandaloneEditor } from './editor/standalone/standalone.js';
export type { TexturePointerType } from './index.js';
export { type EditorTheme, editorThemes, type TokenStyle } from './editor/view/themes.js';

declare module './index.js' {
  interface GUI {
    /** Makes an editor for code or Markdown. It needs `sketchgui.editor.js`, or `import 'sketchgui/editor'`. */
    editor(id: string, x?: number, y?: number, w?: number, h?: number): CvsEditor;
  }
}

if (GUI.VERSION !== VERSION)
  throw new Error(
    `SketchGUI: the editor's script is version ${VERSION}, but the main script is ${GUI.VERSION}. Use two of the same version.`,
  );

GUI.prototype.editor = function (id: string, x?: number, y?: number, w?: number, h?: number) {
  return new CvsEditor(this, id, x, y, w, h);
};
