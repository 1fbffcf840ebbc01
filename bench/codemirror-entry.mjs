// CodeMirror's own view, with the features that our editor has. The benchmark bundles this for the page.
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { javascriptLanguage } from '@codemirror/lang-javascript';
import { bracketMatching, defaultHighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorView, highlightActiveLine, keymap, lineNumbers } from '@codemirror/view';

export function createView(parent, doc, anchor) {
  const extensions = [
    ...[lineNumbers(), history(), highlightActiveLine(), bracketMatching(), javascriptLanguage],
    syntaxHighlighting(defaultHighlightStyle),
    keymap.of([...defaultKeymap, ...historyKeymap]),
    EditorView.theme({
      '&': { width: '800px', height: '600px', margin: '10px', fontSize: '14px', background: '#fff' },
    }),
  ];
  const view = new EditorView({ parent, doc, extensions });
  view.dispatch({ selection: { anchor }, scrollIntoView: true });
  return view;
}
