import type { ImageSource } from '../core/environment.js';
import { Caption, type CaptionText, type HorizontalAlign, type VerticalAlign } from './caption.js';
import { CvsTextControl } from './text-control.js';
import { takePicture } from './user-media.js';

/** A control with lines of text and an icon on its face. */
export abstract class CvsCaptionedControl<Fields extends object = object> extends CvsTextControl<Fields> {
  /** @internal */
  readonly caption: Caption = new Caption(this.node, this.checks);
  #icon?: ImageSource;

  /** The text, with lines joined by `\n`. */
  text(): string;
  /** Sets the text. Newlines and array entries start new lines. */
  text(text: CaptionText, alignH?: HorizontalAlign, alignV?: VerticalAlign): this;
  text(text?: CaptionText | null, alignH?: HorizontalAlign, alignV?: VerticalAlign): string | this {
    const { caption } = this;
    if (text === undefined || text === null) return caption.text;
    if (caption.setText(text)) caption.align('text', caption.textAlign, alignH, alignV);
    return this;
  }

  /** Clears the text. */
  noText(): this {
    return this.text('');
  }

  /** Aligns the text. It starts centred both ways. */
  textAlign(alignH?: HorizontalAlign, alignV?: VerticalAlign): this {
    this.caption.align('textAlign', this.caption.textAlign, alignH, alignV);
    return this;
  }

  /** The icon, if there is one. */
  icon(): ImageSource | undefined;
  /** Sets the icon, which is drawn at its natural size. */
  icon(image: ImageSource, alignH?: HorizontalAlign, alignV?: VerticalAlign): this;
  icon(
    image?: ImageSource,
    alignH?: HorizontalAlign,
    alignV?: VerticalAlign,
  ): ImageSource | undefined | this {
    if (!this.allows('icon')) return this;
    if (image === undefined) return this.#icon;
    const picture = takePicture(this, 'icon', image);
    if (!picture) return this;
    this.#icon = image;
    this.caption.setIcon({ size: () => picture, paint: (painter, x, y) => painter.picture(picture, x, y) });
    return this.iconAlign(alignH, alignV);
  }

  /** Removes the icon. */
  noIcon(): this {
    if (this.allows('noIcon')) this.caption.setIcon((this.#icon = undefined));
    return this;
  }

  /** Aligns the icon. It starts at the left, centred vertically. Beside text, `'center'` acts as `'left'`. */
  iconAlign(alignH?: HorizontalAlign, alignV?: VerticalAlign): this {
    this.caption.align('iconAlign', this.caption.iconAlign, alignH, alignV);
    return this;
  }

  /** @internal */
  override contentSize(): [number, number] {
    return this.caption.size();
  }
}
