// The public API. Whatever is exported here must keep working in every later release.
import './compat/older-spellings.js';
import './editor-kit.js';

export { createGUI, type DisplaySource, type GUIOptions } from './gui/create-gui.js';
export { createPanel, type PanelContents, type PanelOptions, type PanelUi } from './gui/create-panel.js';
export type { Dock } from './gui/docks.js';
export { GUI, type Picked } from './gui/gui.js';
export { getGUI } from './gui/registry.js';
export type { LayerKind } from './platform/page-view.js';

export {
  type ActionHandler,
  type ActionInfo,
  CvsControl,
  type Direction,
  type StoredHandler,
} from './core/control.js';
export type { ColorSource, FontSource, ImageSource } from './core/environment.js';
export type { Point } from './core/geometry.js';
export type { Corners } from './core/style.js';
export type { ControlReference } from './core/tree-member.js';

export { CvsButton } from './controls/button.js';
export type { CaptionText, HorizontalAlign, VerticalAlign } from './controls/caption.js';
export type { JoystickMode, JoystickReading } from './controls/joystick-reading.js';
export { CvsJoystick } from './controls/joystick.js';
export { CvsLabel } from './controls/label.js';
export { CvsPin } from './controls/pin.js';
export { CvsTextControl } from './controls/text-control.js';
export { CvsTextField, type TextFieldInfo } from './controls/textfield.js';
export type { Validator } from './controls/field-verdict.js';

export { CvsCheckbox } from './controls/checkbox.js';
export { CvsImage } from './controls/image-button.js';
export { CvsKnob, type KnobMode } from './controls/knob.js';
export type { SelectionInfo } from './controls/marked-control.js';
export { CvsOption } from './controls/option.js';
export {
  CvsPane,
  CvsPaneEast,
  CvsPaneNorth,
  CvsPaneSouth,
  CvsPaneWest,
  type PaneInfo,
} from './controls/pane.js';
export { CvsPanel } from './controls/panel.js';
export { CvsPoster } from './controls/poster.js';
export type { InputMode } from './controls/entry-control.js';
export { CvsRanger, type Range, type RangeInfo } from './controls/ranger.js';
export type { ValueFormat, ValueInfo } from './controls/scale-control.js';
export { CvsSlider } from './controls/slider.js';
export { CvsViewer, type Layers, type ViewInfo } from './controls/viewer.js';

export { type ColorInfo, CvsColorPicker } from './controls/color-picker.js';
export {
  CvsDropdown,
  type DropdownInfo,
  type DropdownOptions,
  type LabelledValue,
} from './controls/dropdown.js';
export { CvsNumberField } from './controls/number-field.js';
export { CvsPad, type PadInfo } from './controls/pad.js';
export { CvsPlot } from './controls/plot.js';
export { CvsScrollPanel, type ScrollInfo } from './controls/scroll-panel.js';

export type { InspectHints } from './immediate/inspect.js';
export type { Ui, UiOptions, Widened } from './immediate/ui.js';
export type { Preset, PresetSource } from './gui/preset-format.js';

// For custom looks and custom controls.
export type { PlainValue } from './core/binding.js';
export type { Description } from './core/description.js';
export type { Rectangle } from './core/geometry.js';
export type { FocusCause, Gesture, KeyInput, PointerKind, WheelInput } from './core/input.js';
export type { Finish, Painter } from './core/painter.js';
export type { Renderer, RenderState } from './core/renderer.js';
export type { ControlKind, ControlOwner } from './core/tree-member.js';
export type { Palette } from './theme/palette.js';

export type { Fillable, Placeable } from './layout/placeable.js';
export type { Divisions } from './layout/divisions.js';
export { type CellRectangle, GridLayout, type Size } from './layout/grid-layout.js';

export type { InlineGraphic } from './core/inline-graphic.js';
export type { StyledText, TextContent, TextLayoutOptions } from './gui/text-content.js';
export type { TextDirection } from './text/bidi.js';
export type { Bounds, Font, FontChanges } from './text/font.js';
export type { GraphicAlign, TextAlign } from './text/paragraph.js';
export type { DrawingTarget, TextHit, TextLayout } from './text/text-layout.js';
export type { Cluster, TextLine } from './text/text-line.js';
export type { FontStyle, TextStyle } from './text/text-style.js';

export { ColorScheme } from './theme/color-scheme.js';
