import { CvsButton } from '../controls/button.js';
import type { CaptionText } from '../controls/caption.js';
import { CvsJoystick } from '../controls/joystick.js';
import { CvsLabel } from '../controls/label.js';
import { CvsPin } from '../controls/pin.js';
import { CvsTextField } from '../controls/textfield.js';
import type { ImageSource } from '../core/environment.js';
import type { Scene } from '../core/scene.js';
import type { ControlOwner } from '../core/tree-member.js';
import { GridLayout } from '../layout/grid-layout.js';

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

/**
 * The methods of {@link GUI} that make controls. Each takes an id and a box in sketch pixels;
 * a width or height that is left out gets a default. A control replaces an earlier one with the same id.
 */
export abstract class ControlFactories implements ControlOwner {
  /** @internal */
  abstract readonly scene: Scene;

  /** The GUI's id. */
  abstract id(): string;

  /** Makes a grid for working out where controls go. */
  grid(x: number, y: number, w: number, h: number): GridLayout {
    return new GridLayout(x, y, w, h);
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
  joystick(id: string, x: number, y: number, w?: number, h?: number): CvsJoystick {
    return new CvsJoystick(this, id, x, y, w, h);
  }

  /** Makes a one-line text field. */
  textfield(id: string, x: number, y: number, w?: number, h?: number): CvsTextField {
    return new CvsTextField(this, id, x, y, w, h);
  }
}
