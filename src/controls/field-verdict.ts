import type { TreeMember } from '../core/tree-member.js';
import { isNumber } from '../support/numbers.js';
import { MAX_FIELD_LENGTH } from '../text/editing.js';
import { FieldMessage } from './field-message.js';

/** Judges a field's text. It returns whether the text is valid and, if it likes, text to replace it with and a message to show while it is invalid. */
export type Validator = (
  text: string,
) => readonly [valid: unknown, replacement?: string | number | null, message?: string] | undefined;

/** What a text field's validator has said of its text. @internal */
export class FieldVerdict {
  validator?: Validator;
  valid = true;
  readonly message: FieldMessage;

  readonly #field: TreeMember;
  #judging = false;

  constructor(field: TreeMember) {
    this.#field = field;
    this.message = new FieldMessage(field.node);
  }

  set(valid: boolean, message = ''): void {
    if (valid !== this.valid) this.#field.node.invalidate();
    this.valid = valid;
    this.message.text = message;
  }

  /** Returns the text that the validator wants instead, if any. One that throws leaves the verdict as it was. */
  judge(text: string): string | undefined {
    const { validator } = this;
    const { checks, node } = this.#field;
    // A validator that sets the field's text must not set itself off again.
    if (!validator || this.#judging) return undefined;
    this.#judging = true;
    const wanted = node.scene.dispatch(() => {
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
      return isNumber(replacement) || typeof replacement === 'string' ? String(replacement) : '';
    });
    this.#judging = false;
    return wanted && checks.length('validation', wanted, MAX_FIELD_LENGTH) ? wanted : undefined;
  }
}
