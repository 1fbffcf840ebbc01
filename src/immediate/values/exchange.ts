import { acceptValue, valueLike } from '../../core/control/binding.js';
import type { ControlTools } from '../../core/control/tools.js';
import type { ControlNode } from '../../core/tree/node.js';
import { fingerprint } from '../../support/fingerprint.js';
import { isOwed, type News, type NewsQueue, type Teller } from './news.js';
import { type Property, readProperty, writeProperty } from './property.js';
import { type Circumstances, VariableWatch, type Verdict } from './variable-watch.js';

const NOTHING = Symbol();
const OFFERS_BEFORE_HINT = 3;
/** A row that has not been called for this long may be showing an old value. */
const STALE_TIME = 250;

/** An edit that its row could not hand over, and the fingerprint of the variable that it was made on. @internal */
export interface Stray {
  readonly value: unknown;
  readonly base: unknown;
}

/** Carries one row's value between its control and the sketch's variable, in both directions. @internal */
export class Exchange implements Teller, Circumstances {
  readonly node: ControlNode;
  readonly watch = new VariableWatch();
  waiting = 0;
  /** The last value that the sketch has got of an edit, until it hears that that has ended. */
  unfinished?: { value: unknown };

  readonly #tools: ControlTools;
  readonly #queue: NewsQueue;
  readonly #method: string;
  /** The variable as the control was last given it, and the control's own value just after. */
  #given: unknown = NOTHING;
  #givenPrint: unknown;
  #shownPrint: unknown;
  /** Whether the user has made changes that no final one has ended yet. */
  #isUnfinished = false;
  /** The time of the latest call and the queue's epoch then, and whether the waiting edit began long after it. */
  readonly #called = { time: 0, epoch: 0 };
  #beganStale = false;
  #property?: Property;
  /** For how many calls in a row the property has been that of a brand-new object. */
  #freshRun = 0;
  /** The variable as it was before a jump that is still in doubt. */
  #doubted?: { value: unknown; print: unknown };
  /** The sketch's value when it was last offered a new one, and how many offers it has let pass. */
  #beforeOffer?: { print: unknown };
  #ignoredOffers = 0;

  constructor(tools: ControlTools, queue: NewsQueue, method: string) {
    this.node = tools.node;
    this.#tools = tools;
    this.#queue = queue;
    this.#method = method;
  }

  /** The fingerprint of the variable that the user is editing. */
  get base(): unknown {
    return (this.#doubted ?? this.watch).print;
  }

  /** Whether its row offers a list to choose from. */
  get isChoice(): boolean {
    return this.#method === 'select' || this.#method === 'radio';
  }

  isInUse(): boolean {
    return this.#holdsEdit || !!this.node.control?.isActive;
  }

  isTyping(): boolean {
    return !this.node.isHeld && (this.node.isEditing || !!this.node.control?.isActive);
  }

  mayBeStale(): boolean {
    const { time, epoch } = this.#called;
    if (this.waiting) return this.#beganStale;
    return this.#tools.now - time > STALE_TIME || (!this.node.isHeld && epoch !== this.#queue.epoch);
  }

  snapshot(): unknown {
    const variable = this.#doubted ?? this.watch;
    const value = valueLike(this.node, variable.value);
    // An object has been changed in place.
    if (value === variable.value) variable.print = fingerprint(value);
    return value;
  }

  /** The control has fired. Returns whether the sketch must hear of that. */
  noteFiring(final: boolean, event: Event | undefined, wantsEnds: boolean): boolean {
    const queue = this.#queue;
    const print = fingerprint(this.node.call('getValue'));
    const changed = !Object.is(print, this.#shownPrint) || this.#differsFromVariable();
    const open = queue.openFor(this);
    const ends = final && this.#isUnfinished;
    this.#isUnfinished = !final && (changed || this.#isUnfinished);
    if (!changed && !(ends && (wantsEnds || open))) return false;
    if (!this.waiting) this.#beganStale = this.mayBeStale() || queue.epoch !== this.#called.epoch;
    const news = open ?? queue.add(this, event);
    this.#shownPrint = print;
    this.#given = NOTHING;
    news.changed ||= changed;
    news.final = final;
    const property = this.#knownProperty;
    if (property && changed) {
      this.#tools.run(() => this.#write(property, valueLike(this.node, readProperty(property))));
      news.isWritten = true;
    }
    return true;
  }

  /** Begins a call. Says whether the value comes from the same variable as before. */
  receive(value: unknown, property?: Property): Verdict {
    const { watch } = this;
    const print = fingerprint(value);
    const before = { value: watch.value, print: watch.print };
    const isFirst = !this.#called.time;
    this.#noticeIgnoring(print);
    this.#followProperty(property, print);
    const verdict = isFirst || this.#knownProperty ? 'steady' : watch.judge(value, print, this);
    if (this.#knownProperty) watch.hasMoved = !Object.is(print, before.print);
    this.#doubted = verdict === 'likely' || verdict === 'swapped' ? before : undefined;
    this.#called.time = this.#queue.time || 1;
    this.#called.epoch = this.#queue.epoch;
    watch.returned(value, print);
    return verdict;
  }

  /** Gives the sketch some news, if its turn has come. The value is then that of the {@link watch}. */
  handOver(): News | undefined {
    const { node, watch } = this;
    if (!this.waiting && !watch.hasMoved) return undefined;
    const news = this.#queue.take(this);
    const isOwing = !!news && isOwed(news);
    if (news) this.unfinished = news.final ? undefined : { value: watch.value };
    // A value that the sketch animates stays under the pointer that holds it.
    const isHeld = node.input.pointers ? node.input.focusedPart < 0 : node.isHeld && watch.isEdited;
    if (!isOwing && !(watch.hasMoved && isHeld && !this.waiting && !this.#tools.misfit)) return news;
    const before = watch.print;
    const value = news?.sealed ? news.sealed.value : valueLike(node, watch.value);
    // An object that was changed in place needs no keeping.
    if (isOwing && value !== watch.value) this.#beforeOffer = { print: before };
    if (value !== undefined) watch.returned(value, fingerprint(value), { before });
    if (this.unfinished) this.unfinished.value = watch.value;
    watch.hasMoved = false;
    this.#given = NOTHING;
    return news;
  }

  /** Shows the variable, unless the user's edit is in the way. New settings may have moved that, and must be undone. */
  show(hasNewSettings = false): void {
    const { node } = this;
    const { value, print } = this.watch;
    if (!hasNewSettings && Object.is(value, this.#given) && Object.is(print, this.#givenPrint)) return;
    const isMoved = (): boolean => !Object.is(fingerprint(node.call('getValue')), this.#shownPrint);
    if (this.#holdsEdit && !(hasNewSettings && isMoved())) return;
    this.#given = value;
    this.#givenPrint = print;
    const isTaken = acceptValue(this.#tools, `ui.${this.#method}`, value);
    this.#shownPrint = isTaken ? fingerprint(node.call('getValue')) : NOTHING;
  }

  /** The jump that was in doubt was the same variable's. */
  goOn(): void {
    this.#doubted = undefined;
    this.watch.trust();
  }

  /** Ends the user's edit, as its variable has gone. Returns whatever of it has not been handed over. */
  letGo(): Stray | undefined {
    if (this.isInUse()) this.#tools.scene.interrupt(this.node);
    const last = this.#owed.at(-1);
    const value = last && (last.sealed ? last.sealed.value : this.snapshot());
    const stray = value === undefined ? undefined : { value, base: this.base };
    this.#queue.drop(this);
    this.watch.reset();
    this.#doubted = this.#beforeOffer = undefined;
    this.#isUnfinished = false;
    this.unfinished = undefined;
    this.#given = NOTHING;
    return stray;
  }

  /** Takes on an edit that was made on its variable, when another row showed that. */
  inherit({ value }: Stray): void {
    Object.assign(this.#queue.add(this), { changed: true, final: true, sealed: { value } });
  }

  /** Gives up the hint about a value that is not kept, where it could be wrong. */
  withholdHint(): void {
    this.#ignoredOffers = -Infinity;
  }

  /** Whether the control has a value of the user's, which the variable must not replace. */
  get #holdsEdit(): boolean {
    return this.node.isHeld || this.node.isEditing || (!!this.waiting && this.#owed.length > 0);
  }

  get #owed(): News[] {
    return this.#queue.list.filter((news) => news.teller === this && isOwed(news));
  }

  /** An object that is made anew in every frame is no place to write to. */
  get #knownProperty(): Property | undefined {
    return this.#freshRun > 1 ? undefined : this.#property;
  }

  /** A control may have rounded or limited what it was given, or hold a copy of it, and so show the user's choice already. */
  #differsFromVariable(): boolean {
    const given = this.#given;
    const isWhole =
      typeof given === 'object' ? this.isChoice : typeof given === 'number' || typeof given === 'string';
    return isWhole && !Object.is(valueLike(this.node, given) ?? given, given);
  }

  #write(property: Property, value: unknown): void {
    if (value === undefined) return;
    writeProperty(property, value, this.#method === 'select');
    this.watch.returned(value, fingerprint(value), { before: this.watch.print });
  }

  #followProperty(property: Property | undefined, print: unknown): void {
    const before = this.#property;
    const isOther = !!before && before.object !== property?.object;
    const isCopy =
      !!property?.isFresh &&
      (this.#freshRun > 1 || (this.watch.isEdited && Object.is(print, this.watch.print)));
    if (isOther && !isCopy) {
      // What the old object has got already is still a change, of which the sketch must hear.
      if (this.isInUse()) this.#tools.scene.interrupt(this.node);
      const stray = this.#owed.length ? this.letGo() : undefined;
      if (stray) writeProperty(before, stray.value);
      this.watch.reset();
      this.#given = NOTHING;
    }
    if (!before || (isOther && !isCopy)) this.#tools.target = property?.object;
    this.#freshRun = isOther && property?.isFresh ? this.#freshRun + 1 : 0;
    this.#property = property;
  }

  /** A sketch may turn a change down, but one that has never taken any has most likely dropped the result. */
  #noticeIgnoring(print: unknown): void {
    const before = this.#beforeOffer;
    if (!before) return;
    this.#beforeOffer = undefined;
    this.#ignoredOffers += Object.is(before.print, print) && !this.#property ? 1 : -Infinity;
    if (this.#ignoredOffers !== OFFERS_BEFORE_HINT) return;
    const call = `ui.${this.#method}`;
    this.#tools.checks.reject(
      call,
      [],
      `returns the new value, which is not being kept. Write: value = ${call}(${this.#method === 'control' ? 'Class, ' : ''}label, value, …)`,
    );
  }
}
