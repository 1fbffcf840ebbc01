import type { Environment } from './environment.js';
import type { View } from './services.js';

/** The least time between two messages, and what each letter adds. They are about a screen reader's pace. */
const PAUSE = 1000;
const LETTER_TIME = 40;
const LONGEST_PAUSE = 5000;
/** A screen reader must know of a live region before its first words come. */
const FIRST_WAIT = 200;
const MOST_WAITING = 5;
const BURST_TIME = 4;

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
  /** The texts that came at the same moment as the latest. */
  #burst = { time: -Infinity, texts: [] as string[] };

  constructor(environment: Environment, view: View) {
    this.#environment = environment;
    this.#view = view;
  }

  add(text: string, topic: unknown = this.#topicOf(text)): void {
    const isRepeat = text === (this.#recent.get(topic) ?? this.#older.get(topic));
    this.#recent.set(topic, text);
    if (!isRepeat) this.#waiting.set(topic, text);
    if (this.#waiting.size > MOST_WAITING) this.#waiting.delete(this.#waiting.keys().next().value);
    if (this.#isPausing) return;
    this.#view.say?.([]);
    this.#pause(FIRST_WAIT);
  }

  /** Messages that differ only in their numbers have one topic, unless they come together, as for two players. */
  #topicOf(text: string): string {
    const now = this.#environment.now();
    const words = (line: string): string => line.replace(/[-\d.,]+/g, '');
    if (now - this.#burst.time > BURST_TIME) this.#burst = { time: now, texts: [] };
    const { texts } = this.#burst;
    if (!texts.includes(text)) texts[Math.min(texts.length, MOST_WAITING - 1)] = text;
    return `${texts.filter((other) => words(other) === words(text)).indexOf(text)} ${words(text)}`;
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
