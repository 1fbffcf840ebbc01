import type { CvsControl } from '../core/control/control.js';
import { toolsOf } from '../core/control/tools.js';
import type { ControlNode } from '../core/tree/node.js';
import type { Checks } from '../support/checks.js';
import { getOrAdd, sameItems } from '../support/lists.js';
import { isNumber } from '../support/numbers.js';
import type { PendingEdit } from './edit-queue.js';
import type { Caller, Host, RowServices } from './host.js';
import type { Property } from './inspect/property.js';
import { type AnyOptions, asText, type ControlClass } from './row-options.js';
import { type Place, type Position, Row, type RowOwner, type RowRequest } from './row.js';
import { hasLostVariable, isSameLabel, newRowFor } from './swaps/shuffles.js';
import { UniqueNames } from './unique-names.js';
import { type UndeliveredEdit, ValueRow } from './value-row.js';

const MAX_ROWS = 5000;

/** The calls that one caller makes for one host. */
class Calls {
  /** The rows of its last finished frame, and those that it has called in this one, in order. */
  rows: Row[] = [];
  called: Row[] = [];
  frame = 0;
  /** Whether this frame's rows or their order differ from the last one's, and whether their sizes or places do. */
  haveRowsChanged = true;
  needsLayout = true;
  /** The rows in use whose values have jumped in this frame. */
  readonly doubtful = new Set<Row>();
  /** The old keys of the rows whose labels have followed their values in this frame. */
  readonly formerKeys: string[] = [];
  /** An object for each `ui.row()`, which the same call gets again in the next frame. */
  readonly lines: object[] = [];
  lineCount = 0;
  /** Whether this frame has delivered a change, and the end of an edit. */
  changed = false;
  committed = false;
  /** Whether an edit was cut short, so that the next frame must say that it has ended. */
  commitsNext = false;
}

/** Matches each frame's calls to the rows of the frame before. It makes the rows that are new, and removes the rest. @internal */
export class Reconciler implements RowOwner {
  /** The rows to show, in order. */
  rows: Row[] = [];
  /** Where the next call stands. */
  place: Place;
  wantsCommits = false;
  /** Whether the function that fills the host threw when it was last called, so that its rows do not work. */
  isBroken = false;
  /** The property that the next row with a value shows, while `ui.inspect()` is calling. */
  property?: Property;
  /** The row of the latest call. After a container's function, it is the container. */
  latest?: Row;

  /** What has been said of the next call's position, and by which method. */
  #next?: { readonly method: string; readonly position?: Position };
  readonly #keys = new UniqueNames();
  readonly #ids = new UniqueNames();
  readonly #calls = new Map<Caller, Calls>();
  /** The edits of rows that went before they could deliver them, by key. */
  readonly #leftovers = new Map<string, UndeliveredEdit>();
  /** The latest row to deliver a change, and its frame. */
  #edited?: { row: ValueRow; frame: number };

  constructor(
    readonly host: Host,
    readonly services: RowServices,
  ) {
    this.place = { path: host.path, key: host.path, disabled: false };
  }

  get checks(): Checks {
    return this.host.checks;
  }

  /**
   * The row for a call, unless rows cannot be made now.
   *
   * @param unnamed The name of a row that has no label and no `id`.
   */
  row<Control extends CvsControl>(
    method: string,
    type: ControlClass<Control>,
    label: unknown,
    options: AnyOptions,
    unnamed?: string,
  ): Row<Control> | undefined {
    return this.#call(Row, method, type, label, options, unnamed) as Row<Control> | undefined;
  }

  /** The same, for a call that has a value. */
  valueRow(method: string, type: ControlClass, label: unknown, options: AnyOptions): ValueRow | undefined {
    return this.#call(ValueRow, method, type, label, options) as ValueRow | undefined;
  }

  /** The row that the next call with a name would get, if there is one yet. */
  find(name: string): Row | undefined {
    return (
      this.#sameAsBefore(name, this.callsOf(this.services.caller)) ??
      this.#keys.rows.get(this.place.key + name)
    );
  }

  /** Calls a function whose rows stand in another place. */
  nest(method: string, contents: unknown, change: Partial<Place>): void {
    const outer = this.place;
    if (!this.checks.callback(`ui.${method}`, contents)) return;
    this.place = { ...outer, ...change, disabled: outer.disabled || !!change.disabled };
    try {
      (contents as () => void)();
    } finally {
      this.place = outer;
    }
  }

  /** How many rows have been called in this frame. */
  get callCount(): number {
    return this.callsOf(this.services.caller).called.length;
  }

  calledSince(count: number): Row[] {
    return this.callsOf(this.services.caller).called.slice(count);
  }

  get hasPosition(): boolean {
    return !!this.#next;
  }

  /** Says where the next row goes. `read` gives nothing after a warning, and the row then flows. */
  setPosition(method: string, read: () => Position | undefined): void {
    if (!this.services.caller.allowsRow(this.host)) return;
    this.dropPosition();
    this.#next = { method, position: read() };
  }

  /** Forgets a position that no row has taken. Unless that row has been refused already, this is a mistake. */
  dropPosition(isSilent = false): void {
    const next = this.#next;
    this.#next = undefined;
    if (next?.position && !isSilent)
      this.checks.reject(
        `ui.${next.method}`,
        [],
        `has nothing after it. Go on with a call, as in ui.${next.method}(…).button("Go").`,
      );
  }

  /** Has the host lay out its rows when this frame ends. */
  requestLayout(): void {
    this.callsOf(this.services.caller).needsLayout = true;
  }

  /** The object that stands for the next `ui.row()`. */
  nextLine(): object {
    const calls = this.callsOf(this.services.caller);
    return (calls.lines[calls.lineCount++] ??= {});
  }

  callsOf(caller: Caller): Calls {
    // This runs for every row, so the usual case makes no function.
    return this.#calls.get(caller) ?? getOrAdd(this.#calls, caller, () => new Calls());
  }

  noteDoubt(row: Row): void {
    this.callsOf(row.caller).doubtful.add(row);
  }

  /** The callers that run after a row's own hear of its edit too. So `draw()` hears of the edits that functions got. */
  noteDelivery(row: Row, { changed, final }: PendingEdit): void {
    const { callers } = this.services;
    if (changed && row instanceof ValueRow) this.#edited = { row, frame: row.frame };
    for (const calls of callers.slice(callers.indexOf(row.caller)).map((caller) => this.callsOf(caller))) {
      calls.changed ||= !!changed;
      calls.committed ||= !!final;
    }
  }

  /** Whether this frame has delivered a change, or the end of an edit, or is about to. */
  delivers(what: 'changed' | 'committed'): boolean {
    const { caller, edits } = this.services;
    const calls = this.callsOf(caller);
    const { node } = toolsOf(this.host.control);
    const isComing = ({ changed, final, source }: PendingEdit): boolean =>
      !!(what === 'changed' ? changed : final) && source.node.isWithin(node);
    this.wantsCommits ||= what === 'committed';
    caller.onChangesRead?.(() => (calls.changed = calls.committed = false));
    return calls[what] || edits.list.some(isComing);
  }

  /** Removes the rows that a caller has not called in this frame. Returns whether the host must lay out the rest. */
  endFrame(caller: Caller): boolean {
    const calls = this.callsOf(caller);
    const haveRowsChanged = calls.haveRowsChanged || calls.called.length !== calls.rows.length;
    const needsLayout = haveRowsChanged || calls.needsLayout;
    this.dropPosition();
    if (haveRowsChanged || calls.doubtful.size) this.#settleDoubts(calls, haveRowsChanged);
    if (haveRowsChanged) this.#replaceRows(caller);
    calls.committed = calls.commitsNext;
    calls.changed = calls.commitsNext = calls.haveRowsChanged = calls.needsLayout = false;
    this.startFrame(caller);
    return needsLayout;
  }

  /** Forgets a caller's calls since its last frame ended, and keeps its rows. A frame that threw ends with just this. */
  startFrame(caller: Caller): void {
    const calls = this.callsOf(caller);
    calls.called = [];
    calls.formerKeys.length = calls.lineCount = 0;
    calls.frame++;
    this.latest = this.#next = undefined;
    if (calls.doubtful.size) calls.doubtful.clear();
    this.#keys.startFrame(caller);
    this.#ids.startFrame(caller);
  }

  /** The host is going. */
  removeAll(): void {
    for (const row of [...this.#keys.rows.values()]) this.#remove(row, []);
    this.rows = [];
  }

  #call(
    RowClass: typeof Row,
    method: string,
    type: ControlClass,
    givenLabel: unknown,
    options: AnyOptions,
    unnamed = '',
  ): Row | undefined {
    const { services, place } = this;
    const { caller } = services;
    const position = this.#next?.position;
    this.latest = this.#next = undefined;
    if (!caller.allowsRow(this.host)) return undefined;
    services.runCallbacks();
    if (typeof givenLabel !== 'string' && !(method === 'button' && isNumber(givenLabel)))
      this.checks.reject(
        `ui.${method}`,
        [givenLabel],
        `needs a label first, as in ui.${method}("Name", …).`,
        'label',
      );
    const label = typeof givenLabel === 'string' || isNumber(givenLabel) ? String(givenLabel) : method;
    const name = options.id === undefined ? label || unnamed : asText(options.id);
    const calls = this.callsOf(caller);
    if (caller.splitFrame && this.#startsOver(name, calls)) caller.splitFrame();
    if (calls.called.length >= MAX_ROWS) {
      const advice = 'Show fewer; and for gui.ui(), call gui.draw() at the end of every frame';
      return void this.checks.reject('ui', [], `leaves out all rows after the first ${MAX_ROWS}. ${advice}.`);
    }
    if (!calls.called.length) services.edits.time = toolsOf(this.host.control).now;

    const request = { method, type, label, name };
    // The buttons of a board often share their labels, and swap them. So each belongs to its cell.
    const cellNumber =
      method === 'button' && place.gridStart !== undefined
        ? calls.called.length - place.gridStart
        : undefined;
    const same = this.#sameAsBefore(name, calls);
    const row =
      same && isSameKind(same, request) && same.cellNumber === cellNumber
        ? same
        : this.#findOrMake(RowClass, request, calls, cellNumber);
    const before = row.place;
    const isMoved = before.group !== place.group || before.tab !== place.tab || before.line !== place.line;
    const hasOtherParent = before.container !== place.container || !position !== !row.position;
    const hadLabelView = !!row.labelView;
    if (row.relabel(label, !!options.hideLabel) || isMoved) calls.needsLayout = true;
    if (row.applyLayout(position, options)) calls.needsLayout = true;
    if (hasOtherParent || hadLabelView !== !!row.labelView || row !== calls.rows[calls.called.length])
      calls.haveRowsChanged = true;
    row.place = place;
    row.isNew = row.frame < 0;
    row.frame = calls.frame;
    calls.called.push(row);
    row.applyOptions(options);
    return (this.latest = row);
  }

  /** Whether `draw()` seems to have started again: the first row is being called more often than in the last frame. */
  #startsOver(name: string, { called, rows }: Calls): boolean {
    const isSame = ({ request, place }: Row): boolean =>
      request.name === name && place.key === this.place.key;
    return !!called[0] && isSame(called[0]) && called.filter(isSame).length >= rows.filter(isSame).length;
  }

  /** Most calls are the very ones of the frame before, in the same order, and need no looking up. */
  #sameAsBefore(name: string, calls: Calls): Row | undefined {
    const row = calls.rows[calls.called.length] as Row | undefined;
    const { place } = this;
    const isSame =
      row?.isFirstOfName &&
      row.frame !== calls.frame &&
      row.request.name === name &&
      row.place.key === place.key &&
      row.place.path === place.path &&
      !row.node.removed;
    return isSame ? row : undefined;
  }

  /** A row is known by its name, its place, and how often that name has come before in this frame. */
  #findOrMake(RowClass: typeof Row, request: RowRequest, calls: Calls, cellNumber?: number): Row {
    const { caller } = this.services;
    const { place } = this;
    // With no name, a row would take the id of the host itself.
    const name = request.name || '(unnamed)';
    const plainKey = place.key + name + (cellNumber === undefined ? '' : `@${cellNumber}`);
    const key = this.#keys.claim(plainKey, caller, calls.frame);
    const { controls } = toolsOf(this.host.control).scene;
    let id: string;
    // A control that the sketch has made itself keeps its id.
    do id = this.#ids.claim(place.path + name, caller, calls.frame);
    while (controls.has(id) && !this.#ids.rows.has(id));
    let row = this.#keys.rows.get(key) ?? this.#followLabel(request, key, calls);
    if (row && (!isSameKind(row, request) || row.node.removed)) row = void this.#remove(row, []);
    const idHolder = this.#ids.rows.get(id);
    if (idHolder && idHolder !== row) {
      // The row that had this id gets another when it is called, or else is removed.
      controls.delete(id);
      idHolder.isFirstOfName = false;
    }
    if (!row) {
      row = new RowClass(this, request, key, id);
      if (row instanceof ValueRow) row.leftover = this.#leftovers.get(key);
      this.#leftovers.delete(key);
    } else if (idHolder !== row) {
      this.#ids.release(row.control.id, row);
      row.rename(id);
    }
    this.#ids.rows.set(id, row);
    this.#keys.rows.set(key, row);
    row.cellNumber = cellNumber;
    row.isFirstOfName = key === plainKey && id === place.path + name && row.request.name === request.name;
    return row;
  }

  /** A label that holds the value being edited changes with it, but must go on naming the same row. */
  #followLabel(request: RowRequest, key: string, calls: Calls): Row | undefined {
    const edited = this.#edited;
    const row = calls.rows[calls.called.length];
    if (!edited || edited.frame < calls.frame - 1 || !row || row.frame === calls.frame) return undefined;
    if (!isSameKind(row, request) || row.place.key !== this.place.key) return undefined;
    if (!isSameLabel(request.name, row, edited.row)) return undefined;
    this.#keys.release(row.key, row);
    calls.formerKeys.push(row.key);
    row.key = key;
    return row;
  }

  /** Ends the edit of each row in use that has lost its variable, and lets the others go on. */
  #settleDoubts({ rows, called, doubtful, formerKeys, frame }: Calls, haveRowsChanged: boolean): void {
    const changed = haveRowsChanged
      ? [...rows.filter((row) => row.frame !== frame), ...called.filter(({ isNew }) => isNew)]
      : [];
    // If the old label has been called too, the new one was another row's after all.
    const mislabelled = formerKeys.some((key) => this.#keys.rows.has(key)) ? this.#edited?.row : undefined;
    for (const row of changed.length ? called : doubtful) {
      if (!doubtful.has(row) && (row.isNew || !row.isInUse())) continue;
      if (row === mislabelled || hasLostVariable(row, called, changed)) {
        this.#endEdit(row, called);
        if (row instanceof ValueRow) row.show();
      } else if (row instanceof ValueRow && row.doubt) row.keepEditing();
      if (row.queued || row.node.isHeld) row.caller.runSoon();
    }
  }

  /** Ends a row's edit. What it has not delivered goes to the row that has its variable now, or else is returned. */
  #endEdit(row: Row, called: readonly Row[]): UndeliveredEdit | undefined {
    if (!(row instanceof ValueRow)) return void row.cancelEdit();
    const { unfinished, options } = row;
    const undelivered = row.cancelEdit();
    const newRow = undelivered && newRowFor(undelivered.variable, row, called);
    if (newRow) {
      newRow.takeOver(undelivered);
      return void newRow.caller.runSoon();
    }
    if (unfinished && row.wantsCommits) {
      this.callsOf(row.caller).commitsNext = true;
      if (typeof options.onChange === 'function')
        this.services.queueCallback(() => options.onChange?.(unfinished.value, { final: true }));
      row.caller.runSoon();
    }
    return undelivered;
  }

  #remove(row: Row, called: readonly Row[]): void {
    const undelivered = this.#endEdit(row, called);
    if (undelivered) this.#leftovers.set(row.key, undelivered);
    this.#keys.release(row.key, row);
    this.#ids.release(row.control.id, row);
    this.services.presets.slots.retire(row.control);
    row.remove();
  }

  /** Makes this frame's calls the caller's rows. */
  #replaceRows(caller: Caller): void {
    const calls = this.callsOf(caller);
    const { rows, called, frame } = calls;
    rows.forEach((row, index) => {
      const successor = called[index];
      if (row.frame !== frame && successor?.isNew && isSameKind(row, successor.request))
        noteSuccessor(row, successor);
    });
    calls.rows = called;
    this.rows = this.services.callers.flatMap((each) => this.callsOf(each).rows);
    // Containers are removed last, as they take along the controls that are still in them.
    this.#arrangeNodes();
    const gone = [...this.#keys.rows.values()].filter((row) => row.caller === caller && row.frame !== frame);
    for (const row of gone) if (!row.flow) this.#remove(row, called);
    for (const row of gone) if (row.flow) this.#remove(row, called);
  }

  /** Puts each control in its container, in the order of the calls. That is also the Tab order. */
  #arrangeNodes(): void {
    const { node: root, scene } = toolsOf(this.host.control);
    const flow = this.host.art && toolsOf(this.host.art.flow).node;
    const childrenOf = new Map<ControlNode, Set<ControlNode>>();
    const put = (node: ControlNode | undefined, parent: ControlNode): void => {
      if (!node || node.removed || parent.removed) return;
      if (node.parent !== parent) node.attachTo(parent);
      getOrAdd(childrenOf, parent, () => new Set(parent.fittings)).add(node);
    };
    for (const { place, position, labelView, node } of this.rows) {
      const parent = place.container?.node ?? (position ? root : (flow ?? root));
      if (parent === flow) put(flow, root);
      put(labelView?.node, parent);
      put(node, parent);
    }
    for (const [parent, children] of childrenOf) {
      const ordered = [...new Set([...children, ...parent.children])];
      if (sameItems(ordered, parent.children)) continue;
      parent.children = ordered;
      scene.tree.reorder(parent);
    }
  }
}

function isSameKind(row: Row, { type, method }: RowRequest): boolean {
  return row.request.type === type && row.request.method === method;
}

/** A new row has taken the place of one of the same kind. */
function noteSuccessor(row: Row, successor: Row): void {
  const { request, node, tools } = successor;
  const { focus, scopes } = tools.scene;
  // A button whose label flips, as from Play to Pause, is a new control that should keep the keyboard.
  // But typing that was meant for one variable must not go on in another.
  const isEdited = row.node.hooks.setValue && row.isInUse();
  // A menu chooses for itself who has the keyboard.
  const mayPass =
    row.place.scope === successor.place.scope &&
    !scopes.around(row.node) &&
    row.place.container === successor.place.container;
  if (focus.node === row.node && !isEdited && mayPass) focus.request(node, 'code');
  if (!node.kind.showsOnly && !successor.place.isInList && successor.turnover.follows(row.turnover))
    tools.gui.checks.reject(
      `ui.${request.method}`,
      [request.label],
      `makes a new row in every frame, which nobody can use. If its label changes, give it the option { id: 'a name' }. A scope needs a key that lasts.`,
      'turnover',
    );
}
