import type { ControlTools } from '../../core/control/tools.js';
import type { ImageSource } from '../../core/environment.js';
import { SketchValues } from '../p5/sketch-values.js';
import { type GateClient, targetOf } from './gate-client.js';

/** Browsers cannot make a canvas much larger. */
const MAX_SIDE = 16_384;
const MAX_PIXELS = 64_000_000;
const EVENTS = ['dragenter', 'dragover', 'dragleave', 'drop', 'paste'];

const inboxes = new Set<Inbox>();

const isTypedIn = (target: unknown): boolean =>
  target instanceof HTMLElement && (target.isContentEditable || target.matches('input, textarea'));

/**
 * Takes what the user brings to a control from outside the page: a file that is picked, dropped or pasted, or pasted
 * text. A file that misses the control, but lands on the sketch, comes here too if no other control could take it.
 * Call {@link close} in `onRemove`.
 */
export class Inbox {
  /** The kinds of file that it asks for, as in the `accept` of an `<input>`: `'image/*'` or `'.csv,.txt'`. */
  accept = '';
  /** Whether the picker lets the user choose several. */
  multiple = false;
  /** Gets the files, whether or not they are of the right kind. Without it, no files are taken. */
  onFiles?: (files: File[], event: Event) => void;
  /** Gets text that is pasted while the control has the keyboard, but not in a field of its own. */
  onText?: (text: string, event: Event) => void;

  readonly #tools: ControlTools;
  #isDraggedOver = false;
  /** Safari forgets a picker whose input has been collected. */
  #input?: HTMLInputElement;

  /** Makes one for a control. */
  constructor(tools: ControlTools) {
    this.#tools = tools;
    // These bubble, so that the sketch's own handlers come first.
    for (const type of EVENTS) window.addEventListener(type, Inbox.#hear);
    inboxes.add(this);
  }

  /** Whether a file would come here if it were dropped now. */
  get isDraggedOver(): boolean {
    return this.#isDraggedOver;
  }

  /** Whether a file is of a kind that {@link accept} names. */
  accepts({ name, type }: Pick<File, 'name' | 'type'>): boolean {
    const kinds = this.accept.toLowerCase().match(/[^,\s]+/g) ?? ['*/*'];
    return kinds.some((kind) =>
      kind.includes('/')
        ? kind === '*/*' || kind === type || kind === type.replace(/\/.*/, '/*')
        : name.toLowerCase().endsWith(kind.replace(/^\*?\.?/, '.')),
    );
  }

  /** Opens the browser's picker. That works only inside a click or a key press. */
  pick(): void {
    const { accept, multiple } = this;
    const input = (this.#input = document.createElement('input'));
    Object.assign(input, { type: 'file', accept, multiple });
    input.onchange = (event) => {
      const { isRemoved, checks } = this.#tools;
      if (isRemoved)
        checks.reject('file', [input.files?.[0]?.name], 'came after its control had gone. Pick it again.');
      else if (this.#input === input) this.#deliver(input.files, event);
    };
    input.click();
  }

  /** A file's picture, as a `p5.Image` or with no sketch as a canvas. If that fails, the error's message says why. */
  async decode(file: Blob): Promise<ImageSource> {
    const picture = Object.assign(new Image(), { src: URL.createObjectURL(file) });
    try {
      await picture
        .decode()
        .catch(() => Promise.reject(new Error('is not a picture that this browser can read')));
      const [width, height] = [picture.naturalWidth || 300, picture.naturalHeight || 150];
      if (Math.max(width, height) > MAX_SIDE || width * height > MAX_PIXELS)
        throw new Error(
          `has ${width} by ${height} pixels; the limit is 64 million, and ${MAX_SIDE} each way`,
        );
      return new SketchValues(this.#tools).image(picture, width, height);
    } finally {
      URL.revokeObjectURL(picture.src);
    }
  }

  /** Stops listening. */
  close(): void {
    this.#input = undefined;
    inboxes.delete(this);
    if (!inboxes.size) for (const type of EVENTS) window.removeEventListener(type, Inbox.#hear);
  }

  static #hear(event: Event): void {
    const usable = [...inboxes].filter((inbox) => inbox.#tools.isUsable && !event.defaultPrevented);
    if (event.type === 'paste') Inbox.#paste(usable, event as ClipboardEvent);
    else Inbox.#drag(usable, event as DragEvent);
  }

  static #paste(usable: Inbox[], event: ClipboardEvent): void {
    const { clipboardData: data } = event;
    if (!data || isTypedIn(targetOf(event))) return;
    const focused = usable.find((inbox) => inbox.#tools.holdsFocus);
    const hovered = usable.find((inbox) => inbox.#tools.hoveredPart >= 0);
    const taker = focused ?? hovered ?? Inbox.#onlyTaker(usable, data.files);
    if (!taker) return;
    event.preventDefault();
    taker.#tools.scene.observer?.beforeHook(taker.#tools.node, 'onPaste');
    if (data.files.length && taker.onFiles) taker.#deliver(data.files, event);
    else taker.#tools.run(() => taker.onText?.(data.getData('text/plain'), event));
  }

  static #drag(usable: Inbox[], event: DragEvent): void {
    const { dataTransfer: data, type } = event;
    const target = targetOf(event);
    const near = usable.filter(
      (inbox) => inbox.onFiles && [inbox.#view.canvas, inbox.#view.sketch?.element].includes(target as never),
    );
    const hasFiles = !!data?.types.includes('Files') && near.length > 0;
    const taker =
      data && hasFiles && (near.find((inbox) => inbox.#isUnder(event)) ?? Inbox.#onlyTaker(near, data.files));
    for (const inbox of inboxes) {
      const isOver = inbox === taker && (type === 'dragenter' || type === 'dragover');
      if (isOver !== inbox.#isDraggedOver) inbox.#tools.changed();
      inbox.#isDraggedOver = isOver;
    }
    // Left alone, a file that just misses would take the page's place, and the user's work with it.
    if (hasFiles) event.preventDefault();
    if (taker && type === 'drop') taker.#deliver(data.files, event);
  }

  static #onlyTaker(usable: Inbox[], files: FileList): Inbox | undefined {
    const open = usable.filter((inbox) => inbox.onFiles);
    const takers = open.length > 1 && files.length ? open.filter((inbox) => inbox.accepts(files[0])) : open;
    return takers.length === 1 ? takers[0] : undefined;
  }

  get #view(): GateClient {
    return this.#tools.scene.view as unknown as GateClient;
  }

  /** Its row's name counts too, so only the height matters on a panel. */
  #isUnder(event: DragEvent): boolean {
    const { node, scene } = this.#tools;
    if (targetOf(event) !== this.#view.canvas) return false;
    const { x, y } = this.#view.toSketch(event);
    const hit = scene.pointers.hitTest({ x, y }).node;
    const { area } = node.placed;
    return hit?.owner === node || (!!hit && hit === node.parent && y >= area.y && y < area.y + area.h);
  }

  #deliver(files: FileList | null, event: Event): void {
    if (files?.length) this.#tools.run(() => this.onFiles?.([...files], event));
  }
}
