/** The highest `z` that a control can have. All that floats lies above it. */
export const MAX_Z = 1e14;

/** The `z` of each thing that floats over the controls, bottom first. */
export const [POPUP_Z, RING_Z, WARNING_Z, TOOLTIP_Z, DEBUG_Z] = [2, 3, 4, 5, 6].map((level) => level * MAX_Z);
