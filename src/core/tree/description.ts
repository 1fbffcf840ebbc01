import { type Frame, type Rectangle, rectangleToCanvas } from '../../support/geometry.js';
import type { EditState } from '../../text/editing.js';

/** What the native input behind a text control must hold. The browser does the editing, and calls `onNativeInput`. */
export interface TextEntry {
  /** The text and selection. A new object overwrites the native input; the one that it reported does not. */
  readonly state: EditState;
  /** Where the caret is drawn, in the control's own frame. An input method opens its window there. */
  readonly caret?: Rectangle;
  /** Whether Enter starts a new line. */
  readonly multiline?: boolean;
  /** Asked before an edit, with the length that the text would have. False stops the edit. */
  accepts?(length: number): boolean;
  /** Makes it an input of many lines that holds only a part of a document, which must then see to these itself. */
  readonly document?: {
    /** The selected text. */
    copy(): string;
    /** Replaces the selection. */
    replace(text: string, event: Event): void;
    /** Undoes or redoes an edit. */
    travel(way: 'undo' | 'redo', event: Event): void;
  };
}

/** How a control, or one part of it, presents itself to the keyboard and to screen readers. */
export interface Description {
  /** An ARIA role, or `'text'` for plain text. A `'group'` holds the control's children. */
  readonly role: string;
  /** The control's own text. It is the name unless `label()` gave another. */
  readonly text?: string;
  /** Words that tell this part from the control's others, added to the name. */
  readonly partName?: string;
  /** Text inside the element that is not its name, such as a dropdown's choice. */
  readonly content?: string;
  /** Takes `text` as the name even if `label()` gave another. */
  readonly standalone?: boolean;
  /** Where this part is, if that is outside the control: see {@link Popup.toCanvas}. */
  readonly canvasBox?: Rectangle;
  /** Further attributes of the element, such as `aria-checked`. */
  readonly attributes?: Readonly<Record<string, string | number | boolean | undefined>>;
  /** Where this part is, if it is not the whole control. */
  readonly box?: Rectangle;
  /** `'tab'` makes it a Tab stop; `'code'` lets only `focus()` reach it. Leave it out for neither. */
  readonly focus?: 'tab' | 'code';
  /**
   * The arrows that it needs in a menu: Left and Right, Up and Down, or all four, which it gets after Enter and until
   * Escape. The others move to the next control. If this is left out, it follows from the role.
   */
  readonly arrows?: 'none' | 'x' | 'y' | 'all';
  /** Gathers the controls that give the same object, as the options of one group do. */
  readonly cluster?: {
    /** The role of the element that holds them. */
    readonly role: string;
    /** Its name. */
    readonly name: string;
    /** Whether they stand one under another. */
    readonly isVertical?: boolean;
  };
  /** Makes it a native text input. */
  readonly entry?: TextEntry;
}

/** Where a described part lies on the canvas, unless it is the whole control. @internal */
export function partBox(frame: Frame, { box, canvasBox }: Partial<Description> = {}): Rectangle | undefined {
  return canvasBox ?? (box && rectangleToCanvas(frame, box));
}
