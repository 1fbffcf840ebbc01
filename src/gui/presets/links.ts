import type { ControlOwner } from '../../core/control/tools.js';
import { pageAddress, replaceAddress, watchAddress } from '../../platform/sharing.js';
import type { History } from './history.js';
import { isFor, type Link, marksFor, MAX_LINK_LENGTH, readLink, withLink } from './link-format.js';
import type { Presets } from './presets.js';
import { isSameValue } from './slots.js';

const FOREIGN = 'it was made with another sketch';

/** Puts one GUI's values in an address, and takes them from one. @internal */
export class Links {
  readonly #gui: ControlOwner;
  readonly #presets: Presets;
  readonly #history: History;
  readonly #onProblem: (message: string) => void;
  /** Whether a frame has ended with controls in it. Until then, nothing says whose a link is. */
  #knowsControls = false;
  /** A link that was applied before that, and must be taken back if it is another sketch's. */
  #onTrial?: { link: Link; takeBack: () => void };
  #stopWatching?: () => void;
  /** The page's own address, when its link was last read. */
  #opened?: string;
  /** Whether the values came from the link in that address. */
  #isInAddress = false;

  constructor(gui: ControlOwner, presets: Presets, history: History, onProblem: (message: string) => void) {
    this.#gui = gui;
    this.#presets = presets;
    this.#history = history;
    this.#onProblem = onProblem;
    gui.scene.frameEnders.add(() => this.#endFrame());
  }

  /** The address, or nothing after a warning. */
  make(): string | undefined {
    const presets = this.#presets;
    const all = presets.values();
    // A seed often starts as a random number, which another visit would not have.
    const values = [...all].filter(([id, value]) => {
      const slot = presets.slotOf(id);
      return slot?.type === 'Seed' || !isSameValue(value, slot?.initial);
    });
    const link = { values: new Map(values), marks: marksFor(presets.slots.firstIds) };
    const address = withLink(pageAddress(), link);
    if (address.length <= MAX_LINK_LENGTH) return address;
    const problem = `cannot hold these values, which need more than ${MAX_LINK_LENGTH} characters. Use gui.save().`;
    return void this.#gui.checks.reject('link', [], problem);
  }

  /** Returns whether there was a link, with nothing wrong with it so far. */
  open(address?: string): boolean {
    this.#isInAddress &&= address !== undefined;
    const link = readLink(address ?? (this.#opened = pageAddress()));
    if (!link) return false;
    if (typeof link === 'string') return this.#refuse(link);
    const presets = this.#presets;
    const isOurs = this.#isOurs(link);
    if (!isOurs && this.#knowsControls) return this.#refuse(FOREIGN);
    // The first frame must have the values, as a sketch may never paint over it.
    const { editedSinceLink } = presets;
    const undo = this.#history.record(() => presets.reset(link.values));
    presets.editedSinceLink = new Set();
    const takeBack = (): void => {
      this.#isInAddress = false;
      undo();
      presets.editedSinceLink = editedSinceLink;
      if (!editedSinceLink) for (const listener of presets.listeners) listener.onLinkRefused?.();
    };
    this.#onTrial = isOurs ? undefined : { link, takeBack };
    this.#isInAddress ||= address === undefined;
    return true;
  }

  /** Opens the page's own link, unless that has been done, and any that is later pasted over it. */
  follow(): void {
    const openNew = (): unknown => this.#opened === pageAddress() || this.open();
    if (this.#stopWatching) return;
    this.#stopWatching = watchAddress(() => {
      // The sketch may use the rest of the fragment for itself.
      const [before, now] = [this.#opened ?? '', pageAddress()].map(
        (one) => /sketchgui=[^&]*/.exec(one)?.[0],
      );
      if (before !== now) openNew();
    });
    openNew();
  }

  /** The page's link wins at the next visit, so it must follow the user's changes, or a reload would lose them. */
  keepAddress(): void {
    const address = this.#isInAddress && !this.#onTrial && this.make();
    if (address) replaceAddress((this.#opened = address));
  }

  stop(): void {
    this.#stopWatching?.();
  }

  #isOurs(link: Link): boolean {
    const ids = Array.from(this.#presets.slots.byKey.values(), ({ id }) => id);
    return isFor(link, [...ids, ...this.#gui.scene.controls.keys()]);
  }

  #refuse(reason: string): false {
    this.#onProblem(`This link was not opened: ${reason}.`);
    return this.#gui.checks.reject('loadLink', [], `changed nothing: ${reason}.`);
  }

  #endFrame(): void {
    const trial = this.#onTrial;
    this.#knowsControls ||= this.#presets.slots.firstIds.length > 0;
    if (!trial || !this.#knowsControls) return;
    this.#onTrial = undefined;
    if (this.#isOurs(trial.link)) return;
    trial.takeBack();
    this.#refuse(FOREIGN);
  }
}
