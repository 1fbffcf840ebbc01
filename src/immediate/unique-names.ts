import { getOrAdd } from '../support/lists.js';
import type { Caller } from './host.js';
import type { Row } from './row.js';

/** Gives each of one frame's calls a name of its own: the second `Size` is `Size#2`. @internal */
export class UniqueNames {
  readonly rows = new Map<string, Row>();
  /** How often each caller has used each name in its current frame. */
  readonly #counts = new Map<Caller, Map<string, number>>();

  /** The first form of a name that this caller has not used in this frame, and that no other caller has. */
  claim(name: string, caller: Caller, frame: number): string {
    const counts = getOrAdd(this.#counts, caller, () => new Map());
    let count = counts.get(name) ?? 0;
    let claimed: string;
    let holder: Row | undefined;
    // A label may look like a repeat of another, as "Size#2" does.
    do holder = this.rows.get((claimed = ++count > 1 ? `${name}#${count}` : name));
    while (holder && (holder.caller !== caller || holder.frame === frame));
    counts.set(name, count);
    return claimed;
  }

  /** Takes a row out, unless another has got its name. */
  release(name: string, row: Row): void {
    if (this.rows.get(name) === row) this.rows.delete(name);
  }

  startFrame(caller: Caller): void {
    this.#counts.delete(caller);
  }
}
