/** A scheme's colours by what they are for, as CSS strings. */
export interface Palette {
  /** Tells one palette from another. @internal */
  readonly serial: number;
  /** Whether its surfaces are darker than its text. */
  readonly dark: boolean;
  /** Whether the system has asked for more contrast, or has forced its own colours. These colours already allow for it. */
  readonly contrast?: 'more' | 'forced';
  /** The flat background of labels and most opaque controls. */
  readonly surface: string;
  /** The background of containers. */
  readonly panel: string;
  /** The face of something that can be pressed. */
  readonly face: string;
  /** That face under the pointer. */
  readonly faceHover: string;
  /** That face while it is held down. */
  readonly facePressed: string;
  /** The shadowed strip under a raised face. */
  readonly lip: string;
  /** The inside of text fields and dials. */
  readonly well: string;
  /** The inside of a field that is being edited, and of marks. */
  readonly wellActive: string;
  /** An empty track. */
  readonly track: string;
  /** Faint lines that carry no meaning. */
  readonly rule: string;
  /** The outline of a control. */
  readonly edge: string;
  /** Values, thumbs and selected marks. */
  readonly accent: string;
  /** The accent when it is hovered or held, and focus rings. */
  readonly accentStrong: string;
  /** Marks and text on `accentStrong` or `ink`. */
  readonly onAccent: string;
  /** The background of selected text. */
  readonly selection: string;
  /** Ordinary text. */
  readonly text: string;
  /** Hints and secondary text. */
  readonly textMuted: string;
  /** The strongest colour: typed text, and the background of inverted things. */
  readonly ink: string;
  /** Whatever is wrong: the edge and mark of an invalid field, and its message. */
  readonly danger: string;
  /** The text caret. */
  readonly caret: string;
  /** A translucent overlay for shading. */
  readonly shade: string;
}
