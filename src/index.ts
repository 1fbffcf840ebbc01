// `sketchgui`: everything. Whatever is exported here must keep working in every later release.
export * from './control-api.js';

export { CvsButton } from './controls/buttons/button.js';
export { CvsCheckbox } from './controls/buttons/checkbox.js';
export { CvsImage } from './controls/buttons/image-button.js';
export type { SelectionInfo } from './controls/buttons/mark.js';
export { CvsOption } from './controls/buttons/option.js';
export type { ButtonTrigger } from './controls/buttons/presses.js';
export { CvsRadio } from './controls/buttons/radio.js';
export { CvsTabs } from './controls/buttons/tabs.js';
export { CvsToggle, type ToggleInfo } from './controls/buttons/toggle.js';

export { CvsCurve } from './controls/values/curve.js';
export type { JoystickMode, JoystickReading } from './controls/values/joystick-reading.js';
export type { JoystickKeys, JoystickPad } from './controls/values/joystick-sources.js';
export { CvsJoystick } from './controls/values/joystick.js';
export { CvsKnob, type KnobMode } from './controls/values/knob.js';
export { CvsPad, type PadInfo } from './controls/values/pad.js';
export { CvsRanger, type Range, type RangeInfo } from './controls/values/ranger.js';
export type { ValueInfo } from './controls/values/scale-control.js';
export { CvsSlider } from './controls/values/slider.js';
export type { ValueFormat } from './controls/values/thumbs.js';
export { CvsSeed } from './controls/values/seed.js';
export { CvsVector, type NumbersInfo, type VectorSource } from './controls/values/vector.js';
export { ease } from './support/ease.js';

export type { ColorFormat } from './controls/fields/color-picker/color-kinds.js';
export { type ColorInfo, CvsColorPicker } from './controls/fields/color-picker/color-picker.js';
export { CvsPalette, type PaletteInfo } from './controls/fields/color-picker/palette.js';
export { CvsDropdown, type DropdownInfo } from './controls/fields/dropdown/dropdown.js';
export { CvsFilePicker, type FileInfo, type PickedFile } from './controls/fields/files/file-picker.js';
export { CvsImagePicker, type PictureInfo } from './controls/fields/files/image-picker.js';
export { CvsNumberField } from './controls/fields/number/number-field.js';
export type { NumberStyle } from './controls/fields/number/number-style.js';
export { CvsTextArea, type TextAreaInfo } from './controls/fields/text-area.js';
export type { DropdownOptions, LabelledValue } from './controls/shared/choices.js';
export type { IndexOptions } from './controls/fields/textfield/field-link.js';
export type { Validation, Validator } from './controls/fields/textfield/field-verdict.js';
export { CvsTextField, type TextFieldInfo } from './controls/fields/textfield/textfield.js';

export {
  CvsPane,
  CvsPaneEast,
  CvsPaneNorth,
  CvsPaneSouth,
  CvsPaneWest,
  type PaneInfo,
} from './controls/containers/pane/pane.js';
export { CvsPanel } from './controls/containers/panel.js';
export { CvsPin } from './controls/containers/pin.js';
export { CvsScrollPanel, type ScrollInfo } from './controls/containers/scroll-panel.js';

export { CvsLabel } from './controls/display/label.js';
export { CvsPlot } from './controls/display/plot.js';
export { CvsPoster } from './controls/display/poster.js';
export { CvsProgress } from './controls/display/progress.js';
export { CvsSeparator } from './controls/display/separator.js';
export { CvsViewer, type Layers, type ViewInfo } from './controls/display/viewer/viewer.js';

export { CoreGUI, type Picked } from './gui/core-gui.js';
export type { DisplaySource, GUIOptions } from './gui/make-gui.js';
export type { Preset, PresetSource } from './gui/presets/preset-format.js';
export type { LayerKind } from './platform/surface/presenter.js';

export type { Divisions } from './layout/divisions.js';
export { type CellRectangle, GridLayout, type Size } from './layout/grid-layout.js';
export type { Fillable, Placeable } from './layout/placeable.js';

export { createCoreGUI } from './gui/create-core-gui.js';
export { createGUI, getGUI, GUI } from './gui/gui.js';
export { createPanel, type PanelContents, type PanelOptions, type PanelUi } from './gui/create-panel.js';
export { type CanvasContents, type CanvasUi, type CanvasUiOptions, createUI } from './gui/create-ui.js';
export type { Alignment } from './layout/boxes.js';
export type { Dock } from './panel/docks.js';
export type {
  ButtonOptions,
  JoystickOptions,
  PressOptions,
  RadioOptions,
  SliderArguments,
  SliderOptions,
  TextOptions,
  ToggleOptions,
} from './immediate/control-option-types.js';
export type { InspectHints } from './immediate/inspect/inspector.js';
export type { UiOptions } from './panel/panels.js';
export type {
  ChangeInfo,
  ColorOptions,
  ContainerOptions,
  ControlClass,
  ControlOptions,
  FileOptions,
  GridOptions,
  LabelOptions,
  NumberArguments,
  NumberOptions,
  RowOptions,
  ValueOptions,
} from './immediate/row-options.js';
export type { Ui, Widened } from './immediate/ui.js';
export type { TexturePointerType } from './platform/input/ray-pointer.js';
