// All that a control may use of the engine. The built-in controls import nothing else from it, and every name here
// is public. So each one is a promise.
export {
  type ActionHandler,
  type ActionInfo,
  type ControlReference,
  CvsControl,
  type Direction,
  type Renderer,
  type RenderState,
  type StoredHandler,
} from './core/control/control.js';
export { type ForwardedHooks, forwardHooks } from './core/control/forward-hooks.js';
export { CvsTextControl } from './core/control/text-control.js';
export { type ControlOwner, type ControlTools, type Fitting, toolsOf } from './core/control/tools.js';
export type { ColorSource, FontSource, ImageSource, Picture } from './core/environment.js';
export { actionOf, type InputAction } from './core/input/actions.js';
export type { FocusCause, Gesture, KeyInput, PointerKind, WheelInput } from './core/input/input.js';
export type { ScopeHooks, ScopeKind } from './core/input/scopes.js';
export type { Finish, Painter } from './core/paint/painter.js';
export type { Description, TextEntry } from './core/tree/description.js';
export type { ControlHooks, Hooks, PlainValue } from './core/tree/hooks.js';
export type { ControlKind, RowKind } from './core/tree/kind.js';
export type { Corners, SizeStyle } from './core/tree/style.js';

export {
  Caption,
  type CaptionText,
  type HorizontalAlign,
  type Icon,
  type VerticalAlign,
} from './parts/caption.js';
export { GameInput } from './parts/game-input.js';
export type { InlineGraphic } from './parts/inline-graphic.js';
export { InputScope } from './parts/input-scope.js';
export { type InputMode, LineEditor } from './parts/line-editor.js';
export { ListScroller } from './parts/list-scroller.js';
export { Popup } from './parts/popup.js';
export { ScrollArea } from './parts/scroll-area.js';
export { TaggedText } from './parts/tagged-text.js';
export {
  layoutText,
  type StyledText,
  type TextContent,
  type TextLayoutOptions,
} from './parts/text-content.js';
export { type SelectableText, TouchSelection } from './parts/touch-selection.js';
export { ValueScale } from './parts/value-scale.js';

export { Inbox } from './platform/input/inbox.js';
export { SketchValues } from './platform/p5/sketch-values.js';

export type { AnchorPlace } from './layout/anchors.js';
export { Checks } from './support/checks.js';
export type { Point, Rectangle } from './support/geometry.js';
export type { TextDirection } from './text/bidi.js';
export type { EditState } from './text/editing.js';
export type { Bounds, Font, FontChanges } from './text/font.js';
export type { GraphicAlign, TextAlign } from './text/paragraph.js';
export type { Contour, DrawingTarget, OutlinePoint, TextHit, TextLayout } from './text/text-layout.js';
export type { Cluster, TextLine } from './text/text-line.js';
export type { FontStyle, TextStyle } from './text/text-style.js';
export { ColorScheme } from './theme/color-scheme.js';
export type { Palette } from './theme/roles.js';
