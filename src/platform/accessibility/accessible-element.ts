import type { Scene } from '../../core/scene.js';
import { type Description, partBox } from '../../core/tree/description.js';
import type { ControlNode } from '../../core/tree/node.js';
import { encloses, keptInside, overlaps, type Rectangle, rectangleToCanvas } from '../../support/geometry.js';
import { NativeInput } from './native-input.js';

type Attributes = Record<string, string | number | boolean | undefined>;

// Inline, so that the page's own rules for inputs and divs cannot move an accessible element off its control.
const PLACED = 'position:absolute;margin:0;padding:0;border:0;box-sizing:border-box;';
const INPUT = '-webkit-user-select:text;min-width:0;min-height:0;caret-color:transparent;';
/** Phones zoom in on an input whose text looks smaller than 16px, as it does on a shrunken canvas or a zoomed-out page. */
const INPUT_FONTS = ['font:16px sans-serif;', 'font:64px sans-serif;'];
const MOST_PARAGRAPHS = 200;

/** The CSS that lets the browser's hit test find a twin, where its control is on show. */
function hitStyle(box: Rectangle, clip: Rectangle): string {
  if (!overlaps(box, clip)) return 'pointer-events:none;';
  if (encloses(clip, box)) return 'pointer-events:auto;';
  const insets = [
    clip.y - box.y,
    box.x + box.w - clip.x - clip.w,
    box.y + box.h - clip.y - clip.h,
    clip.x - box.x,
  ];
  return `pointer-events:auto;clip-path:inset(${insets.join('px ')}px);`;
}

/** Gives an element its text. Each line is a block, or screen readers would run them together. */
function writeLines(element: HTMLElement, text: string): void {
  // Chromium takes quadratic time over a pile of accents, which nobody could hear anyway.
  const lines = text.replace(/(\p{M}{32})\p{M}+/gu, '$1').split(/(?<=\n)/);
  lines.push(lines.splice(MOST_PARAGRAPHS).join(''));
  const block = (textContent: string): HTMLElement =>
    Object.assign(document.createElement('p'), {
      textContent,
      style: 'display:block;margin:0;pointer-events:none',
    });
  const filled = lines.filter(Boolean);
  const { firstChild } = element;
  // Chromium starts a new step of undo when any node leaves the page, so a label that follows a field would undo it letter by letter.
  if (filled.length < 2 && firstChild instanceof Text) firstChild.data = filled.join('');
  else element.replaceChildren(...(filled.length > 1 ? filled.map(block) : filled));
}

/** A field may hang over the canvas's edge. An input method's window follows the input, and should stay on the canvas. */
function caretOnCanvas(scene: Scene, { placed: { frame } }: ControlNode, caret: Rectangle): Rectangle {
  return keptInside(rectangleToCanvas(frame, caret), scene.tree.room);
}

/** The invisible element that stands for one part of a control in the page. */
export class AccessibleElement {
  /** How many have been made, and which of those this is. */
  static count = 0;
  readonly serial = ++AccessibleElement.count;
  readonly element: HTMLElement;
  readonly input?: NativeInput;
  /** Where a group keeps other accessible elements. It lies at the accessible elements's corner, from which they are all placed. */
  readonly contents?: HTMLElement;
  cluster: Description['cluster'];
  readonly #scene: Scene;
  #attributes: Attributes = {};
  #style = '';
  #corner = { x: 0, y: 0 };
  #text = '';

  constructor(
    scene: Scene,
    readonly node: ControlNode,
    readonly part: number,
    description: Description,
  ) {
    this.#scene = scene;
    this.input =
      description.entry &&
      new NativeInput(description.entry, (event) => {
        scene.focus.keyDown({ key: 'Enter', shift: false, shortcut: false, repeat: false, event });
      });
    this.element = this.input?.element ?? document.createElement('div');
    if (['group', 'listbox', 'dialog'].includes(description.role))
      this.contents = this.element.appendChild(document.createElement('div'));
  }

  /** Makes the element match a description, touching only what differs. */
  update(description: Description): void {
    const { role, text = '', partName, attributes, focus, entry, cluster, standalone } = description;
    const { node, element, input } = this;
    const tip = node.tip?.text;
    const { cover } = node.owner;
    const name =
      (!standalone && node.owner.accessibleName) ||
      text ||
      tip ||
      attributes?.placeholder ||
      String(node.owner.control?.id ?? '');
    const disabled = !!focus && !(node.enabled && this.#scene.takesInput);
    const plain = role === 'text' || role === 'alert';
    this.cluster = cluster;

    this.#setAttributes({
      role: role === 'text' || (input && role === 'textbox') ? undefined : role,
      'aria-label': plain ? undefined : partName ? `${name} ${partName}` : name,
      'aria-description': plain || tip === name ? undefined : tip,
      tabindex: !focus || disabled ? undefined : focus === 'tab' ? 0 : -1,
      [input ? 'disabled' : 'aria-disabled']: disabled || undefined,
      ...attributes,
      ...(cover && { 'aria-description': `Cannot show ${cover.text}` }),
      ...(cover && attributes?.['aria-valuenow'] !== undefined && { 'aria-valuetext': cover.text }),
    });

    const content = plain
      ? (role === 'text' && node.accessibleName) || text
      : ((description.content && cover?.text) ?? description.content ?? '');
    if (content !== this.#text) writeLines(element, (this.#text = content));

    // While it is edited, an input shrinks to the caret: that is where an input method opens its window.
    const box = entry?.caret
      ? caretOnCanvas(this.#scene, node, entry.caret)
      : (partBox(node.placed.frame, description) ?? node.placed.box);
    const { x, y, w, h } = box;
    const clip = description.canvasBox || entry?.caret ? box : node.placed.clip;
    // Text that overflows its box, or a message that lies on its field, would hide other controls from the hit test.
    const hits = role === 'alert' ? 'pointer-events:none;' : hitStyle(box, clip);
    const inner = input
      ? INPUT + INPUT_FONTS[+!!node.style.coarsePointer]
      : this.contents
        ? ''
        : 'overflow:clip;';
    const style = `${PLACED}${hits}${inner}width:${w}px;height:${h}px`;
    const isRestyled = style !== this.#style;
    if (isRestyled) element.style.cssText = this.#style = style;
    // A move sets only two properties, which is much quicker than all of them.
    if (isRestyled || x !== this.#corner.x || y !== this.#corner.y) {
      this.#corner = box;
      element.style.left = `${x}px`;
      element.style.top = `${y}px`;
      if (this.contents) this.contents.style.cssText = `${PLACED}left:${-x}px;top:${-y}px`;
    }
    if (entry) input?.write(entry);
  }

  #setAttributes(attributes: Attributes): void {
    const previous = this.#attributes;
    for (const name in { ...previous, ...attributes }) {
      const value = attributes[name];
      if (value === previous[name]) continue;
      if (value === undefined) this.element.removeAttribute(name);
      else this.element.setAttribute(name, String(value));
    }
    this.#attributes = attributes;
  }
}
