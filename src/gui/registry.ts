import type { GUI } from './gui.js';

/** The living GUIs, by id. @internal */
export const guis = new Map<string, GUI>();

/** The GUI with an id, if there is one. */
export function getGUI(id: string): GUI | undefined {
  return guis.get(id);
}
