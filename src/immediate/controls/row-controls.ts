// Built-in controls, as they are in rows.
import { CvsButton } from '../../controls/buttons/button.js';
import { CvsCheckbox } from '../../controls/buttons/checkbox.js';
import { CvsTabs } from '../../controls/buttons/tabs.js';
import { type ControlOwner, toolsOf } from '../../core/control/tools.js';
import { Caption } from '../../parts/caption.js';

/** A label that is too long for it wraps, or is cut short at its end. @internal */
export class CvsUiButton extends CvsButton {
  constructor(gui: ControlOwner, id: string) {
    super(gui, id);
    toolsOf(this).part(Caption).fits = true;
  }
}

/** Its box starts where the other controls of the column do. @internal */
export class CvsUiCheckbox extends CvsCheckbox {
  constructor(gui: ControlOwner, id: string) {
    super(gui, id);
    toolsOf(this).part(Caption).padding = 0;
  }
}

/** Which tab is open is not one of the sketch's values. @internal */
export class CvsUiTabs extends CvsTabs {
  protected override isUnsaved(): boolean {
    return true;
  }
}
