import type { Caller, Item } from './item.js';

/** Gives each of one frame's calls a name of its own: a repeat of `Size` is `Size#2`. @internal */
export class RowRegister {
  readonly items = new Map<string, Item>();
  readonly #repeats = { contents: new Map<string, number>(), draw: new Map<string, number>() };

  /** The first form of a name that no other call has in this frame, nor the other caller at all. */
  claim(name: string, caller: Caller, frame: number): string {
    const repeats = this.#repeats[caller];
    let count = repeats.get(name) ?? 0;
    let claimed: string;
    let holder: Item | undefined;
    // A label may look like a repeat of another, as "Size#2" does.
    do holder = this.items.get((claimed = ++count > 1 ? `${name}#${count}` : name));
    while (holder && (holder.caller !== caller || holder.frame === frame));
    repeats.set(name, count);
    return claimed;
  }

  /** Takes an item out, unless another has got its name. */
  release(name: string, item: Item): void {
    if (this.items.get(name) === item) this.items.delete(name);
  }

  startFrame(caller: Caller): void {
    // Clearing a map makes it a new table, even if it is empty.
    if (this.#repeats[caller].size) this.#repeats[caller].clear();
  }
}
