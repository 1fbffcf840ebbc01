// A row is given only a value, and never learns which variable that came from. If the value jumps while the user is
// editing, the sketch may be animating or limiting the same variable, or may have put another in its place.

const NUMBERS = /-?\d+\.?\d*(e[-+]?\d+)?/g;

/** `'likely'` is most likely the same variable, and `'swapped'` most likely another. */
export type Verdict = 'steady' | 'moved' | 'likely' | 'swapped';

/** What is known of a row at the time of a call. */
export interface Circumstances {
  /** Whether the user is holding it, has it open or is ready to type in it, or has made an edit that is still waiting. */
  isInUse(): boolean;
  isTyping(): boolean;
  /** Whether the variable may have changed before the edit began, unseen by the row. */
  mayBeStale(): boolean;
}

/** How far apart two fingerprints are. Unless both are as many numbers, any difference counts as infinite. */
function distance(first: unknown, second: unknown): number {
  if (Object.is(first, second)) return 0;
  if (typeof first === 'number' && typeof second === 'number') return Math.abs(first - second) || Infinity;
  const [ours, theirs] = [first, second].map((print) =>
    /^[^"#]*$/.test(String(print)) && /[{,]/.test(String(print)) ? (String(print).match(NUMBERS) ?? []) : [],
  );
  const gaps = ours.map((number, index) => Math.abs(Number(number) - Number(theirs[index])));
  return (ours.length === theirs.length && gaps.reduce((most, gap) => Math.max(most, gap), 0)) || Infinity;
}

/** Whether a sketch could have made one value of a typed one. For a text, that is by dropping or adding letters. */
function mayBeTidied(typed: unknown, result: unknown): boolean {
  if (typeof typed !== 'string' || typeof result !== 'string' || /^[{#]/.test(typed)) return true;
  const [short, long] = [typed, result]
    .map((text) =>
      text
        .normalize('NFKD')
        .toLowerCase()
        .replace(/[^\p{L}\d]/gu, ''),
    )
    .sort((first, second) => first.length - second.length);
  let place = 0;
  return [...short].every((letter) => (place = long.indexOf(letter, place) + 1) > 0);
}

/** Follows the values that one row is given, and judges whether they still come from one variable. @internal */
export class VariableWatch {
  /** What the row last returned, and its fingerprint. */
  value: unknown;
  print: unknown;
  /** Whether the latest call was given something else. */
  hasMoved = false;

  /** The variable's fingerprint before the latest call, if that returned a new value. */
  #offer?: { before: unknown };
  /** In this edit: whether anything has been offered, whether the sketch has kept an offer as it was, and how far it has altered one. */
  #edit?: { isKept: boolean; adjustment: number };
  /** Whether the value is an object that has lasted from one call to the next. */
  #isLasting = false;
  /** How far an animated value goes in a frame. */
  #wander = 0;
  /** The last change that the sketch made by itself. A counter makes the same one each time. */
  #lastStep = NaN;
  /** What to learn if the latest doubt turns out to be groundless. */
  #lesson?: () => void;

  /** Whether the user's edit has reached the sketch, and is not over. */
  get isEdited(): boolean {
    return !!this.#edit;
  }

  judge(value: unknown, print: unknown, row: Circumstances): Verdict {
    const isSameObject = typeof value === 'object' && value === this.value;
    const isOtherObject = this.#isLasting && !isSameObject;
    const offer = this.#offer;
    const edit = this.#edit;
    const hadMoved = this.hasMoved;
    this.#isLasting = isSameObject;
    this.hasMoved = isOtherObject || !Object.is(print, this.print);
    if (!this.hasMoved) {
      if (offer && edit) edit.isKept = true;
      if ((edit || this.#wander) && !row.isInUse()) this.reset();
      return 'steady';
    }
    const gap = distance(print, this.print) || Infinity;
    const step = typeof print === 'number' ? print - Number(this.print) : NaN;
    if (!row.isInUse()) {
      this.#edit = undefined;
      this.#wander = hadMoved ? Math.max(gap, this.#wander) : 0;
      this.#lastStep = step;
      return 'moved';
    }
    const tolerance = 2 * Math.max(this.#wander, offer && edit ? edit.adjustment : 0);
    const isCounting = Math.abs(step / this.#lastStep - 1) < 1e-6;
    if (isSameObject || gap <= tolerance || isCounting || (!edit && row.mayBeStale())) return 'moved';
    this.#lesson = () => (offer && edit ? (edit.adjustment = gap) : (this.#wander = gap));
    const isAdjusted =
      !!offer &&
      (row.isTyping()
        ? Object.is(print, offer.before) || mayBeTidied(this.print, print)
        : this.#isAdjustment(print, gap, offer.before));
    return tolerance || isAdjusted ? 'likely' : 'swapped';
  }

  /** Notes what a call returns. `given` is the fingerprint of what it was given, if it offers something else. */
  returned(value: unknown, print: unknown, given?: { before: unknown }): void {
    this.value = value;
    this.print = print;
    this.#offer = given;
    if (given) this.#edit ??= { isKept: false, adjustment: 0 };
  }

  /** The latest jump was the same variable's, so another of its size needs no second look. */
  trust(): void {
    this.#lesson?.();
  }

  reset(): void {
    this.#edit = undefined;
    this.#wander = 0;
  }

  /** Whether a value is what limiting, rounding or refusing the last offer could have made of it. */
  #isAdjustment(print: unknown, gap: number, before: unknown): boolean {
    const isKept = this.#edit?.isKept;
    if (gap === Infinity) return !isKept || Object.is(print, before);
    const isRounded =
      Number.isInteger(print) && gap < (isKept ? 1 : Math.max(1, Math.abs(Number(this.print)) / 4));
    return isRounded || gap <= distance(before, this.print) * (1 + 1e-9);
  }
}
