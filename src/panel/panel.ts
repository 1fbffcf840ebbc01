import type { ControlOwner } from '../core/control/tools.js';
import type { Frames } from '../immediate/frames.js';
import type { Host } from '../immediate/host.js';
import { Reconciler } from '../immediate/reconciler.js';
import type { RowBoxes } from '../immediate/row-boxes.js';
import { Turnover } from '../immediate/turnover.js';
import type { Arrangement } from '../support/arrangement.js';
import { Checks } from '../support/checks.js';
import type { Point } from '../support/geometry.js';
import { quote } from '../support/phrases.js';
import { CvsUiPanel } from './panel-control.js';

/** What a panel needs from the set that it belongs to. @internal */
export interface PanelOwner {
  readonly gui: ControlOwner;
  readonly frames: Frames;
  readonly layOut: () => void;
  raise(panel: Panel): void;
}

/** A host of rows that has a title bar, and shows them one under another. @internal */
export class Panel implements Host {
  readonly control: CvsUiPanel;
  readonly path: string;
  readonly checks: Checks;
  readonly exampleCall: string;
  readonly layOut: () => void;
  readonly reconciler: Reconciler;
  readonly turnover: Turnover;
  /** Whether the sketch has asked for it in this frame. */
  isWanted = true;
  /** Whether it had rows when a frame last ended. */
  hadRows = false;
  /** Where we last put it. If it is anywhere else, the user or the sketch has moved it. */
  dockedAt?: Point = { x: 0, y: 0 };
  /** Whether it began at a place of its own, so that no room is kept for it in a column. */
  startsApart = false;
  fixedWidth?: number;
  /** The boxes of its containers, as they were last laid out. */
  boxes?: RowBoxes;
  /** Whether it has got another width than the one that its rows' heights were worked out for. */
  needsSecondLayout = false;
  /** How the user last left it. */
  arrangement?: Arrangement;

  /** @param name Its name in the path, and its title until it is given another. */
  constructor(
    owner: PanelOwner,
    readonly name: string,
  ) {
    this.path = `${name}/`;
    this.checks = new Checks(`panel ${quote(name)}`);
    this.exampleCall = `createPanel(${quote(name)}, (ui) => { … })`;
    this.layOut = owner.layOut;
    const onChange = (byUser?: boolean): void => {
      const { id, x, y, collapsed, wasMoved } = this.control;
      if (byUser) {
        this.arrangement = { closed: collapsed, place: wasMoved ? { x, y } : undefined };
        owner.frames.presets.arrangements.set(id, this.arrangement);
      }
      this.layOut();
    };
    this.control = new CvsUiPanel(owner.gui, this.path, name, onChange, () => owner.raise(this));
    this.reconciler = new Reconciler(this, owner.frames);
    this.turnover = new Turnover(this.control.tools.now, name);
  }

  /** Restores the saved position and folded state. */
  restore(arrangement?: Arrangement): void {
    if (!arrangement || arrangement === this.arrangement) return;
    const { closed, place } = (this.arrangement = arrangement);
    this.control.collapsed = !!closed;
    if (place && this.control.movable) this.control.moveTo(place.x, place.y).wasMoved = true;
  }
}
