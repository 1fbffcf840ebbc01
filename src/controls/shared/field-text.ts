import type { ControlTools } from '../../control-api.js';
import { isTextOrNumber } from '../../support/numbers.js';
import { MAX_FIELD_LENGTH } from '../../text/editing.js';

/** What a field says to someone who enters more than it can hold. */
export const tooLongMessage = (): string =>
  `That is too long: the limit is ${MAX_FIELD_LENGTH.toLocaleString('en')} characters.`;

/** Whether a field can hold a value as its text. */
export function isFieldText(value: unknown): boolean {
  return isTextOrNumber(value) && String(value).length <= MAX_FIELD_LENGTH;
}

/** Whether a native input's report is an edit. Typing the same text again is one if the variable does not hold that. */
export function isEdit(tools: ControlTools, before: string, after: string, event?: Event): boolean {
  // A move of the caret comes with no event.
  return after !== before || (!!event && tools.hasMisfit);
}
