import { type ControlTools, LineEditor } from '../../../control-api.js';
import { isTextOrNumber } from '../../../support/numbers.js';
import { MAX_FIELD_LENGTH } from '../../../text/editing.js';

/** Judges a field's text. It returns whether the text is valid and, if it likes, text to replace it with and a message to show while it is invalid. */
export type Validator = (
  text: string,
) => readonly [valid: unknown, replacement?: string | number | null, message?: string] | undefined;

/** What a text field's validator has said of its text. @internal */
export class FieldVerdict {
  validator?: Validator;
  valid = true;

  readonly #tools: ControlTools;
  /** What the validator gets as `this`. */
  readonly #field: object;
  #judging = false;

  constructor(tools: ControlTools, field: object) {
    this.#tools = tools;
    this.#field = field;
  }

  set(valid: boolean, message = ''): void {
    if (valid !== this.valid) this.#tools.changed();
    this.valid = valid;
    this.#tools.part(LineEditor).message = message;
  }

  /** Returns the text that the validator wants instead, if any. One that throws leaves the verdict as it was. */
  judge(text: string): string | undefined {
    const { validator } = this;
    const { checks } = this.#tools;
    // A validator that sets the field's text must not set itself off again.
    if (!validator || this.#judging) return undefined;
    this.#judging = true;
    const wanted = this.#tools.run(() => {
      const result: unknown = validator.call(this.#field, text);
      if (result === false)
        checks.refuse(
          'validation',
          'the function returned false, which counts as valid; return [false] instead',
        );
      if (result && typeof result === 'string')
        checks.refuse(
          'validation',
          'the function returned text, which counts as valid; return [false, "", message] instead',
        );
      const [valid, replacement, message] = Array.isArray(result) ? (result as unknown[]) : [true];
      this.set(!!valid, valid || !message ? '' : String(message));
      return isTextOrNumber(replacement) ? String(replacement) : '';
    });
    this.#judging = false;
    return wanted && checks.length('validation', wanted, MAX_FIELD_LENGTH) ? wanted : undefined;
  }
}
