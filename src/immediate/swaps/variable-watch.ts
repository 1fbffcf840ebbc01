// A row is given only a value, and never learns which variable that came from. If the value jumps while the user is
// editing, the sketch may be animating or limiting the same variable, or it may have put another in its place.
import { fingerprint } from '../../support/fingerprint.js';

const NUMBERS = /-?\d+\.?\d*(e[-+]?\d+)?/g;

/** Whether a value comes from the same variable as before. The end of the frame checks the doubtful verdicts. */
export type Verdict = 'same' | 'probablySame' | 'probablySwapped';

export const isDoubtful = (verdict: Verdict): boolean => verdict !== 'same';

/** What the user is doing to a row at the time of a call. */
export interface RowUse {
  isInUse(): boolean;
  isTyping(): boolean;
  /** Whether any input has reached the sketch since the row was last called. */
  hadOtherInput(): boolean;
  /** Whether the variable may have changed before the edit began, unseen by the row. */
  mayBeStale(): boolean;
}

/** How far apart two fingerprints are. Unless both hold as many numbers, any difference counts as infinite. */
function distance(first: unknown, second: unknown): number {
  if (Object.is(first, second)) return 0;
  if (typeof first === 'number' && typeof second === 'number') return Math.abs(first - second) || Infinity;
  const [ours, theirs] = [String(first), String(second)].map((text) =>
    /^[^"#]*$/.test(text) && /[{,]/.test(text) ? (text.match(NUMBERS) ?? []) : [],
  );
  const gaps = ours.map((number, index) => Math.abs(Number(number) - Number(theirs[index])));
  return (ours.length === theirs.length && gaps.reduce((most, gap) => Math.max(most, gap), 0)) || Infinity;
}

/** A text's letters and digits, without case or accents. */
const lettersOf = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');

/** Whether a sketch could have made one value of a typed one. For a text, that is by dropping or adding letters. */
function mayBeTidied(typed: unknown, result: unknown): boolean {
  if (typeof typed !== 'string' || typeof result !== 'string' || /^[{#]/.test(typed)) return true;
  const [short, long] = [typed, result].map(lettersOf).sort((first, second) => first.length - second.length);
  let position = 0;
  return [...short].every((letter) => (position = long.indexOf(letter, position) + 1) > 0);
}

/** Whether the sketch has cut letters that it had accepted. Trimming a text or refusing a new letter never does that. */
function cutsAcceptedText(before: unknown, typed: unknown, result: unknown): boolean {
  if (typeof before !== 'string' || typeof typed !== 'string' || typeof result !== 'string') return false;
  return lettersOf(result).length < Math.min(lettersOf(before).length, lettersOf(typed).length);
}

const isMultiple = (number: number, unit: number): boolean =>
  Math.abs(number / unit - Math.round(number / unit)) < 1e-9;

/** Whether a drag from `before` to `offered` has just passed the end of a round period, which the sketch took off, as `% 60` does. */
function mayBeWrapped(before: number, offered: number, result: number): boolean {
  const period = offered - result;
  const wasPassed = (end: number): boolean =>
    (end - before) * period >= 0 && (offered - end) * period >= -1e-9;
  // Any two whole numbers differ by a whole number, so between those only the usual periods count.
  const units = Number.isInteger(result) && period !== 1 ? [10, 12] : [1, Math.PI];
  return [0, period / 2, period].some(wasPassed) && units.some((unit) => isMultiple(period, unit));
}

/** Follows the values that one row is given, and judges whether they still come from one variable. @internal */
export class VariableWatch {
  /** What the row last returned, and its fingerprint. */
  value: unknown;
  fingerprint: unknown;
  /** Whether the latest call was given something else. */
  hasMoved = false;
  /** The typed text that the row returned, if the sketch has answered by cutting letters out of it. */
  rewrittenFrom?: string;
  /** Set while a wrap is not yet certain: what was offered, what came back, and whether that has been offered again. */
  wrapTest?: { readonly offered: number; readonly result: number; isRepeated?: boolean };

  /** An offer is a new value that a call returns. This holds the variable's fingerprint before the latest call's offer. */
  #offer?: { before: unknown };
  /** Set from an edit's first offer: whether the sketch has stored one unchanged, how far it has altered one, and where it wraps. */
  #edit?: { wasStored: boolean; adjustment: number; period?: number };
  /** Whether the value is an object that has stayed the same one from call to call. */
  #isLastingObject = false;
  /** How far an animated value moves in a frame. */
  #drift = 0;
  /** The last change that the sketch made by itself. A counter makes the same one each time. */
  #lastStep = NaN;
  /** Raises the allowed jump, once we know that it was the same variable. */
  #raiseAllowedJump?: () => void;

  /** Whether the user's edit has reached the sketch, and is not over. */
  get isEdited(): boolean {
    return !!this.#edit;
  }

  judge(value: unknown, latest: unknown, row: RowUse): Verdict {
    const isSameObject = typeof value === 'object' && value === this.value;
    const isOtherObject = this.#isLastingObject && !isSameObject;
    const offer = this.#offer;
    const edit = this.#edit;
    const hadMoved = this.hasMoved;
    this.#isLastingObject = isSameObject;
    this.hasMoved = isOtherObject || !Object.is(latest, this.fingerprint);
    if (!this.hasMoved) {
      if (offer && edit) edit.wasStored = true;
      if ((edit || this.#drift) && !row.isInUse()) this.reset();
      return 'same';
    }
    const jump = distance(latest, this.fingerprint) || Infinity;
    const step = typeof latest === 'number' ? latest - Number(this.fingerprint) : NaN;
    if (!row.isInUse()) {
      this.#edit = undefined;
      this.#drift = hadMoved ? Math.max(jump, this.#drift) : 0;
      this.#lastStep = step;
      return 'same';
    }
    if (offer && row.isTyping() && cutsAcceptedText(offer.before, this.value, value))
      this.rewrittenFrom = this.value as string;
    if (offer && edit?.period) {
      this.#raiseAllowedJump = undefined;
      return isMultiple(step, edit.period) ? 'same' : 'probablySwapped';
    }
    const allowedJump = 2 * Math.max(this.#drift, offer && edit ? edit.adjustment : 0);
    const isCounting = Math.abs(step / this.#lastStep - 1) < 1e-6;
    if (isSameObject || jump <= allowedJump || isCounting || (!edit && row.mayBeStale())) return 'same';
    this.#raiseAllowedJump = () => (offer && edit ? (edit.adjustment = jump) : (this.#drift = jump));
    const isAdjusted = !!offer && this.#isAdjustment(latest, jump, offer.before, row);
    if (allowedJump || isAdjusted) return 'probablySame';
    // A key or another finger is the usual cause of a swap, and is no cause of a wrap.
    if (!offer || !edit || typeof latest !== 'number' || row.isTyping() || row.hadOtherInput())
      return 'probablySwapped';
    const offered = Number(this.fingerprint);
    if (!mayBeWrapped(Number(offer.before), offered, latest)) return 'probablySwapped';
    this.#raiseAllowedJump = () => {
      edit.period = offered - latest;
      this.wrapTest = { offered, result: latest };
    };
    return 'probablySame';
  }

  /** Notes that a call returns the value that it was given. */
  note(value: unknown, latest: unknown): void {
    this.value = value;
    this.fingerprint = latest;
    this.#offer = undefined;
  }

  /** Notes that it returns the user's value instead. */
  noteOffer(value: unknown): void {
    const before = this.fingerprint;
    this.note(value, fingerprint(value));
    this.#offer = { before };
    this.#edit ??= { wasStored: false, adjustment: 0 };
  }

  /** The latest jump was the same variable's, so another of its size raises no doubt. */
  allowJump(): void {
    this.#raiseAllowedJump?.();
  }

  reset(): void {
    this.#edit = this.rewrittenFrom = this.wrapTest = undefined;
    this.#drift = 0;
  }

  /** Whether a value is what the sketch could have made of the last offer, by tidying, limiting, rounding or refusing it. */
  #isAdjustment(latest: unknown, jump: number, before: unknown, row: RowUse): boolean {
    const offered = this.fingerprint;
    if (row.isTyping()) return Object.is(latest, before) || mayBeTidied(offered, latest);
    const wasStored = this.#edit?.wasStored;
    if (jump === Infinity) return !wasStored || Object.is(latest, before);
    const isRounded =
      Number.isInteger(latest) && jump < (wasStored ? 1 : Math.max(1, Math.abs(Number(offered)) / 4));
    return isRounded || jump <= distance(before, offered) * (1 + 1e-9);
  }
}
