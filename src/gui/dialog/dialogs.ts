import type { ControlOwner } from '../../core/control/tools.js';
import { CvsDialog } from './dialog-box.js';

const MOST_WAITING = 10;
const MOST_BUTTONS = 12;

interface Question {
  readonly text: string;
  readonly choices: string[];
  readonly answer: Promise<string | undefined>;
  readonly resolve: (choice?: string) => void;
}

/** A GUI's dialogs. One shows at a time, and the others wait their turn. @internal */
export class Dialogs {
  readonly #gui: ControlOwner;
  readonly #questions: Question[] = [];
  #giveFocusBack?: () => void;

  constructor(gui: ControlOwner) {
    this.#gui = gui;
  }

  ask(given: unknown, buttons: unknown): Promise<string | undefined> {
    const { checks, scene } = this.#gui;
    const refuse = (problem: string): false => checks.reject('dialog', [given], problem, problem);
    const list = [buttons].flat();
    const areUsable =
      list.length > 0 &&
      list.length <= MOST_BUTTONS &&
      list.every((choice) => (typeof choice === 'string' && choice) || typeof choice === 'number');
    if (!areUsable) refuse(`needs a list of 1 to ${MOST_BUTTONS} texts for its buttons. It shows "OK".`);
    const text = String(checks.text('dialog', given) ? given : '');
    const choices = areUsable ? list.map(String) : ['OK'];
    const same = this.#questions.find((open) => open.text === text && `${open.choices}` === `${choices}`);
    if (same || this.#questions.length >= MOST_WAITING) {
      refuse('came while a dialog was still open. Call it once, not in every frame.');
      return same?.answer ?? Promise.resolve(undefined);
    }
    if (scene.isRemoved) {
      refuse('came after the GUI was removed.');
      return Promise.resolve(undefined);
    }
    if (!scene.visible || !scene.enabled) refuse('cannot be answered until the GUI is shown and enabled.');
    let resolve!: Question['resolve'];
    const answer = new Promise<string | undefined>((resolver) => (resolve = resolver));
    if (this.#questions.push({ text, choices, answer, resolve }) === 1) this.#showNext();
    return answer;
  }

  #showNext(): void {
    const { scene } = this.#gui;
    if (scene.isRemoved) for (const { resolve } of this.#questions.splice(0)) resolve();
    const [question] = this.#questions;
    if (!question) {
      this.#giveFocusBack?.();
      this.#giveFocusBack = undefined;
      return;
    }
    this.#giveFocusBack ??= scene.focus.borrow();
    new CvsDialog(this.#gui, question.text, question.choices, (choice) => {
      this.#questions.shift()?.resolve(choice);
      this.#showNext();
    });
  }
}
