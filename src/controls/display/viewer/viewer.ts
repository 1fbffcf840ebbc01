import {
  type ActionInfo,
  type ControlKind,
  type ControlOwner,
  CvsControl,
  type Description,
  forwardHooks,
  type Gesture,
  type ImageSource,
  type KeyInput,
  type Painter,
  type Picture,
  type PlainValue,
  toolsOf,
  type WheelInput,
} from '../../../control-api.js';
import { MAX_PIXELS } from '../../../support/checks.js';
import { NO_PART } from '../../../support/input.js';
import { clamp } from '../../../support/numbers.js';
import { numbersLike, readNumbers } from '../../shared/coordinates.js';
import { type ViewChange, ViewerGestures } from './viewer-gestures.js';
import { type Handle, handleAt, handlesOf, NEAR_ZOOM_SLIDER, paintHandles } from './viewer-handles.js';
import { Viewport } from './viewport.js';

/** What a viewer adds to its action info. */
export interface ViewInfo {
  /** The horizontal position of the picture's pixel at the centre. */
  cX: number;
  /** The vertical position of that pixel. */
  cY: number;
  /** Sketch pixels to one of the picture's. */
  scale: number;
}

const VALUE_NAMES = ['cX', 'cY', 'scale'];

/** One image, or several from the bottom up. */
export type Layers = ImageSource | readonly ImageSource[];

/**
 * A window onto stacked images. Drag to pan; turn the wheel or pinch to zoom. With the keyboard, the arrows
 * pan, `+` and `-` zoom, and Home shows the most. It fires whenever the view changes, from code too.
 *
 * @example
 * ```js
 * const map = createGraphics(800, 600);
 * map.background('teal');
 * map.circle(400, 300, 300);
 * gui.viewer('map', 10, 10, 300, 200).layers(map).view(400, 300, 1);
 * ```
 */
export class CvsViewer extends CvsControl<ViewInfo> {
  static override readonly kind: ControlKind = {
    type: 'Viewer',
    size: [100, 100],
    transparent: true,
    refuses: { opaque: 'its picture always covers it', orient: 'a viewer is always upright' },
  };
  /** @internal */
  static readonly gestureHooks = forwardHooks(this, (viewer) => viewer.#gestures, { onRelease: 'release' });

  readonly #tools = toolsOf(this);
  readonly #view = new Viewport(this.#tools);
  readonly #gestures = new ViewerGestures(this.#view);
  readonly #padSize: number;
  #layers: { picture: Picture; shown: boolean }[] = [];
  #frameWeight = 0;

  /** Sketches use `gui.viewer()` instead. */
  constructor(gui: ControlOwner, id: string, x?: number, y?: number, w?: number, h?: number, padSize = 0) {
    super(gui, id, x, y, w, h);
    this.#padSize = this.#tools.checks.number('viewer', padSize, 0) ? padSize : 0;
    this.#tools.allowPointers(2);
    this.corners(0);
  }

  /** The horizontal position of the picture's pixel at the centre. */
  get wcx(): number {
    return this.#view.x;
  }
  /** The vertical position of the picture's pixel at the centre. */
  get wcy(): number {
    return this.#view.y;
  }
  /** The scale. */
  get wscale(): number {
    return this.#view.scale;
  }
  /** The picture's width, which is the first layer's. */
  get lw(): number {
    return this.#view.picture.width;
  }
  /** The picture's height. */
  get lh(): number {
    return this.#view.picture.height;
  }

  /** Replaces all layers, and shows as much of them as fills the viewer. They stretch to the first one's size. */
  layers(images: Layers): this {
    return this.#splice('layers', 0, Infinity, images);
  }

  /** Adds layers on top. */
  appendLayers(images: Layers): this {
    return this.#splice('appendLayers', this.#layers.length, 0, images);
  }

  /** Inserts layers, starting at an index. */
  addLayers(index: number, images: Layers): this {
    return this.#tools.checks.number('addLayers', index) ? this.#splice('addLayers', index, 0, images) : this;
  }

  /** Removes `count` layers, starting at an index. */
  deleteLayers(index: number, count: number): this {
    return this.#tools.checks.numbers('deleteLayers', [index, count], 0)
      ? this.#splice('deleteLayers', index, count, [])
      : this;
  }

  /** Shows a layer. The bottom one is 0. */
  showLayer(index: number): this {
    return this.#setShown('showLayer', index, true);
  }

  /** Hides a layer. */
  hideLayer(index: number): this {
    return this.#setShown('hideLayer', index, false);
  }

  /** Centres on a pixel of the picture, and sets the scale if one is given. */
  view(centreX: number, centreY: number, scale = this.wscale): this {
    if (this.#tools.checks.numbers('view', [centreX, centreY, scale]) && this.#hasPicture('view'))
      this.#show([centreX, centreY, scale]);
    return this;
  }

  /** The scale. */
  scale(): number;
  /** Sets the scale. It is never so small that the picture would leave a gap. */
  scale(scale: number): this;
  scale(scale?: number): number | this {
    if (scale === undefined) return this.wscale;
    if (this.#tools.checks.number('scale', scale) && this.#hasPicture('scale'))
      this.#show([this.wcx, this.wcy, scale]);
    return this;
  }

  /** Sets the scale and its limits, and adds a zoom slider that shows when the pointer is near the middle. */
  scaler(scale: number, least: number, greatest: number): this {
    if (!this.#tools.checks.numbers('scaler', [scale, least, greatest], 0)) return this;
    this.#view.limits = [Math.min(least, greatest), Math.max(least, greatest)];
    this.#view.set(this.wcx, this.wcy, scale);
    return this.invalidateBuffer();
  }

  /** Sets the thickness of a border inside the edge. */
  frame(weight = 0): this {
    if (this.#tools.checks.number('frame', weight, 0)) this.#frameWeight = weight;
    return this.invalidateBuffer();
  }

  /** The centre and scale. */
  status(): ViewInfo {
    return { cX: this.wcx, cY: this.wcy, scale: this.wscale };
  }

  /** Where it is looking, as {@link status} gives that. */
  value(): ViewInfo;
  /**
   * Looks somewhere else, without firing.
   *
   * @param view The picture's pixel to put at the centre, and the scale.
   */
  value(view: ViewInfo): this;
  value(view?: ViewInfo): ViewInfo | this {
    if (view === undefined) return this.status();
    if (!this.setValue(view))
      this.#tools.checks.reject('value', [view], 'needs a view, such as { cX: 400, cY: 300, scale: 1 }.');
    return this;
  }

  /** The action info as it now stands. */
  actionInfo(event?: Event): ActionInfo<this> & ViewInfo {
    return { source: this, event, p5Event: event, ...this.status() };
  }

  /** Shows or hides the viewer and all its descendants. */
  override setVisible(visible: boolean): this {
    return super.setVisible(visible, true);
  }

  /** @internal */
  protected override getValue(): PlainValue | undefined {
    return this.#view.isEmpty ? undefined : { ...this.status() };
  }

  /** @internal */
  protected override getValueLike(current: unknown): unknown {
    return numbersLike(current, VALUE_NAMES, [this.wcx, this.wcy, this.wscale]);
  }

  /** @internal */
  protected override setValue(value: unknown): boolean {
    const view = readNumbers(value, VALUE_NAMES) as ViewChange | undefined;
    if (view && !this.#view.isEmpty && this.#view.set(...view)) this.invalidateBuffer();
    return !!view;
  }

  /** @internal */
  protected override reportValue(): void {
    this.fire(this.status());
  }

  /** @internal */
  protected override onLayout(): void {
    if (!this.#view.isEmpty) this.#view.set(this.wcx, this.wcy);
  }

  /** @internal */
  protected override partAt(x: number, y: number, touch: boolean): number {
    return this.#view.isEmpty ? NO_PART : handleAt(this.#handles, { x, y }, touch, this.#tools.scale);
  }

  /** @internal */
  protected override cursorFor(part: number, pressed: boolean): string {
    return part % NEAR_ZOOM_SLIDER ? 'pointer' : pressed ? 'grabbing' : 'grab';
  }

  /** @internal */
  protected override onPress(gesture: Gesture): void {
    this.#show(this.#gestures.press(gesture, this.#handles, this.#tools.scale));
  }

  /** @internal */
  protected override onDrag(gesture: Gesture): void {
    this.#show(this.#gestures.drag(gesture));
  }

  /** @internal */
  protected override onWheel(wheel: WheelInput): boolean {
    return this.#show(this.#gestures.wheel(wheel));
  }

  /** @internal */
  protected override onKeyDown({ key, shortcut }: KeyInput): boolean {
    return !shortcut && this.#show(this.#gestures.key(key));
  }

  /** @internal */
  protected override paint(painter: Painter): void {
    const { bounds, colors, corners } = painter;
    const { x, y, scale } = this.#view;
    if (corners.some(Boolean)) painter.clip(bounds, corners);
    for (const { picture, shown } of this.#layers) {
      if (shown)
        painter.picture(
          picture,
          this.w / 2 - x * scale,
          this.h / 2 - y * scale,
          this.lw * scale + 0.5,
          this.lh * scale + 0.5,
        );
    }
    if (this.#frameWeight)
      painter.box(bounds, corners, { edge: colors.accentStrong, edgeWidth: this.#frameWeight });
    if (this.over || this.isActive || this.isFocused)
      paintHandles(painter, this.#handles, this.#tools.hoveredPart);
  }

  /** @internal */
  protected override describe(): Description {
    const place = `Zoom ${Math.round(this.wscale * 100)}%, centre ${Math.round(this.wcx)}, ${Math.round(this.wcy)}`;
    // Screen readers give a slider the arrows, and say its text when its number changes. Orca is silent on an application.
    const attributes = {
      'aria-roledescription': 'image viewer',
      'aria-description': 'Arrows pan; plus and minus zoom.',
      'aria-valuemin': -MAX_PIXELS,
      'aria-valuemax': MAX_PIXELS,
      'aria-valuenow': Math.round(this.wscale * 100 + this.wcx + this.wcy),
      'aria-valuetext': this.#view.isEmpty ? 'Empty' : place,
    };
    return { role: 'slider', focus: 'tab', attributes };
  }

  get #handles(): Handle[] {
    return handlesOf(this.#view, this.#padSize);
  }

  #hasPicture(method: string): boolean {
    return (
      !this.#view.isEmpty ||
      this.#tools.checks.refuse(method, 'the viewer has no picture yet; give layers() a loaded image first')
    );
  }

  /** Returns whether there was a view to show. */
  #show(change?: ViewChange): boolean {
    if (!change || this.#view.isEmpty) return false;
    if (this.#view.set(...change) || this.#tools.hasMisfit) this.invalidateBuffer().fire(this.status());
    return true;
  }

  #setShown(method: string, index: number, shown: boolean): this {
    const layer = Number.isInteger(index) && this.#layers[index];
    if (layer) layer.shown = shown;
    else
      this.#tools.checks.reject(
        method,
        [index],
        `needs the index of one of its ${this.#layers.length} layers, counted from 0.`,
      );
    return this.invalidateBuffer();
  }

  #splice(method: string, index: number, count: number, images: Layers): this {
    const added = [];
    for (const image of [images].flat()) {
      const picture = this.#tools.takePicture(method, image, () =>
        this.#measure(this.#layers[0]?.picture.given === image),
      );
      if (!picture) return this;
      added.push({ picture, shown: true });
    }
    const fresh = method === 'layers' || !this.#layers.length;
    this.#layers.splice(clamp(index, 0, this.#layers.length), count, ...added);
    this.#measure(fresh);
    return this.invalidateBuffer();
  }

  /** A fresh picture sets the size and starts centred. Layers that come later stretch to that size. */
  #measure(fresh: boolean): void {
    const view = this.#view;
    if (!fresh && this.#layers.length && !view.isEmpty) return;
    const { width = 0, height = 0 } = this.#layers[0]?.picture ?? {};
    // A scaler that was set before there was a picture keeps its scale.
    const scale = view.isEmpty && view.limits ? view.scale : 0;
    view.picture = { width, height };
    if (!view.isEmpty) view.set(width / 2, height / 2, scale);
  }
}
