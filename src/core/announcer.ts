import type { Environment } from './environment.js';
import type { View } from './services.js';

/** The least time between two messages, and what each letter adds. They are about a screen reader's pace. */
const PAUSE = 1000;
const LETTER_TIME = 40;
const LONGEST_PAUSE = 5000;
/** A screen reader must know of a live region before its first words come. */
const FIRST_WAIT = 200;
const MOST_WAITING = 5;

/** Hands messages to screen readers, no faster than they can be followed. */
export class Announcer {
  readonly #environment: Environment;
  readonly #view: View;
  /** By topic. A newer message takes the place of one that has not been said yet. */
  readonly #waiting = new Map<unknown, string>();
  /** The texts asked for in the latest pause and the one before. A sketch may ask in every frame. */
  #recent = new Map<unknown, string>();
  #older = this.#recent;
  #isPausing = false;

  constructor(environment: Environment, view: View) {
    this.#environment = environment;
    this.#view = view;
  }

  /** Messages that differ only in their numbers have one topic, unless another is given. */
  add(text: string, topic: unknown = text.replace(/[-\d.,]+/g, '')): void {
    const isRepeat = text === (this.#recent.get(topic) ?? this.#older.get(topic));
    this.#recent.set(topic, text);
    if (!isRepeat) this.#waiting.set(topic, text);
    if (this.#waiting.size > MOST_WAITING) this.#waiting.delete(this.#waiting.keys().next().value);
    if (this.#isPausing) return;
    this.#view.say?.([]);
    this.#pause(FIRST_WAIT);
  }

  #pause(time: number): void {
    this.#isPausing = true;
    this.#environment.after(time, () => {
      const texts = [...this.#waiting.values()];
      this.#waiting.clear();
      this.#older = this.#recent;
      this.#recent = new Map();
      this.#isPausing = false;
      if (texts.length) this.#view.say?.(texts);
      if (this.#older.size) this.#pause(Math.min(LONGEST_PAUSE, PAUSE + LETTER_TIME * texts.join().length));
    });
  }
}
