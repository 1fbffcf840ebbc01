import { type ControlKind, CvsControl } from '../../control-api.js';

/**
 * An invisible anchor: move, hide or disable it, and its children follow.
 *
 * @example
 * ```js
 * const menu = gui.pin('menu', 20, 20);
 * gui.button('play', 0, 0, 80, 28, 'Play').parent(menu);
 * menu.hide();
 * ```
 */
export class CvsPin extends CvsControl {
  static override readonly kind: ControlKind = { type: 'Pin' };

  /** Shows or hides the pin and all its descendants. */
  override setVisible(visible: boolean): this {
    return super.setVisible(visible, true);
  }

  /** Enables or disables the pin and all its descendants. */
  override setEnabled(enabled: boolean): this {
    return super.setEnabled(enabled, true);
  }
}
