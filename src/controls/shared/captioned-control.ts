import {
  Caption,
  type CaptionText,
  CvsTextControl,
  type HorizontalAlign,
  type ImageSource,
  toolsOf,
  type VerticalAlign,
} from '../../control-api.js';

/** A control with lines of text and an icon on its face. */
export abstract class CvsCaptionedControl<Fields extends object = object> extends CvsTextControl<Fields> {
  readonly #tools = toolsOf(this);
  readonly #caption = this.#tools.part(Caption);
  #icon?: ImageSource;

  /** The text, with lines joined by `\n`. */
  text(): string;
  /** Sets the text. Newlines and array entries start new lines. */
  text(text: CaptionText, alignH?: HorizontalAlign, alignV?: VerticalAlign): this;
  text(text?: CaptionText | null, alignH?: HorizontalAlign, alignV?: VerticalAlign): string | this {
    const caption = this.#caption;
    if (text == null) return caption.text;
    if (caption.setText(text)) caption.alignText(alignH, alignV);
    return this;
  }

  /** Clears the text. */
  noText(): this {
    return this.text('');
  }

  /** Aligns the text. It starts centred both ways. */
  textAlign(alignH?: HorizontalAlign, alignV?: VerticalAlign): this {
    this.#caption.alignText(alignH, alignV);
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
    if (!this.#tools.allows('icon')) return this;
    if (image === undefined) return this.#icon;
    const picture = this.#tools.takePicture('icon', image);
    if (!picture) return this;
    this.#icon = image;
    this.#caption.icon = { size: () => picture, paint: (painter, x, y) => painter.picture(picture, x, y) };
    return this.iconAlign(alignH, alignV);
  }

  /** Removes the icon. */
  noIcon(): this {
    if (this.#tools.allows('noIcon')) this.#caption.icon = this.#icon = undefined;
    return this;
  }

  /** Aligns the icon. It starts at the left, centred vertically. Beside text, `'center'` acts as `'left'`. */
  iconAlign(alignH?: HorizontalAlign, alignV?: VerticalAlign): this {
    this.#caption.alignIcon(alignH, alignV);
    return this;
  }

  /** @internal */
  protected override preferredSize(): [number, number] {
    return this.#caption.size();
  }
}
