import {
  type ControlTools,
  type Description,
  type Fitting,
  forwardHooks,
  type Hooks,
  LineEditor,
  type Painter,
} from '../../../control-api.js';
import type { Rectangle } from '../../../support/geometry.js';
import { NO_PART } from '../../../support/input.js';
import { shortened } from '../../../text/shortened.js';
import { ParsedText } from '../parsed-text.js';
import { ColorList, MAX_COLORS } from './color-list.js';

/** The field under a palette's colours, which holds their codes. */
export class PaletteCodes implements Hooks {
  static readonly editorHooks = forwardHooks(this, (codes) => codes.#editor, {
    onPress: 'press',
    onDrag: 'drag',
    onRelease: 'release',
    onFocus: 'focus',
  });
  static readonly textHooks = forwardHooks(this, (codes) => codes.text, {
    onKeyDown: 'endsAt',
    onNativeInput: 'edit',
    onBlur: 'blur',
  });

  readonly text: ParsedText;
  readonly #fitting: Fitting;
  readonly #editor: LineEditor;

  constructor(tools: ControlTools, report: (event: Event | undefined, final: boolean) => void) {
    const list = tools.part(ColorList);
    this.#fitting = tools.addFitting(this);
    this.#editor = this.#fitting.tools.part(LineEditor);
    this.#editor.placeholder = 'Paste colours here';
    this.text = new ParsedText(this.#fitting.tools, {
      format: () => list.codes.join(' '),
      parse: (text) => list.parse(text),
      mark: () => list.mark(),
      report,
    });
    Object.assign(this.text, { followsKeys: true, maxLength: 40 * MAX_COLORS });
  }

  get isActive(): boolean {
    return this.#fitting.tools.focusedPart !== NO_PART;
  }

  place(area: Rectangle, isEnabled: boolean): void {
    this.#fitting.enabled = isEnabled;
    this.#fitting.tools.place(area);
  }

  cursorFor(): string {
    return 'text';
  }

  paint(painter: Painter): void {
    const editor = this.#editor;
    editor.paintBox(painter);
    if (this.isActive || !editor.text) editor.paint(painter);
    else editor.paintInstead(painter, shortened(editor.text, painter.font, editor.room));
  }

  describe(): Description {
    return { ...this.#editor.describe('textbox'), partName: 'codes' };
  }
}
