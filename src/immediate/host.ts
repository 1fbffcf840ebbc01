// All that immediate mode needs from outside: somewhere to put controls, someone who calls rows, and the saved values.
import type { CvsScrollPanel } from '../controls/containers/scroll-panel.js';
import type { CvsControl } from '../core/control/control.js';
import type { Arrangement } from '../support/arrangement.js';
import type { Checks } from '../support/checks.js';
import type { EditQueue, PendingEdit } from './edit-queue.js';

/** How the sketch has moved and scaled what it draws, as the `a` to `f` of a `DOMMatrix`. @internal */
export type Transform = Readonly<Record<'a' | 'b' | 'c' | 'd' | 'e' | 'f', number>>;

/** The sketch's canvas, as a place for rows. @internal */
export interface Art {
  /** The parent of the rows that are given no place. */
  readonly flow: CvsControl;
  /** The sketch's transform at this moment, if it has one that rows can follow. */
  transform(): Transform | undefined;
}

/** Holds the controls of some rows, and lays them out. @internal */
export interface Host {
  /** The parent of the rows' controls. They take on its style. */
  readonly control: CvsScrollPanel;
  /** What the rows' ids start with. */
  readonly path: string;
  /** It is set if the rows stand straight on the sketch's art, where `ui.at` and `ui.anchor` can put them anywhere. */
  readonly art?: Art;
  /** Warns in the host's name. */
  readonly checks: Checks;
  /** The call that would fill this host from a function, for warnings to suggest. */
  readonly exampleCall: string;
  /** Places the rows again. Hosts that are laid out together share one function, so that it runs once in a frame. */
  readonly layOut: () => void;
}

/** Code that calls its rows in every frame: the sketch's `draw()`, or the functions that fill hosts. @internal */
export interface Caller {
  /** Whether a row that is called now is this caller's. The first of a GUI's callers that says so gets it. */
  readonly isCalling: boolean;
  /** Whether running it also draws the sketch's art, so that it must not be run without a reason. */
  readonly drawsArt: boolean;
  /** Whether it is running only to keep its rows up to date, while the sketch draws nothing. */
  readonly isBetweenFrames?: boolean;
  /** Whether several sketches may be calling the same rows, each with a variable of its own. */
  readonly mayBeShared?: boolean;
  /** Ends its frame and starts another. It is set only while nothing else tells where one frame ends. */
  readonly splitFrame?: () => void;
  /** A row is being called. Returns false, after a warning, if rows cannot be made now. */
  allowsRow(host: Host): boolean;
  /** Runs it soon, because one of its rows has an edit to deliver. */
  runSoon(): void;
  /** Runs it at once. Returns a promise if that takes a moment. */
  runNow(): unknown;
  /** One of its rows has delivered an edit. */
  onDelivery?(edit: PendingEdit): void;
  /** The sketch has read `ui.changed` or `ui.committed`. A caller with no frames of its own must `clear` them later. */
  onChangesRead?(clear: () => void): void;
}

/** What rows need from their GUI's presets. @internal */
export interface SavedValues {
  /** How the user has left each folder and set of tabs, by id. */
  readonly arrangements: Map<string, Arrangement>;
  /** Loaded values whose rows have yet to appear, by id. */
  readonly waiting: Map<string, unknown>;
  /** Whether any id may be that of a row on another screen, so that a value with no control is no mistake. */
  hasScreens: boolean;
  /** A row's control has got its first value, or new limits or choices. */
  register(control: CvsControl, scopedKey?: string): void;
  /** Remembers each control's first value. */
  readonly slots: {
    /** A row now shows a property of another object. */
    retarget(control: CvsControl): void;
    /** A row is no longer called. */
    retire(control: CvsControl): void;
    /** Whether a control's value differs from its first one. */
    differs(control: CvsControl): boolean;
  };
}

/** What all the rows of one GUI share. @internal */
export interface RowServices {
  readonly edits: EditQueue;
  readonly presets: SavedValues;
  /** In the order in which their rows are shown. */
  readonly callers: readonly Caller[];
  /** Who is calling rows now. */
  readonly caller: Caller;
  /** Keeps an `onChange` call until the next row or the end of the frame. By then, the variable has the new value. */
  queueCallback(callback: () => void): void;
  /** Runs those calls. Returns whether there were any. */
  runCallbacks(): boolean;
  /** Runs a button's function, once the edits that were made before the click have been delivered. */
  runClick(onClick: () => void): void;
  /** Gives a row its first value back, as a step that can be undone. */
  resetOne(control: CvsControl): void;
}
