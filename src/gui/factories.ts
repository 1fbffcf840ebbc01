import { CvsButton } from '../controls/button.js';
import type { CaptionText } from '../controls/caption.js';
import { CvsCheckbox } from '../controls/checkbox.js';
import { CvsColorPicker } from '../controls/color-picker.js';
import { CvsDropdown, type DropdownOptions } from '../controls/dropdown.js';
import { explainHooks } from '../controls/hook-hints.js';
import { CvsImage } from '../controls/image-button.js';
import { CvsJoystick } from '../controls/joystick.js';
import { CvsKnob } from '../controls/knob.js';
import { CvsLabel } from '../controls/label.js';
import { CvsNumberField } from '../controls/number-field.js';
import { CvsOption } from '../controls/option.js';
import { CvsPad } from '../controls/pad.js';
import { type CvsPane, CvsPaneEast, CvsPaneNorth, CvsPaneSouth, CvsPaneWest } from '../controls/pane.js';
import { CvsPanel } from '../controls/panel.js';
import { CvsPin } from '../controls/pin.js';
import { CvsPlot } from '../controls/plot.js';
import { CvsPoster } from '../controls/poster.js';
import { CvsRanger } from '../controls/ranger.js';
import { CvsScrollPanel } from '../controls/scroll-panel.js';
import { CvsSlider } from '../controls/slider.js';
import { CvsTextField } from '../controls/textfield.js';
import { CvsViewer } from '../controls/viewer.js';
import { type Direction, DIRECTIONS } from '../core/control.js';
import type { ImageSource } from '../core/environment.js';
import type { Scene } from '../core/scene.js';
import type { ControlOwner, TreeMember } from '../core/tree-member.js';
import { GridLayout } from '../layout/grid-layout.js';
import type { Checks } from '../support/checks.js';

const REMEMBERED_GRIDS = 100;
const PANES = { north: CvsPaneNorth, south: CvsPaneSouth, east: CvsPaneEast, west: CvsPaneWest };

explainHooks(
  CvsButton,
  CvsCheckbox,
  CvsColorPicker,
  CvsDropdown,
  CvsImage,
  CvsJoystick,
  CvsKnob,
  CvsNumberField,
  CvsOption,
  CvsPad,
  CvsPaneEast,
  CvsPanel,
  CvsRanger,
  CvsScrollPanel,
  CvsTextField,
  CvsViewer,
);

interface Captioned {
  text(text: CaptionText): unknown;
  icon(image: ImageSource): unknown;
}

function withContent<Control extends Captioned>(
  control: Control,
  text?: CaptionText,
  icon?: ImageSource,
): Control {
  if (text !== undefined) control.text(text);
  if (icon) control.icon(icon);
  return control;
}

/** For the controls that are made from an id and a box alone. */
function withoutContent<Control extends TreeMember>(control: Control, argumentCount: number): Control {
  if (argumentCount > 5)
    control.checks.reject(
      `gui.${control.type.toLowerCase()}`,
      [],
      'takes only id, x, y, w and h. Set the rest by methods, such as limits(), value() or text().',
    );
  return control;
}

/**
 * The methods of {@link GUI} that make controls. Each takes an id and a box in sketch pixels;
 * a width or height that is left out gets a default. A control replaces an earlier one with the same id.
 */
export abstract class ControlFactories implements ControlOwner {
  /** @internal */
  abstract readonly scene: Scene;
  /** @internal */
  abstract readonly checks: Checks;
  /** The latest grids, for the debug view. @internal */
  protected readonly grids: GridLayout[] = [];

  /** The GUI's id. */
  abstract id(): string;

  /** Makes a grid that works out where controls go, and can keep them there. */
  grid(x?: number, y?: number, w?: number, h?: number): GridLayout {
    const grid = new GridLayout(x, y, w, h);
    if (this.grids.push(grid) > REMEMBERED_GRIDS) this.grids.shift();
    return grid;
  }

  /** Makes an invisible anchor for other controls. */
  pin(id: string, x: number, y: number): CvsPin {
    return new CvsPin(this, id, x, y);
  }

  /** Makes a box of text. */
  label(
    id: string,
    x: number,
    y: number,
    w?: number,
    h?: number,
    text?: CaptionText,
    icon?: ImageSource,
  ): CvsLabel {
    return withContent(new CvsLabel(this, id, x, y, w, h), text, icon);
  }

  /** Makes a push button. */
  button(
    id: string,
    x: number,
    y: number,
    w?: number,
    h?: number,
    text?: CaptionText,
    icon?: ImageSource,
  ): CvsButton {
    return withContent(new CvsButton(this, id, x, y, w, h), text, icon);
  }

  /** Makes a joystick. */
  joystick(id: string, x?: number, y?: number, w?: number, h?: number): CvsJoystick {
    return withoutContent(new CvsJoystick(this, id, x, y, w, h), arguments.length);
  }

  /** Makes a one-line text field. */
  textfield(id: string, x?: number, y?: number, w?: number, h?: number): CvsTextField {
    return withoutContent(new CvsTextField(this, id, x, y, w, h), arguments.length);
  }

  /** Makes a tick box. */
  checkbox(id: string, x?: number, y?: number, w?: number, h?: number, text?: CaptionText): CvsCheckbox {
    return withContent(new CvsCheckbox(this, id, x, y, w, h), text);
  }

  /** Makes one choice of a group. */
  option(id: string, x?: number, y?: number, w?: number, h?: number, text?: CaptionText): CvsOption {
    return withContent(new CvsOption(this, id, x, y, w, h), text);
  }

  /** Makes a slider. */
  slider(id: string, x?: number, y?: number, w?: number, h?: number): CvsSlider {
    return withoutContent(new CvsSlider(this, id, x, y, w, h), arguments.length);
  }

  /** Makes a slider with two thumbs. */
  ranger(id: string, x?: number, y?: number, w?: number, h?: number): CvsRanger {
    return withoutContent(new CvsRanger(this, id, x, y, w, h), arguments.length);
  }

  /** Makes a knob. */
  knob(id: string, x?: number, y?: number, w?: number, h?: number): CvsKnob {
    return withoutContent(new CvsKnob(this, id, x, y, w, h), arguments.length);
  }

  /** Makes a movable box for other controls. */
  panel(id: string, x?: number, y?: number, w?: number, h?: number): CvsPanel {
    return withoutContent(new CvsPanel(this, id, x, y, w, h), arguments.length);
  }

  /** Makes a button from an image, or from `[normal, hover]`. The alpha of `mask`, or else of the first image, gives its shape. */
  image(
    id: string,
    x: number,
    y: number,
    images: ImageSource | readonly ImageSource[],
    mask?: ImageSource,
  ): CvsImage {
    return new CvsImage(this, id, x, y, images, mask);
  }

  /** Makes a drawer on an edge of the canvas. */
  pane(id: string, location: Direction, depth: number, text?: CaptionText, icon?: ImageSource): CvsPane {
    const edge = this.checks.choice('pane', location, DIRECTIONS) ?? 'east';
    return withContent(new PANES[edge](this, id, depth), text, icon);
  }

  /**
   * Makes a window onto stacked images. With a `padSize` it has one pad in place of two scrollbars:
   * up to 1, that is a share of the viewer's size, and above 1 a square's side in pixels.
   */
  viewer(id: string, x?: number, y?: number, w?: number, h?: number, padSize?: number): CvsViewer {
    return new CvsViewer(this, id, x, y, w, h, padSize);
  }

  /** Makes a box of wrapped, tagged text. */
  poster(id: string, x?: number, y?: number, w?: number, h?: number): CvsPoster {
    return withoutContent(new CvsPoster(this, id, x, y, w, h), arguments.length);
  }

  /** Makes a number to drag or type. */
  numberfield(id: string, x?: number, y?: number, w?: number, h?: number): CvsNumberField {
    return withoutContent(new CvsNumberField(this, id, x, y, w, h), arguments.length);
  }

  /** Makes a rectangle that picks two numbers. */
  pad(id: string, x?: number, y?: number, w?: number, h?: number): CvsPad {
    return withoutContent(new CvsPad(this, id, x, y, w, h), arguments.length);
  }

  /** Makes a rolling graph. */
  plot(id: string, x?: number, y?: number, w?: number, h?: number): CvsPlot {
    return withoutContent(new CvsPlot(this, id, x, y, w, h), arguments.length);
  }

  /** Makes a box that clips and scrolls its children. */
  scrollpanel(id: string, x?: number, y?: number, w?: number, h?: number): CvsScrollPanel {
    return withoutContent(new CvsScrollPanel(this, id, x, y, w, h), arguments.length);
  }

  /** Makes a colour picker. */
  colorpicker(id: string, x?: number, y?: number, w?: number, h?: number): CvsColorPicker<string> {
    return withoutContent(new CvsColorPicker<string>(this, id, x, y, w, h), arguments.length);
  }

  /** Makes a list to choose from. */
  dropdown<Value = string>(
    id: string,
    x?: number,
    y?: number,
    w?: number,
    h?: number,
    options: DropdownOptions<Value> = [],
  ): CvsDropdown<Value> {
    return new CvsDropdown<Value>(this, id, x, y, w, h).options(options);
  }
}
