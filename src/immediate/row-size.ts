// How large a row's control likes to be. Sizes follow the text size, and are larger for fingers.
import type { ControlTools } from '../core/control/tools.js';
import type { Leaf } from '../layout/boxes.js';
import { COARSE_TARGET } from '../support/input.js';
import { CvsUiNote } from './controls/row-text.js';
import type { Row } from './row.js';

/** The height of a row at the usual text size, and that size. */
const USUAL_ROW = 24;
const USUAL_TEXT_SIZE = 12;
/** The width that a slider or a field likes, and the least that it can do with, in text sizes. */
const FIELD_WIDTH = 12;
const LEAST_FIELD_WIDTH = 4;

/** The height of an ordinary row in a host. @internal */
export function rowHeightIn({ font, coarsePointer, canvas }: ControlTools, isOnArt = false): number {
  const lineHeight = Math.ceil(font.lineHeight);
  if (!isOnArt) return Math.max(coarsePointer ? COARSE_TARGET : USUAL_ROW, lineHeight + 10);
  // A small canvas is shown enlarged, so a finger needs fewer of its pixels.
  const forFinger = coarsePointer ? Math.min(COARSE_TARGET, Math.round(Math.min(canvas.w, canvas.h) / 7)) : 0;
  return Math.max(forFinger, Math.round(2.15 * font.size), lineHeight + 4);
}

/** How many ordinary rows tall a row's control is. @internal */
export function heightInRows({ node }: Row): number {
  const { row, size = [0, 0] } = node.kind;
  return row?.height ?? Math.max(1, Math.round(size[1] / USUAL_ROW));
}

/** The size of a row's control, without its name. @internal */
export function controlSize(row: Row, rowHeight: number): Leaf {
  const { node, control } = row;
  const { size: textSize, lineHeight } = node.font;
  const [usualW, usualH] = node.kind.size ?? [0, 0];
  const rows = heightInRows(row);
  const h = Math.round(rows * rowHeight);
  const leastH = Math.min(h, rows < 2 ? lineHeight + 2 : h / 2);
  if (row.heightFor) return { w: FIELD_WIDTH * textSize, heightAt: row.heightFor, least: { w: 0, h: 0 } };
  // A field keeps its width as it is typed in.
  const [captionW, captionH] = (!node.hooks.onNativeInput && node.call('preferredSize')) || [];
  if (control instanceof CvsUiNote) {
    const w = captionW ?? 0;
    const heightAt = (width: number): number => Math.max(h, control.heightAt(width) + h - lineHeight);
    const leastW = Math.min(w, LEAST_FIELD_WIDTH * textSize);
    return { w, heightAt, least: { w: leastW, h: control.wrap() ? heightAt(w) : leastH } };
  }
  if (captionW !== undefined) {
    const hasFace = !node.hooks.setValue || node.kind.row?.label === 'inside';
    const tall = Math.max(h, captionH ?? 0);
    // A button with one letter or none is square, so that a board keeps its size as it is played.
    const isRoomy = hasFace && captionW > tall + textSize / 2;
    const w = Math.max(tall, captionW + (isRoomy ? textSize : 0));
    // A caption can do without most of its padding.
    return {
      w,
      heightAt: () => tall,
      least: { w: Math.min(Math.max(0, captionW - 12), LEAST_FIELD_WIDTH * textSize), h: leastH },
    };
  }
  const { maxLength = Infinity } = row.options as { maxLength?: number };
  const liked =
    rows >= 2 && usualW === usualH && !node.hooks.setValue
      ? h
      : Math.max(FIELD_WIDTH, usualW / USUAL_TEXT_SIZE) * textSize;
  const w = Math.min(liked, h + (maxLength - 1) * 0.7 * textSize);
  const leastW = node.hooks.onNativeInput ? textSize : LEAST_FIELD_WIDTH * textSize;
  return { w, heightAt: () => h, least: { w: Math.min(w, leastW), h: leastH } };
}
