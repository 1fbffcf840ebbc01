/** How a class of control sits in a row of a panel. */
export interface RowKind {
  /** Its height, in rows. If this is left out, it follows from the class's `size`. */
  readonly height?: number;
  /**
   * Where the row's label goes. It is normally written at the left, and is the control's name for screen readers.
   * `'inside'` gives it to the control's own `text()` instead. `'apart'` has it read out as a text of its own.
   */
  readonly label?: 'inside' | 'apart';
  /** Whether a click on the row's label counts as one on the control, as it does for a checkbox. */
  readonly labelClicks?: boolean;
  /** Methods to call on each new control, in the form that `config()` takes. */
  readonly settings?: Readonly<Record<string, unknown>>;
}

/** What all controls of one class share. */
export interface ControlKind {
  /** The value of `type`. */
  readonly type: string;
  /** The width and height that a control gets if none is given. */
  readonly size?: readonly [number, number];
  /** Whether it starts with no background. */
  readonly transparent?: boolean;
  /** Its `z` at the start. */
  readonly z?: number;
  /** Whether it uses only drags along its width, so that a finger that moves across it scrolls its panel. */
  readonly dragsSideways?: boolean;
  /** Whether its value is only shown, and so is left out of presets. */
  readonly showsOnly?: boolean;
  /** Whether its value is one of a list of choices. A sketch may use it to select the object that other rows show. */
  readonly isChoice?: boolean;
  /** Whether a bound value is taken in every frame, changed or not. */
  readonly samplesEachFrame?: boolean;
  /** Whether it paints only a flat box, with any scrollbars. What it holds can then be repainted more cheaply. */
  readonly paintsFlatBox?: boolean;
  /** Methods that make no sense for it, each with the reason that its warning gives. */
  readonly refuses?: Readonly<Record<string, string>>;
  /** How it sits in a row of a panel. */
  readonly row?: RowKind;
}
