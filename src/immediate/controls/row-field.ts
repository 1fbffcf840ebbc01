import { FieldLink } from '../../controls/fields/textfield/field-link.js';
import { FieldVerdict, type Validation } from '../../controls/fields/textfield/field-verdict.js';
import { CvsTextField } from '../../controls/fields/textfield/textfield.js';
import { type ControlOwner, toolsOf } from '../../core/control/tools.js';
import type { KeyInput } from '../../core/input/input.js';
import type { Rectangle } from '../../support/geometry.js';

/** The field of `ui.text`. Its variable gets whatever is typed, and its verdict follows the sketch from frame to frame. @internal */
export class CvsUiField extends CvsTextField {
  readonly #tools = toolsOf(this);
  readonly #verdict = this.#tools.part(FieldVerdict);
  /** Whether the user has finished with this text. Until then, an empty field does not complain. */
  #isTouched = false;
  #hasHadEnter = false;

  constructor(gui: ControlOwner, id: string) {
    super(gui, id);
    this.#verdict.isOnlyAdvice = true;
  }

  /** After Enter it is at rest, though it may have the keyboard, so the sketch can give it any text. */
  override get isActive(): boolean {
    return super.isActive && (!this.#hasHadEnter || this.isEditing);
  }

  /** Whether its text passes, touched or not. A validator that throws passes nothing. */
  get passes(): boolean {
    return !this.#verdict.validator || !!this.#ask()?.valid;
  }

  judgeBy(validator?: Validation): void {
    this.#verdict.validator = validator;
    if (!validator) this.#verdict.set(true);
  }

  /** The verdict may depend on other variables, as for a repeated password. Nobody is told off in mid-word. */
  updateVerdict(): void {
    const answer = this.#verdict.validator && !this.isEditing && this.#ask();
    if (!answer) return;
    const complains = !answer.valid && (this.#isTouched || this.text() !== '');
    this.#verdict.set(!complains, complains ? answer.message : '');
  }

  /** Links it to the other fields of a grid by the arrow keys. */
  joinGrid(grid?: object): void {
    this.#tools.part(FieldLink).joinGrid(grid, this.#box);
  }

  protected override setValue(value: unknown): boolean {
    const before = this.text();
    const isTaken = super.setValue(value);
    if (this.text() !== before) this.#isTouched = false;
    return isTaken;
  }

  protected override onKeyDown(input: KeyInput): boolean {
    if (input.key === 'Enter') this.#isTouched = this.#hasHadEnter = true;
    return super.onKeyDown(input);
  }

  /** However the keyboard goes, the variable must get a text that the validator has put in. */
  protected override onBlur(): void {
    const before = this.text();
    this.#isTouched = true;
    this.#hasHadEnter = false;
    super.onBlur();
    if (this.text() !== before) this.reportValue();
  }

  #ask(): ReturnType<FieldVerdict['ask']> {
    return this.#tools.node.guard('validation', () => this.#verdict.ask(this.text()));
  }

  readonly #box = (): Rectangle => this.#tools.node.placed.box;
}
