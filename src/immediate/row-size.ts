// How large a row's control likes to be. Sizes follow the text size, and are larger for fingers.
import { CvsRadio } from '../controls/buttons/radio.js';
import { Segments } from '../controls/buttons/segments.js';
import type { ControlTools } from '../core/control/tools.js';
import type { ControlNode } from '../core/tree/node.js';
import type { Leaf } from '../layout/boxes.js';
import { Caption } from '../parts/caption.js';
import type { Rectangle } from '../support/geometry.js';
import { COARSE_TARGET } from '../support/input.js';
import { CvsUiButton } from './controls/row-controls.js';
import { CvsUiNote } from './controls/row-text.js';
import type { Row } from './row.js';

/** The height of a row at the usual text size, and that size. */
const USUAL_ROW = 24;
const USUAL_TEXT_SIZE = 12;
/** The width that a slider or a field likes, and the least that a caption is cut to, in text sizes. */
const FIELD_WIDTH = 12;
const LEAST_TEXT_WIDTH = 4;
/** How many rows tall a vertical slider is. */
const UPRIGHT_ROWS = 5;

const isUpright = ({ turn, kind }: ControlNode): boolean => turn % 2 === 1 && !!kind.dragsSideways;
/** A vertical slider is as wide as the box for its number. */
const uprightWidth = ({ font }: ControlNode): number => Math.ceil(4.5 * font.size);

/** Puts a row's control in a box. A vertical slider stays narrow, unless the sketch has given it a width. @internal */
export function placeControl({ node, wishes }: Row, box: Rectangle & { scale?: number }): void {
  const w = isUpright(node) && wishes.width === undefined ? Math.min(box.w, uprightWidth(node)) : box.w;
  node.place(node.turn % 2 ? { ...box, w: box.h, h: w } : box);
}

/** The height of an ordinary row in a host. @internal */
export function rowHeightIn({ font, coarsePointer, canvas }: ControlTools, isOnArt = false): number {
  const lineHeight = Math.ceil(font.lineHeight);
  if (!isOnArt) return Math.max(coarsePointer ? COARSE_TARGET : USUAL_ROW, lineHeight + 10);
  // A small canvas is shown enlarged, so a finger needs fewer of its pixels.
  const forFinger = coarsePointer ? Math.min(COARSE_TARGET, Math.round(Math.min(canvas.w, canvas.h) / 7)) : 0;
  return Math.max(forFinger, Math.round(2.15 * font.size), lineHeight + 4);
}

/** How many ordinary rows tall a row's control is. @internal */
export function heightInRows({ node, control, tools }: Row): number {
  if (isUpright(node)) return UPRIGHT_ROWS;
  const segments = control instanceof CvsRadio && tools.part(Segments);
  if (segments && segments.isVertical) return Math.max(1, segments.choices.labels.length);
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
  if (isUpright(node))
    return { w: uprightWidth(node), heightAt: () => h, least: { w: 2 * textSize, h: leastH } };
  // A field keeps its width as it is typed in.
  const [captionW, captionH] = (!node.hooks.onNativeInput && node.call('preferredSize')) || [];
  if (control instanceof CvsUiNote) {
    const w = captionW ?? 0;
    const heightAt = (width: number): number => Math.max(h, control.heightAt(width) + h - lineHeight);
    const leastW = Math.min(w, LEAST_TEXT_WIDTH * textSize);
    return { w, heightAt, least: { w: leastW, h: control.wrap() ? heightAt(w) : leastH } };
  }
  if (captionW !== undefined) {
    const hasFace = !node.hooks.setValue || node.kind.row?.label === 'inside';
    const tall = Math.max(h, captionH ?? 0);
    // A button with one letter or none is square, so that a board keeps its size as it is played.
    const isRoomy = hasFace && captionW > tall + textSize / 2;
    const w = Math.max(rows < 2 ? tall : 0, captionW + (isRoomy ? textSize : 0));
    // A caption can do without most of its padding.
    return {
      w,
      heightAt: (width) =>
        control instanceof CvsUiButton && width < captionW
          ? Math.max(tall, Math.round(row.tools.part(Caption).heightAt(width) + h - lineHeight))
          : tall,
      least: { w: Math.min(Math.max(0, captionW - 12), LEAST_TEXT_WIDTH * textSize), h: leastH },
    };
  }
  const { maxLength = Infinity } = row.options as { maxLength?: number };
  const liked =
    rows >= 2 && usualW === usualH && !node.hooks.setValue
      ? h
      : Math.max(FIELD_WIDTH, usualW / USUAL_TEXT_SIZE) * textSize;
  const w = Math.min(liked, h + (maxLength - 1) * 0.7 * textSize);
  const leastW = node.hooks.onNativeInput ? textSize : (2 / 3) * w;
  return { w, heightAt: () => h, least: { w: Math.min(w, leastW), h: leastH } };
}
