import type { EditState } from '../text/editing.js';
import type { Rectangle } from './geometry.js';

/** What the native input behind a text control must hold. */
export interface TextEntry {
  /** The text and selection. A new object overwrites the native input; the one that it reported does not. */
  readonly state: EditState;
  /** Where the caret is drawn, in the control's own frame. An input method opens its window there. */
  readonly caret?: Rectangle;
  /** Asked before an edit, with the length that the text would have. False stops the edit. */
  accepts?(length: number): boolean;
}

/** How a control, or one part of it, presents itself to the keyboard and to screen readers. */
export interface Description {
  /** An ARIA role, or `'text'` for plain text. A `'group'` holds the control's children. */
  readonly role: string;
  /** The control's own text. It is the name unless `label()` gave another. */
  readonly text?: string;
  /** Words that tell this part from the control's others, added to the name. */
  readonly partName?: string;
  /** Further attributes of the element, such as `aria-checked`. */
  readonly attributes?: Readonly<Record<string, string | number | boolean | undefined>>;
  /** Where this part is, if it is not the whole control. */
  readonly box?: Rectangle;
  /** `'tab'` makes it a Tab stop; `'code'` lets only `focus()` reach it. Leave it out for neither. */
  readonly focus?: 'tab' | 'code';
  /** Gathers the controls that give the same object, as the options of one group do. */
  readonly cluster?: { readonly role: string; readonly name: string };
  /** Makes it a native text input. */
  readonly entry?: TextEntry;
}
