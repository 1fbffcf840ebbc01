import { type ControlKind, type Description, type Painter, toolsOf } from '../../control-api.js';
import { CvsRadio } from './radio.js';
import { Segments } from './segments.js';

/**
 * A row of tabs, of which one is chosen. Show and hide your own controls in its action.
 *
 * @example
 * ```js
 * const note = gui.label('note', 10, 50, 200, 28, 'About');
 * gui.tabs('page', 10, 10, 200, 28, ['About', 'Help']).setAction((info) => note.text(info.value));
 * ```
 */
export class CvsTabs<Value = string> extends CvsRadio<Value> {
  static override readonly kind: ControlKind = {
    type: 'Tabs',
    size: [160, 26],
    refuses: { vertical: 'tabs stand side by side; use a radio' },
  };

  readonly #tools = toolsOf(this);
  readonly #segments = this.#tools.part(Segments);

  /** @internal */
  protected override paint(painter: Painter): void {
    const { bounds, colors, corners, font } = painter;
    const { hoveredPart, looksPressed } = this.#tools;
    painter.box({ ...bounds, y: bounds.h - 1, h: 1 }, 0, { fill: colors.edge });
    this.#segments.boxes.forEach((box, index) => {
      const isChosen = index === this.selectedIndex;
      if (index === hoveredPart)
        painter.box({ ...box, h: box.h - 1 }, [corners[0], corners[1], 0, 0], {
          fill: looksPressed ? colors.facePressed : colors.surface,
        });
      if (isChosen) painter.box({ ...box, y: box.h - 3, h: 3 }, [2, 2, 0, 0], { fill: colors.accent });
      this.#segments.paintLabel(
        painter,
        index,
        isChosen ? colors.ink : colors.textMuted,
        isChosen ? font.derive({ weight: 600 }) : font,
      );
    });
  }

  /** @internal */
  protected override describe(): Description[] {
    return this.#segments.describe('tablist', 'tab', 'aria-selected', this.label() || 'Pages');
  }
}
