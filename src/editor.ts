// The second entry point: `import 'sketchgui/editor'` adds the editor to every GUI.
import { CvsEditor } from './editor/editor.js';
import { GUI } from './index.js';

export type { EditorSelection } from './editor/document.js';
export type { CvsEditorBase, EditorEventType, EditorInfo } from './editor/editor-base.js';
export { CvsEditor, type EditorEvent } from './editor/editor.js';
export { Grammar, type GrammarRule, type TokenType } from './editor/grammar.js';
export { createEditor, type EditorOptions } from './editor/create-editor.js';
export type { StandaloneEditor, TexturePointerType } from './editor/standalone.js';
export { type EditorTheme, editorThemes, type TokenStyle } from './editor/themes.js';

declare module './index.js' {
  interface GUI {
    /** Makes an editor for code or Markdown. It needs `sketchgui.editor.js`, or `import 'sketchgui/editor'`. */
    editor(id: string, x?: number, y?: number, w?: number, h?: number): CvsEditor;
  }
}

GUI.prototype.editor = function (id, x, y, w, h) {
  return new CvsEditor(this, id, x, y, w, h);
};
