import type { ControlNode } from '../core/tree/node.js';

/** An edit waits for an older one through this many calls of its row. The older one's row may never be called again. */
const MOST_CALLS_BLOCKED = 3;

/** A row, as the queue sees it. */
export interface EditSource {
  readonly node: ControlNode;
  /** How many of its edits are in the queue. */
  queued: number;
  /** The value that it would deliver now. */
  currentValue(): unknown;
}

/** Something that the user has done to a row. The row's next call delivers it to the sketch. */
export interface PendingEdit {
  readonly source: EditSource;
  /** Whether it came from code, as a loaded value does, and not from the user. */
  readonly byCode: boolean;
  /** Whether it is a click or a file. Each of those is delivered by itself, while changes of a value are merged. */
  isEvent?: boolean;
  changed?: boolean;
  /** Whether the user has finished, as by letting go or pressing Enter. */
  final?: boolean;
  /** Whether the sketch has the value already, and only needs to be told so. */
  isWritten?: boolean;
  /** The value, copied when a later edit was queued. Until then it is read from the control. */
  copy?: { value: unknown };
  /** The older edit that it is waiting for, and for how many calls it has waited. */
  blocked?: { by: PendingEdit; calls: number };
}

/** Whether an edit holds a value or a click that the sketch does not have yet. */
export const isUndelivered = (edit: PendingEdit): boolean =>
  !!(edit.isEvent || (edit.changed && !edit.isWritten));

/** Delivers edits in the order in which the user made them, whatever order their rows are called in. @internal */
export class EditQueue {
  list: PendingEdit[] = [];
  /** Counts the inputs that have reached the sketch. After any of them, it may have changed its variables. */
  inputCount = 0;
  /** Counts the clicks and choices that `draw()` has been given. It often answers those by changing other variables. */
  commandCount = 0;
  /** When this frame's first row was called. Asking the clock for every row would be slow. */
  time = 0;

  /** The edits that the sketch does not have yet, apart from drags that are still going on. */
  get readyToDeliver(): PendingEdit[] {
    return this.list.filter((edit) => isUndelivered(edit) && !edit.source.node.isHeld);
  }

  /** The queued edit that a row's next change is merged into, if there is one. */
  openFor(source: EditSource): PendingEdit | undefined {
    return source.queued ? this.list.findLast((edit) => edit.source === source && !edit.copy) : undefined;
  }

  /** Queues an edit after the finished ones. Two fingers at once, or the values of one preset, have no order. */
  add(source: EditSource, event?: Event): PendingEdit {
    for (const earlier of this.readyToDeliver)
      if (event || !earlier.byCode) earlier.copy ??= { value: earlier.source.currentValue() };
    const edit = { source, byCode: !event };
    this.list.push(edit);
    source.queued++;
    return edit;
  }

  /** Takes out a row's oldest edit, unless another row must deliver an older one first. */
  take(source: EditSource): PendingEdit | undefined {
    const position = source.queued ? this.list.findIndex((edit) => edit.source === source) : -1;
    const edit = this.list[position];
    if (!edit) return undefined;
    const by = this.list.find(
      (other, index) => index < position && isUndelivered(other) && (other.copy ?? edit.isEvent),
    );
    if (by) {
      edit.blocked = { by, calls: edit.blocked?.by === by ? edit.blocked.calls + 1 : 1 };
      if (!edit.isWritten && edit.blocked.calls <= MOST_CALLS_BLOCKED) return undefined;
    }
    this.list.splice(position, 1);
    source.queued--;
    this.inputCount++;
    return edit;
  }

  /** Takes out all of a row's edits. */
  drop(source: EditSource): void {
    if (source.queued) this.list = this.list.filter((edit) => edit.source !== source);
    source.queued = 0;
  }
}
