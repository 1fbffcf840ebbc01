import { paintShortened } from '../../controls/shared/ellipsis.js';
import { paintChevron } from '../../controls/shared/marks.js';
import type { Painter } from '../../core/paint/painter.js';

/** Paints a bold title after a chevron that says whether what it heads is open. */
export function paintHeading(painter: Painter, title: string, open: boolean, left: number): void {
  paintChevron(painter, left, painter.bounds.h / 2, +open);
  paintShortened(painter, title, painter.font.derive({ weight: 600 }), left + 12, 4);
}
