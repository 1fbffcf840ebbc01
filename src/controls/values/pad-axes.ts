import { type ControlTools, ValueScale } from '../../control-api.js';
import { sameItems } from '../../support/lists.js';

/** A pad's two values, and the scales that they move along. */
export class PadAxes {
  readonly scales = [new ValueScale(), new ValueScale()];
  /** They may lie beyond the limits, if a sketch's variable does. */
  held = [0.5, 0.5];
  /** The room at the right that is kept for number boxes. With those, a drag picks round numbers. */
  reserved = 0;
  readonly #tools: ControlTools;

  constructor(tools: ControlTools) {
    this.#tools = tools;
  }

  get values(): number[] {
    return this.held.map((value, axis) => this.scales[axis].limit(value));
  }

  get shares(): number[] {
    return this.values.map((value, axis) => this.scales[axis].shareOf(value));
  }

  /** Every change of the values ends here. Returns whether that is a change. */
  hold(values: number[]): boolean {
    if (sameItems(values, this.held)) return this.#tools.hasMisfit;
    this.held = values;
    this.#tools.changed();
    return true;
  }

  /** The value that a share of an axis picks. */
  valueAt(axis: number, share: number): number {
    const scale = this.scales[axis];
    return scale.onStep(this.reserved ? scale.roundValueAt(share) : scale.valueAt(share));
  }
}
