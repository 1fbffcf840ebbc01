// What `ui.text` does besides exchanging its value, and what `ui.valid` says.
import { CvsUiField } from './controls/row-field.js';
import type { Frames } from './frames.js';
import type { Reconciler } from './reconciler.js';
import type { Row } from './row.js';

/** The reconcilers whose `valid` has been read in the frame that is running. */
const asked = new WeakSet<Reconciler>();

function outermostGrid({ place: { container } }: Row): Row | undefined {
  return (
    container && (outermostGrid(container) ?? (container.request.method === 'grid' ? container : undefined))
  );
}

/** Brings a row's field up to date, once that has its text. @internal */
export function followText(row: Row): void {
  const field = row.control as CvsUiField;
  field.joinGrid(outermostGrid(row));
  field.updateVerdict();
}

/** Whether every text of the latest whole frame passes its validation. @internal */
export function areTextsValid(reconciler: Reconciler, { caller, endWatchers }: Frames): boolean {
  const allPass = (): boolean =>
    reconciler.rows.every(({ control }) => !(control instanceof CvsUiField) || control.passes);
  const answer = allPass();
  // If this frame changes the answer, a stopped sketch needs another to show that.
  const checkAgain = (): void => {
    asked.delete(reconciler);
    endWatchers.delete(checkAgain);
    if (allPass() !== answer) caller.runSoon();
  };
  if (!asked.has(reconciler)) endWatchers.add(checkAgain);
  asked.add(reconciler);
  return answer;
}
