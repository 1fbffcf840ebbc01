// CodeMirror's commands and languages import its view, which is two thirds of its size. The editor has a view of its
// own, so the bundle gets this in its place: the few things that those packages touch when they run without one.
const STAND_IN = `
import { Facet, StateEffect } from '@codemirror/state';
export class EditorView {
  static announce = StateEffect.define();
  static contentAttributes = Facet.define();
  static inputHandler = Facet.define();
}
export const ViewPlugin = { fromClass: () => [] };
export const Direction = { LTR: 0, RTL: 1 };
export class WidgetType {}
export class GutterMarker {}
export default {};
`;

export const withoutView = {
  name: 'without-view',
  resolveId: (source) => (source === '@codemirror/view' ? source : null),
  // Their other imports from it serve code that is dropped.
  load: (id) => (id === '@codemirror/view' ? { code: STAND_IN, syntheticNamedExports: true } : null),
};
