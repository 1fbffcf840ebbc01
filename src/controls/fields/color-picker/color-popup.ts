import {
  type ControlTools,
  type Description,
  type Gesture,
  type Hooks,
  type KeyInput,
  type Painter,
  Popup,
} from '../../../control-api.js';
import { NOWHERE, type Rectangle } from '../../../support/geometry.js';
import { ARROWS } from '../../../support/input.js';
import { clamp } from '../../../support/numbers.js';
import { hexOf, type Hsva } from '../../../theme/hsv.js';
import { paintChecks } from '../../shared/marks.js';

const PADDING = 10;
const STRIP = 14;
const STRIP_PITCH = 24;

const HUE = 0;
const SATURATION = 1;
const BRIGHTNESS = 2;
const OPACITY = 3;
const CHANNEL_NAMES = ['hue', 'saturation', 'brightness', 'opacity'];
const KEY_STEPS: Record<string, number | undefined> = { PageUp: 10, PageDown: -10, Home: -360, End: 360 };

/** The colour that a picker holds. */
export interface PickedColor {
  hsva: Hsva;
  /** Whether opacity can be picked: it can once a colour with any has been given. */
  hasAlpha: boolean;
}

/** The square of shades and the strips of hue and opacity that a colour picker opens. */
export class ColorPopup implements Hooks {
  readonly popup: Popup;
  readonly #tools: ControlTools;
  readonly #color: PickedColor;
  readonly #pick: (hsva: Hsva, final: boolean, event?: Event) => void;

  constructor(
    tools: ControlTools,
    color: PickedColor,
    pick: (hsva: Hsva, final: boolean, event?: Event) => void,
  ) {
    this.#tools = tools;
    this.#color = color;
    this.#pick = pick;
    this.popup = new Popup(tools, this, () => [190, 130 + this.#strips * STRIP_PITCH]);
  }

  /** How many sliders it gives its control while it is open. */
  get channelCount(): number {
    return this.popup.isOpen ? 3 + +this.#color.hasAlpha : 0;
  }

  describeChannels(): Description[] {
    return CHANNEL_NAMES.slice(0, this.channelCount).map((partName, channel) => {
      const top = channel === HUE ? 360 : 100;
      return {
        role: 'slider',
        focus: 'tab',
        partName,
        canvasBox: this.popup.toCanvas(this.boxOf(channel)),
        attributes: { 'aria-valuemax': top, 'aria-valuenow': Math.round(this.#color.hsva[channel] * top) },
      };
    });
  }

  /** Moves a channel for a key, and says whether it was such a key. With no channel, the arrows move over the square. */
  takeKey({ key, event }: KeyInput, focused?: number): boolean {
    const arrow = ARROWS[key];
    const steps = arrow ? arrow.x - arrow.y : KEY_STEPS[key];
    if (!steps || !this.popup.isOpen) return false;
    const channel = focused ?? (arrow?.x ? SATURATION : BRIGHTNESS);
    const hsva: Hsva = [...this.#color.hsva];
    hsva[channel] = clamp(hsva[channel] + steps / (channel === HUE ? 360 : 100), 0, 1);
    // A step that leaves the colour as it looks is kept, but is no news.
    this.#pick(hsva, hexOf(hsva) !== hexOf(this.#color.hsva) || this.#tools.hasMisfit, event);
    return true;
  }

  /** Where a channel is picked, in the pop-up's frame. Saturation and brightness share the square. */
  boxOf(channel: number): Rectangle {
    const { w, h } = this.popup.tools ?? NOWHERE;
    const square = {
      x: PADDING,
      y: PADDING,
      w: w - 2 * PADDING,
      h: h - 2 * PADDING - this.#strips * STRIP_PITCH,
    };
    if (channel === SATURATION || channel === BRIGHTNESS) return square;
    return { ...square, y: PADDING + square.h + (channel === HUE ? 1 : 2) * STRIP_PITCH - STRIP, h: STRIP };
  }

  partAt(x: number, y: number): number {
    const reaches = (channel: number): boolean => y >= this.boxOf(channel).y - (STRIP_PITCH - STRIP) / 2;
    return this.#color.hasAlpha && reaches(OPACITY) ? OPACITY : reaches(HUE) ? HUE : SATURATION;
  }

  cursorFor(part: number): string {
    return part === SATURATION ? 'crosshair' : 'pointer';
  }

  onPress(gesture: Gesture): void {
    this.onDrag(gesture);
  }

  onDrag({ x, y, part, event }: Gesture): void {
    const box = this.boxOf(part);
    const hsva: Hsva = [...this.#color.hsva];
    hsva[part] = clamp((x - box.x) / box.w || 0, 0, 1);
    if (part === SATURATION) hsva[BRIGHTNESS] = clamp(1 - (y - box.y) / box.h || 0, 0, 1);
    this.#pick(hsva, false, event);
  }

  onRelease({ event }: Gesture): void {
    this.#pick(this.#color.hsva, true, event);
  }

  paint(painter: Painter): void {
    const { context } = painter;
    const { hsva, hasAlpha } = this.#color;
    const [hue, saturation, brightness, opacity] = hsva;
    const shade = (box: Rectangle, colors: string[], downwards = false): void => {
      const fill = context.createLinearGradient(
        box.x,
        box.y,
        box.x + +!downwards * box.w,
        box.y + +downwards * box.h,
      );
      colors.forEach((color, index) => fill.addColorStop(index / (colors.length - 1), color));
      painter.box(box, 4, { fill });
    };
    const thumb = (box: Rectangle, across: number, down: number, fill: string): void => {
      const [x, y] = [box.x + across * box.w, box.y + down * box.h];
      painter.circle(x, y, 9, { fill: '#fff', edge: '#0008' });
      painter.circle(x, y, 6, { fill });
    };
    const [square, hues, opacities] = [SATURATION, HUE, OPACITY].map((channel) => this.boxOf(channel));
    const solid = hexOf([hue, saturation, brightness, 1]);
    this.popup.paintBox(painter);
    shade(square, ['#fff', hexOf([hue, 1, 1, 1])]);
    shade(square, ['#0000', '#000'], true);
    shade(
      hues,
      [0, 1, 2, 3, 4, 5, 6].map((sixth) => hexOf([sixth / 6, 1, 1, 1])),
    );
    if (hasAlpha) {
      context.save();
      paintChecks(painter, opacities, 4);
      context.restore();
      shade(opacities, [`${solid}00`, solid]);
      thumb(opacities, opacity, 0.5, hexOf(hsva));
    }
    thumb(hues, hue, 0.5, hexOf([hue, 1, 1, 1]));
    thumb(square, saturation, 1 - brightness, solid);
  }

  get #strips(): number {
    return this.#color.hasAlpha ? 2 : 1;
  }
}
