import { clamp } from './numbers.js';

/** A position in sketch pixels. */
export interface Point {
  /** The position from left to right. */
  x: number;
  /** The position from top to bottom. */
  y: number;
}

/** A rectangle in sketch pixels, given by its top-left corner and size. */
export interface Rectangle extends Point {
  /** The width. */
  w: number;
  /** The height. */
  h: number;
}

/** A coordinate system: where its origin lies on the canvas, its clockwise quarter turns, and its scale. */
export interface Frame extends Point {
  turn: number;
  /** Canvas pixels to one of its units. */
  scale: number;
}

export const CANVAS_FRAME: Readonly<Frame> = { x: 0, y: 0, turn: 0, scale: 1 };
export const NOWHERE: Readonly<Rectangle> = { x: 0, y: 0, w: 0, h: 0 };
export const COSINES = [1, 0, -1, 0];
export const SINES = [0, 1, 0, -1];
export const FULL_TURN = 2 * Math.PI;

export function toCanvas(frame: Frame, x: number, y: number): Point {
  const cosine = COSINES[frame.turn] * frame.scale;
  const sine = SINES[frame.turn] * frame.scale;
  return { x: frame.x + x * cosine - y * sine, y: frame.y + x * sine + y * cosine };
}

/** The frame that undoes another's turn and scale. */
function undoing({ turn, scale }: Frame): Frame {
  return { x: 0, y: 0, turn: (4 - turn) % 4, scale: 1 / scale };
}

export function toLocal(frame: Frame, x: number, y: number): Point {
  return toCanvas(undoing(frame), x - frame.x, y - frame.y);
}

export function rectangleToCanvas(frame: Frame, { x, y, w, h }: Rectangle): Rectangle {
  const { turn, scale } = frame;
  if (!turn) return { x: frame.x + x * scale, y: frame.y + y * scale, w: w * scale, h: h * scale };
  const near = toCanvas(frame, x, y);
  const far = toCanvas(frame, x + w, y + h);
  const [across, down] = turnedSize({ w, h, turn, scale });
  return { x: Math.min(near.x, far.x), y: Math.min(near.y, far.y), w: across, h: down };
}

export function rectangleToLocal(frame: Frame, area: Rectangle): Rectangle {
  return rectangleToCanvas(undoing(frame), { ...area, x: area.x - frame.x, y: area.y - frame.y });
}

/** Where a turned box's own origin lies, from the top-left corner of the space that it takes up. */
export function turnedOrigin(turn: number, w: number, h: number): Point {
  return { x: turn === 1 ? h : turn === 2 ? w : 0, y: turn === 2 ? h : turn === 3 ? w : 0 };
}

/** A box of some size at the origin, as a control is in its own frame. */
export function atOrigin({ w, h }: Pick<Rectangle, 'w' | 'h'>): Rectangle {
  return { x: 0, y: 0, w, h };
}

export function contains(area: Rectangle, x: number, y: number): boolean {
  return x >= area.x && y >= area.y && x < area.x + area.w && y < area.y + area.h;
}

export function encloses(outer: Rectangle, { x, y, w, h }: Rectangle): boolean {
  return x >= outer.x && y >= outer.y && x + w <= outer.x + outer.w && y + h <= outer.y + outer.h;
}

export function isEmpty(area: Rectangle): boolean {
  return !(area.w > 0 && area.h > 0);
}

export function sameRectangle(first: Rectangle, second: Rectangle): boolean {
  return first.x === second.x && first.y === second.y && first.w === second.w && first.h === second.h;
}

export function overlaps(first: Rectangle, second: Rectangle): boolean {
  return (
    first.x < second.x + second.w &&
    second.x < first.x + first.w &&
    first.y < second.y + second.h &&
    second.y < first.y + first.h
  );
}

export function intersection(first: Rectangle, second: Rectangle): Rectangle {
  const x = Math.max(first.x, second.x);
  const y = Math.max(first.y, second.y);
  const w = Math.min(first.x + first.w, second.x + second.w) - x;
  const h = Math.min(first.y + first.h, second.y + second.h) - y;
  return w > 0 && h > 0 ? { x, y, w, h } : NOWHERE;
}

export function union(first: Rectangle, second: Rectangle): Rectangle {
  const x = Math.min(first.x, second.x);
  const y = Math.min(first.y, second.y);
  return {
    x,
    y,
    w: Math.max(first.x + first.w, second.x + second.w) - x,
    h: Math.max(first.y + first.h, second.y + second.h) - y,
  };
}

/** An area moved as little as will bring it inside a room. If it is too large, its top left corner is inside. */
export function keptInside({ x, y, w, h }: Rectangle, room: Rectangle): Rectangle {
  return { x: clamp(x, room.x, room.x + room.w - w), y: clamp(y, room.y, room.y + room.h - h), w, h };
}

export function grow({ x, y, w, h }: Rectangle, margin: number): Rectangle {
  return { x: x - margin, y: y - margin, w: w + 2 * margin, h: h + 2 * margin };
}

/** Whether an area keeps away from all four rounded corners of a box at the origin. */
export function avoidsCorners(area: Rectangle, { w, h }: Rectangle, reach: number): boolean {
  return (
    (area.x >= reach && area.x + area.w <= w - reach) || (area.y >= reach && area.y + area.h <= h - reach)
  );
}

/** The smallest block of whole device pixels that covers an area. */
export function toDevice({ x, y, w, h }: Rectangle, density: number): Rectangle {
  const left = Math.floor(x * density);
  const top = Math.floor(y * density);
  return { x: left, y: top, w: Math.ceil((x + w) * density) - left, h: Math.ceil((y + h) * density) - top };
}

/** The nearest block of whole device pixels. Areas that tile still do. */
export function roundToDevice({ x, y, w, h }: Rectangle, density: number): Rectangle {
  const left = Math.round(x * density);
  const top = Math.round(y * density);
  return { x: left, y: top, w: Math.round((x + w) * density) - left, h: Math.round((y + h) * density) - top };
}

/** The point at an angle and distance from a centre, as `[x, y]`. */
export function polar(x: number, y: number, angle: number, reach: number): [number, number] {
  return [x + Math.cos(angle) * reach, y + Math.sin(angle) * reach];
}

export function distanceBetween(first: Point, second: Point): number {
  return Math.hypot(first.x - second.x, first.y - second.y);
}

export function sizeOf({ w, h }: Rectangle): number {
  return w * h;
}

/** The box round some areas. */
export function unionOf(areas: readonly Rectangle[]): Rectangle {
  return areas.reduce(union, areas[0] ?? NOWHERE);
}

/** An area's outline, as a part of an SVG path. */
export function outlineOf({ x, y, w, h }: Rectangle): string {
  return `M${x} ${y}h${w}v${h}h${-w}z`;
}

/** The width and height that a box takes up once it is turned and scaled. */
export function turnedSize({ w, h, turn, scale }: Omit<Rectangle & Frame, keyof Point>): [number, number] {
  return turn % 2 ? [h * scale, w * scale] : [w * scale, h * scale];
}
