// How a value travels. The user moves a control, which fires, and `#queueEdit` queues that. When the sketch next calls
// the row, `exchange` takes the edit out of the queue and returns the control's value, which the sketch stores.
// With no edit, `exchange` shows the sketch's value in the control, and returns it as it came.
import { acceptValue, valueLike } from '../core/control/binding.js';
import type { CvsControl } from '../core/control/control.js';
import { fingerprint } from '../support/fingerprint.js';
import { isUndelivered } from './edit-queue.js';
import { type Property, readProperty, writeProperty } from './inspect/property.js';
import { Row, type Settings } from './row.js';
import { type RowUse, isDoubtful, VariableWatch, type Verdict } from './swaps/variable-watch.js';

const NOTHING = Symbol();
const IGNORED_EDITS_BEFORE_WARNING = 3;
/** A row that has not been called for this long may be showing an old value. */
const STALE_TIME = 250;

/** An edit that its row could not deliver, and the fingerprint of the variable that it was made on. @internal */
export interface UndeliveredEdit {
  readonly value: unknown;
  readonly variable: unknown;
}

/** A row that carries a value between its control and the sketch's variable, in both directions. @internal */
export class ValueRow<Control extends CvsControl = CvsControl> extends Row<Control> implements RowUse {
  /** Holds the variable's latest value, and notices when another variable takes its place. */
  readonly watch = new VariableWatch();
  /** The last value delivered of an edit that has not ended yet. */
  unfinished?: { value: unknown };
  /** An edit that an earlier row with this key could not deliver. */
  leftover?: UndeliveredEdit;
  /** Set when the value jumps during an edit, and cleared when the frame ends. It holds the verdict and the earlier value. */
  doubt?: { verdict: Verdict; value: unknown; fingerprint: unknown };

  /** The value that the control was last given, and its fingerprint. */
  #given: unknown = NOTHING;
  #givenFingerprint: unknown;
  /** The fingerprint of the control's own value, to tell whether the user has changed it. */
  #controlFingerprint: unknown;
  /** Whether the user has made changes, and has not yet let go or pressed Enter. */
  #isMidEdit = false;
  /** The time and the queue's counts at its latest call. */
  readonly #lastCall = { time: 0, inputCount: 0, commandCount: 0 };
  /** Whether the queued edit was begun on a value that may have been out of date. */
  #beganStale = false;
  /** The property that `ui.inspect()` shows in it, and for how many calls running that was a brand-new object's. */
  #property?: Property;
  #newObjects = 0;
  /** The variable's fingerprint before the latest delivery, and how many deliveries the sketch has not stored. */
  #beforeDelivery?: { fingerprint: unknown };
  #ignoredEdits = 0;
  /** The functions that wait for the variable to have the user's edits. */
  readonly #waiting: (() => void)[] = [];

  override get editedVariable(): unknown {
    return (this.doubt ?? this.watch).fingerprint;
  }

  /** Whether a later row has since delivered a click or a choice, for which the sketch may have changed this variable. */
  get needsRefresh(): boolean {
    return this.#lastCall.commandCount !== this.owner.services.edits.commandCount;
  }

  /**
   * Shows the sketch's value, and returns what the user has made of it.
   *
   * @param property Where the value is kept, if that is known. An edit is then written there at once.
   */
  exchange<Value>(value: Value, settings: Settings, property?: Property): Value {
    const { presets } = this.owner.services;
    const { control, tools, isNew } = this;
    const { target } = tools;
    if (isNew) this.#listen();
    const test = this.watch.wrapTest && this.#testWrap(value);
    if (test !== undefined) return test as Value;
    this.#receive(value, property);
    // The edit may belong to another variable, which only the whole frame can tell: see swaps/shuffles.ts.
    if (this.doubt) {
      this.#noteCall();
      return value;
    }
    this.#showRewrittenText();
    // This comes before the new settings, as the user's edit was made under the old limits or choices.
    this.#deliver();
    const hasNewSettings = this.configure(settings);
    if (isNew) this.show();
    if (hasNewSettings) this.#takeStoredValue();
    this.show(hasNewSettings && !isNew);
    if (tools.target !== target) {
      presets.slots.retarget(control);
      this.labelView?.forgetMark();
    }
    // A game's menu has no use for marks on what has been changed, nor for resetting by a double click.
    if (!this.owner.host.art)
      this.labelView?.updateMark(this.watch.fingerprint, () => presets.slots.differs(control));
    this.#noteCall();
    if (this.queued) this.caller.runSoon();
    else if (this.#waiting.length) this.#stopWaiting();
    return this.watch.value as Value;
  }

  /** Shows the variable, unless the user's edit is in the way. If new limits have changed the control's value, it is shown even then. */
  show(hasNewSettings = false): void {
    const { value, fingerprint: latest } = this.watch;
    if (!hasNewSettings && Object.is(value, this.#given) && Object.is(latest, this.#givenFingerprint)) return;
    if (this.holdsEdit && !(hasNewSettings && this.#hasControlChanged)) return;
    this.#giveToControl(value);
    this.#givenFingerprint = latest;
  }

  /**
   * Calls a function once the variable has the edits made so far. The next key must find the value that this function
   * leaves, so two frames run at once: one to call it, and one to show that value.
   */
  afterEdits(callback: () => void): void {
    const runFrame = (): unknown => this.caller.runNow();
    this.#waiting.push(callback);
    this.caller.runSoon();
    void Promise.resolve().then(runFrame).then(runFrame);
  }

  override currentValue(): unknown {
    const variable = this.doubt ?? this.watch;
    const value = valueLike(this.node, variable.value);
    // An object has been changed in place.
    if (value === variable.value) variable.fingerprint = fingerprint(value);
    return value;
  }

  isTyping(): boolean {
    return !this.node.isHeld && (this.node.isEditing || this.control.isActive);
  }

  hadOtherInput(): boolean {
    return this.#lastCall.inputCount !== this.owner.services.edits.inputCount;
  }

  mayBeStale(): boolean {
    if (this.queued) return this.#beganStale;
    return this.tools.now - this.#lastCall.time > STALE_TIME || (!this.node.isHeld && this.hadOtherInput());
  }

  /** The value that jumped came from the same variable after all, so the edit goes on. */
  keepEditing(): void {
    this.doubt = undefined;
    this.watch.allowJump();
    this.#showRewrittenText();
  }

  /** Ends the user's edit, as its variable has gone. Returns the part that has not been delivered. */
  override cancelEdit(): UndeliveredEdit | undefined {
    // A field that is being typed in fires as it is interrupted, so this must come first.
    this.interrupt();
    const last = this.undelivered.at(-1);
    const value = last && (last.copy ? last.copy.value : this.currentValue());
    const variable = this.editedVariable;
    this.owner.services.edits.drop(this);
    this.watch.reset();
    this.doubt = this.#beforeDelivery = this.unfinished = undefined;
    this.#isMidEdit = false;
    this.#given = NOTHING;
    return value === undefined ? undefined : { value, variable };
  }

  /** Queues an edit that was made on this row's variable, while another row showed that. */
  takeOver({ value }: UndeliveredEdit): void {
    Object.assign(this.owner.services.edits.add(this), { changed: true, final: true, copy: { value } });
  }

  /** Whether the sketch wants to hear of the end of an edit, even if that changes nothing more. */
  get wantsCommits(): boolean {
    return this.owner.wantsCommits || !!this.options.onChange;
  }

  #listen(): void {
    this.tools.onFire = ({ final = true }: { final?: unknown }, event) => this.#queueEdit(!!final, event);
    if (this.labelView && !this.owner.host.art)
      this.labelView.onReset = () => this.owner.services.resetOne(this.control);
  }

  /** The control has fired. */
  #queueEdit(final: boolean, event?: Event): void {
    const { edits } = this.owner.services;
    const changed = this.#hasControlChanged || this.#differsFromVariable();
    const open = edits.openFor(this);
    const ends = final && this.#isMidEdit;
    this.#isMidEdit = !final && (changed || this.#isMidEdit);
    if (!changed && !(ends && (this.wantsCommits || open))) return;
    if (!this.queued) this.#beganStale = this.mayBeStale() || this.hadOtherInput();
    const edit = open ?? edits.add(this, event);
    this.#controlFingerprint = fingerprint(this.node.call('getValue'));
    this.#given = NOTHING;
    edit.changed ||= changed;
    edit.final = final;
    const property = this.#writableProperty;
    if (property && changed) {
      this.tools.run(() => this.#write(property));
      edit.isWritten = true;
    }
    this.caller.runSoon();
  }

  /** Notes the value that the sketch has passed in, and judges whether it comes from the same variable as before. */
  #receive(value: unknown, property?: Property): void {
    const { watch } = this;
    const latest = fingerprint(value);
    const { value: oldValue, fingerprint: old } = watch;
    this.#warnIfIgnored(latest);
    this.#followProperty(property, latest);
    const verdict = this.isNew || this.#writableProperty ? 'same' : watch.judge(value, latest, this);
    if (this.#writableProperty) watch.hasMoved = !Object.is(latest, old);
    this.doubt = isDoubtful(verdict) ? { verdict, value: oldValue, fingerprint: old } : undefined;
    if (this.doubt) this.owner.noteDoubt(this);
    watch.note(value, latest);
  }

  /**
   * A wrap looks just like a swap to a variable that holds the wrapped value. So the row offers the same number again.
   * A wrap gives the same result. Another variable stores the number, and must be given its own value back.
   */
  #testWrap(value: unknown): number | undefined {
    const { watch } = this;
    const { offered, result, isRepeated } = watch.wrapTest as NonNullable<typeof watch.wrapTest>;
    watch.wrapTest = undefined;
    if (value !== (isRepeated ? offered : result)) return undefined;
    this.caller.runSoon();
    if (!isRepeated) {
      watch.wrapTest = { offered, result, isRepeated: true };
      return offered;
    }
    this.cancelEdit();
    this.show();
    return result;
  }

  #stopWaiting(): void {
    for (const callback of this.#waiting.splice(0)) this.owner.services.queueCallback(callback);
    // The sketch may change anything in answer, so this counts as a click does.
    this.caller.onDelivery?.({ source: this, byCode: false, final: true });
    this.caller.runSoon();
  }

  #noteCall(): void {
    const { time, inputCount, commandCount } = this.owner.services.edits;
    this.#lastCall.time = time;
    this.#lastCall.inputCount = inputCount;
    this.#lastCall.commandCount = commandCount;
  }

  /** Takes its oldest edit from the queue, if its turn has come, and makes that the value to return. */
  #deliver(): void {
    const { node, watch } = this;
    if (!this.queued && !watch.hasMoved) return;
    const edit = this.owner.services.edits.take(this);
    const bringsValue = !!edit && isUndelivered(edit);
    // A value that the sketch animates stays under the pointer that holds it. A pointer that only selects text holds no value.
    const isHeld = node.input.pointers ? node.input.focusedPart < 0 : node.isHeld && watch.isEdited;
    if (bringsValue || (watch.hasMoved && isHeld && !this.queued && !this.tools.misfit)) {
      const value = edit?.copy ? edit.copy.value : valueLike(node, watch.value);
      // The sketch need not store an object that was changed in place.
      if (bringsValue && value !== watch.value) this.#beforeDelivery = { fingerprint: watch.fingerprint };
      if (value !== undefined) watch.noteOffer(value);
      if (this.unfinished) this.unfinished.value = watch.value;
      watch.hasMoved = false;
      this.#given = NOTHING;
    }
    if (!edit) return;
    this.unfinished = edit.final ? undefined : { value: watch.value };
    this.report(edit, watch.value);
  }

  /** A value that was loaded before the row came, or that an earlier row left, reaches the sketch in this very call. */
  #takeStoredValue(): void {
    const { presets } = this.owner.services;
    const { control, leftover, queued, place } = this;
    const isLoaded = presets.waiting.has(control.id);
    if (leftover && !isLoaded && Object.is(leftover.variable, this.editedVariable)) this.takeOver(leftover);
    this.leftover = undefined;
    presets.register(control, place.isInObjectScope ? this.key : undefined);
    if (this.queued > queued) this.#deliver();
  }

  #giveToControl(value: unknown): void {
    this.#given = value;
    const isTaken = acceptValue(this.tools, `ui.${this.request.method}`, value);
    this.#controlFingerprint = isTaken ? fingerprint(this.node.call('getValue')) : NOTHING;
  }

  /** The sketch has cut text out of what is being typed, as by emptying it. Letters typed since then are kept. */
  #showRewrittenText(): void {
    const { rewrittenFrom, value } = this.watch;
    if (rewrittenFrom === undefined) return;
    this.watch.rewrittenFrom = undefined;
    const typed = String(this.node.call('getValue'));
    if (!typed.startsWith(rewrittenFrom)) return;
    this.#giveToControl(`${value}${typed.slice(rewrittenFrom.length)}`);
    this.#given = NOTHING;
  }

  get #hasControlChanged(): boolean {
    return !Object.is(fingerprint(this.node.call('getValue')), this.#controlFingerprint);
  }

  /** A control may have rounded or limited what it was given, and so show the user's new value already. */
  #differsFromVariable(): boolean {
    const given = this.#given;
    const isComparable =
      typeof given === 'object'
        ? !!this.node.kind.isChoice
        : typeof given === 'number' || typeof given === 'string';
    return isComparable && !Object.is(valueLike(this.node, given) ?? given, given);
  }

  /** An object that is made anew in every frame is no place to write to. */
  get #writableProperty(): Property | undefined {
    return this.#newObjects > 1 ? undefined : this.#property;
  }

  #write(property: Property): void {
    const value = valueLike(this.node, readProperty(property));
    if (value === undefined) return;
    writeProperty(property, value, this.node.kind.isChoice);
    this.watch.noteOffer(value);
  }

  /** When `ui.inspect()` turns to another object, the edit ends, and goes to the object that it was made on. */
  #followProperty(property: Property | undefined, latest: unknown): void {
    const before = this.#property;
    const isOtherObject = !!before && before.object !== property?.object;
    const isCopy =
      !!property?.isFresh &&
      (this.#newObjects > 1 || (this.watch.isEdited && Object.is(latest, this.watch.fingerprint)));
    if (isOtherObject && !isCopy) {
      // An edit that has been written already stays queued, as the sketch must still hear of it.
      this.interrupt();
      const undelivered = this.undelivered.length ? this.cancelEdit() : undefined;
      if (undelivered) writeProperty(before, undelivered.value);
      this.watch.reset();
      this.#given = NOTHING;
    }
    if (!before || (isOtherObject && !isCopy)) this.tools.target = property?.object;
    this.#newObjects = isOtherObject && property?.isFresh ? this.#newObjects + 1 : 0;
    this.#property = property;
  }

  /** A sketch may turn an edit down, but one that has never stored any has most likely dropped the result. */
  #warnIfIgnored(latest: unknown): void {
    const before = this.#beforeDelivery;
    this.#beforeDelivery = undefined;
    const mayBeIgnored = !this.#property && !this.caller.mayBeShared;
    // Once any edit has been stored, the count can never reach the warning.
    if (before) this.#ignoredEdits += mayBeIgnored && Object.is(before.fingerprint, latest) ? 1 : -Infinity;
    // A sketch that checks a text may refuse it until it is complete.
    if (this.#ignoredEdits < IGNORED_EDITS_BEFORE_WARNING || this.node.isEditing) return;
    this.#ignoredEdits = -Infinity;
    const { method } = this.request;
    const example = `value = ui.${method}(${method === 'control' ? 'Class, ' : ''}label, value, …)`;
    const problem = `returns the new value, which is not being kept. Write: ${example}`;
    this.tools.checks.reject(`ui.${method}`, [], problem);
  }
}
