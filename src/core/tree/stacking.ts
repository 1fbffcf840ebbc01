/** The highest `z` that a control can have. All that floats lies above it. */
export const MAX_Z = 1e14;
/** A dialog is a control, which lies above any that a sketch is likely to make. */
export const DIALOG_Z = MAX_Z / 2;

// The `z` of each thing that floats over the controls, bottom first.
export const POPUP_Z = 2 * MAX_Z;
export const RING_Z = 3 * MAX_Z;
export const WARNING_Z = 4 * MAX_Z;
export const TOOLTIP_Z = 5 * MAX_Z;
export const DEBUG_Z = 6 * MAX_Z;
