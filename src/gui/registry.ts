import type { GUI } from './gui.js';

/** The living GUIs, by id. @internal */
export const guis = new Map<string, GUI>();

const counts = new Map<string, number>();

/** An id that no GUI has had. @internal */
export function freshId(stem: string): string {
  counts.set(stem, (counts.get(stem) ?? 0) + 1);
  const id = `${stem}-${counts.get(stem)}`;
  return guis.has(id) ? freshId(stem) : id;
}

/** The GUI with an id, if there is one. */
export function getGUI(id: string): GUI | undefined {
  return guis.get(id);
}
