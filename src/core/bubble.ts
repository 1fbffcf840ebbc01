import { clamp } from '../support/checks.js';
import { ControlNode } from './node.js';
import type { Painter } from './painter.js';
import type { Scene } from './scene.js';

const BUBBLE_Z = 2e15;
const PADDING_X = 8;
const PADDING_Y = 5;
const GAP = 5;

/** A small upright box of text beside a control, on top of everything. */
export class Bubble {
  readonly #node: ControlNode;
  #lines: string[] = [];
  #text = '';

  constructor(scene: Scene) {
    this.#node = new ControlNode(scene, this);
    this.#node.z = BUBBLE_Z;
  }

  /** Shows the text above its owner, or below if there is no room. It costs little if nothing changed. */
  show(owner: ControlNode, text: string): void {
    const node = this.#node;
    const { scheme, tipTextSize: textSize } = owner.style;
    if (text !== this.#text || scheme !== node.style.scheme || textSize !== node.style.textSize) {
      this.#text = text;
      this.#lines = text.split(/\r?\n/);
      node.restyle({ scheme, textSize, textStyle: 'normal' });
    }
    const { font } = node;
    const { box } = owner;
    const canvas = node.scene.stage.bounds;
    const w =
      Math.ceil(this.#lines.reduce((widest, line) => Math.max(widest, font.width(line)), 0)) + 2 * PADDING_X;
    const h = Math.ceil(this.#lines.length * font.lineHeight) + 2 * PADDING_Y;
    const x = box.x + w <= canvas.w ? box.x : box.x + box.w - w;
    const y = box.y - GAP - h >= 0 ? box.y - GAP - h : box.y + box.h + GAP;
    node.place({ x: clamp(x, 0, canvas.w - w), y: clamp(y, 0, canvas.h - h), w, h });
    node.setVisible(true);
  }

  hide(): void {
    this.#node.setVisible(false);
  }

  paint(painter: Painter): void {
    const { font } = this.#node;
    const { colors } = painter;
    painter.box(painter.bounds, 5, { fill: colors.surface, edge: colors.ink });
    this.#lines.forEach((line, index) => {
      painter.text(line, font, PADDING_X, PADDING_Y + (index + 0.5) * font.lineHeight, colors.ink);
    });
  }
}
