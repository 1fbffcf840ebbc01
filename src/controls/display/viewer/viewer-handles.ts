import type { Painter } from '../../../control-api.js';
import { contains, grow, type Point, type Rectangle } from '../../../support/geometry.js';
import { fingerSized } from '../../../support/input.js';
import { clamp } from '../../../support/numbers.js';
import type { Viewport } from './viewport.js';

const BAR = 8;
const MARGIN = 4;
const MIN_THUMB = 16;
const ZOOM_THUMB = 16;
/** How near the pointer must come to the zoom slider for it to show. */
const ZOOM_REACH = 28;

/** The parts of a viewer, after the picture itself, which is 0. */
export const [ACROSS_BAR, DOWN_BAR, PAD, ZOOM_SLIDER, NEAR_ZOOM_SLIDER] = [1, 2, 3, 4, 5];

/** A thumb in a track, over a viewer's picture. */
export interface Handle {
  readonly part: number;
  readonly track: Rectangle;
  readonly thumb: Rectangle;
  /** The view for a thumb that is at these shares of its travel. */
  viewAt(across: number, down: number): [number, number, number];
}

/** The scrollbars or pad, and the zoom slider, that a view now calls for. */
export function handlesOf(view: Viewport, padSize: number): Handle[] {
  if (view.isEmpty) return [];
  const { w, h } = view.size;
  const { shown, picture } = view;
  const [movesAcross, movesDown] = [shown.w < 0.9999, shown.h < 0.9999];
  const handles: Handle[] = [];
  const addPanner = (part: number, track: Rectangle): void => {
    const [across, down] = [part !== DOWN_BAR, part !== ACROSS_BAR];
    const thumbW = across ? clamp(shown.w * track.w, Math.min(MIN_THUMB, track.w / 2), track.w) : track.w;
    const thumbH = down ? clamp(shown.h * track.h, Math.min(MIN_THUMB, track.h / 2), track.h) : track.h;
    const x = track.x + (movesAcross ? ((track.w - thumbW) * shown.x) / (1 - shown.w) : 0);
    const y = track.y + (movesDown ? ((track.h - thumbH) * shown.y) / (1 - shown.h) : 0);
    const viewAt: Handle['viewAt'] = (shareX, shareY) => [
      across ? (shareX * (1 - shown.w) + shown.w / 2) * picture.width : view.x,
      down ? (shareY * (1 - shown.h) + shown.h / 2) * picture.height : view.y,
      view.scale,
    ];
    handles.push({ part, track, thumb: { x, y, w: thumbW, h: thumbH }, viewAt });
  };

  if (!padSize) {
    if (movesAcross)
      addPanner(ACROSS_BAR, { x: MARGIN, y: h - BAR - MARGIN, w: w - BAR - 3 * MARGIN, h: BAR });
    if (movesDown) addPanner(DOWN_BAR, { x: w - BAR - MARGIN, y: MARGIN, w: BAR, h: h - BAR - 3 * MARGIN });
  } else if (movesAcross || movesDown) {
    const [padW, padH] = [w, h].map((side) =>
      Math.min(side - 2 * MARGIN, padSize > 1 ? padSize : padSize * side),
    );
    addPanner(PAD, { x: w - padW - MARGIN, y: h - padH - MARGIN, w: padW, h: padH });
  }
  if (view.limits) {
    const [least, greatest] = view.range;
    const track = { x: w / 4, y: (h - ZOOM_THUMB) / 2, w: w / 2, h: ZOOM_THUMB };
    const x = track.x + ((track.w - ZOOM_THUMB) * (view.scale - least)) / (greatest - least || 1);
    const viewAt: Handle['viewAt'] = (share) => [view.x, view.y, least + share * (greatest - least)];
    handles.push({ part: ZOOM_SLIDER, track, thumb: { ...track, x, w: ZOOM_THUMB }, viewAt });
  }
  return handles;
}

/** An area made large enough for a finger, or a little larger for a mouse. */
export function reachOf(area: Rectangle, touch: boolean, scale: number): Rectangle {
  return touch ? fingerSized(area, scale) : grow(area, 2);
}

/** The part at a point. A finger cannot see the handles before it lands, so it takes only their thumbs. */
export function handleAt(handles: Handle[], { x, y }: Point, touch: boolean, scale: number): number {
  const found = handles.find((handle) =>
    contains(reachOf(touch ? handle.thumb : handle.track, touch, scale), x, y),
  );
  const zoom = handles.find(({ part }) => part === ZOOM_SLIDER);
  return found?.part ?? (zoom && contains(grow(zoom.track, ZOOM_REACH), x, y) ? NEAR_ZOOM_SLIDER : 0);
}

export function paintHandles(painter: Painter, handles: Handle[], hoveredPart: number): void {
  const { colors } = painter;
  for (const { part, track, thumb } of handles) {
    if (part === ZOOM_SLIDER && hoveredPart < ZOOM_SLIDER) continue;
    const radius = part === PAD ? 4 : ZOOM_THUMB / 2;
    painter.box(grow(track, 1), radius, {
      fill: colors.onAccent,
      opacity: 0.72,
      edge: part < PAD ? undefined : colors.edge,
    });
    painter.box(thumb, radius, { fill: part === hoveredPart ? colors.accentStrong : colors.accent });
  }
}
