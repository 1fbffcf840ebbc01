import { type ControlTools, LineEditor } from '../../../control-api.js';
import { isTextOrNumber } from '../../../support/numbers.js';
import { MAX_FIELD_LENGTH } from '../../../text/editing.js';

/** Judges a field's text. It returns whether the text is valid and, if it likes, text to replace it with and a message to show while it is invalid. */
export type Validator = (
  text: string,
) => readonly [valid: unknown, replacement?: string | number | null, message?: string] | undefined;

/** A validator that may also return just whether the text is valid. */
export type Validation = (text: string) => boolean | ReturnType<Validator>;

/** What a text field's validator has said of its text. @internal */
export class FieldVerdict {
  validator?: Validation;
  valid = true;
  /** Whether the variable gets an invalid text too, and its own text is never replaced, as in a row. */
  isOnlyAdvice = false;
  /** What the validator gets as `this`. */
  field?: object;

  readonly #tools: ControlTools;
  #judging = false;

  constructor(tools: ControlTools) {
    this.#tools = tools;
  }

  set(valid: boolean, message = ''): void {
    if (valid !== this.valid) this.#tools.changed();
    this.valid = valid;
    this.#tools.part(LineEditor).message = message;
  }

  /** Asks the validator about a text, and changes nothing. Gives nothing if it cannot be asked. */
  ask(text: string): { valid: boolean; replacement: string; message: string } | undefined {
    // A validator that sets the field's text must not set itself off again.
    if (!this.validator || this.#judging) return undefined;
    this.#judging = true;
    try {
      const result: unknown = this.validator.call(this.field, text);
      if (result && typeof result === 'string')
        this.#tools.checks.refuse(
          'validation',
          'the function returned text, which counts as valid; return [false, "", message] instead',
        );
      const [valid, replacement, message] = Array.isArray(result)
        ? (result as unknown[])
        : [result !== false];
      return {
        valid: !!valid,
        replacement: isTextOrNumber(replacement) ? String(replacement) : '',
        message: valid || !message ? '' : String(message),
      };
    } finally {
      this.#judging = false;
    }
  }

  /** Returns the text that the validator wants instead, if any. One that throws leaves the verdict as it was. */
  judge(text: string): string | undefined {
    const answer = this.#tools.run(() => this.ask(text));
    if (answer) this.set(answer.valid, answer.message);
    const wanted = answer?.replacement;
    return wanted && this.#tools.checks.length('validation', wanted, MAX_FIELD_LENGTH) ? wanted : undefined;
  }
}
