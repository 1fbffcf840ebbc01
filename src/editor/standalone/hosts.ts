// The things that an editor with no GUI can be put in, or on.
import type { CvsEditor } from '../editor.js';

/** Where an editor's canvas is, and what decides its size. @internal */
export interface Host {
  /** The canvas that its GUI draws on. */
  readonly canvas: HTMLCanvasElement;
  /** The element whose size it follows, if it is on show in the page. */
  readonly sizer?: HTMLElement;
  /** The sides of the canvas that the page's CSS decides. */
  readonly styledSides?: ('width' | 'height')[];
  /** The size that it has if the options give none. */
  readonly size?: readonly [number, number];
  /** Gets a copy of every picture. */
  readonly copy?: OffscreenCanvas;
  connect?(editor: CvsEditor): void;
  /** Leaves the page as it was. */
  remove(): void;
}

type TextInput = HTMLTextAreaElement | HTMLInputElement;

const OUT_OF_SIGHT =
  'position:fixed;left:0;top:0;width:0;height:0;overflow:clip;opacity:0;pointer-events:none';

function newCanvas(): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  // Until it is given a size, it must not stretch its element.
  canvas.style.cssText = 'display:block;width:0;height:0';
  return canvas;
}

function inElement(element: HTMLElement): Host {
  const canvas = element.appendChild(newCanvas());
  return { canvas, sizer: element, remove: () => canvas.remove() };
}

/** A texture is on the page too, unseen, as its keys come through a native input. */
function asTexture(canvas = newCanvas()): Host {
  const box = (document.querySelector('main') ?? document.body).appendChild(document.createElement('div'));
  box.style.cssText = OUT_OF_SIGHT;
  box.dataset.sketchguiTexture = '';
  box.append(canvas);
  return { canvas, remove: () => box.remove() };
}

function onCanvas(canvas: HTMLCanvasElement): Host {
  const { width, height, clientWidth, clientHeight } = canvas;
  const size = [width, height] as const;
  if (!canvas.isConnected) return { ...asTexture(canvas), size };
  // A side that stays as it is when the bitmap grows is set by CSS.
  Object.assign(canvas, { width: width + 8, height: height + 16 });
  const styledSides = (['width', 'height'] as const).filter((side) =>
    side === 'width'
      ? clientWidth && canvas.clientWidth === clientWidth
      : clientHeight && canvas.clientHeight === clientHeight,
  );
  Object.assign(canvas, { width, height });
  const style = canvas.style.cssText;
  return {
    canvas,
    size,
    styledSides,
    sizer: canvas,
    remove() {
      Object.assign(canvas, { width, height }).style.cssText = style;
    },
  };
}

/** The text area stays in its form, unseen, and always holds the editor's text. */
function insteadOf(input: TextInput): Host {
  const box = document.createElement('div');
  const { offsetWidth, offsetHeight } = input;
  const computed = getComputedStyle(input);
  const { display, margin, flex, gridArea } = computed;
  const saved = ['style', 'tabindex', 'aria-hidden'].map((name) => [name, input.getAttribute(name)] as const);
  const stop = new AbortController();
  // Only while it is not laid out does an element give a width such as 100% as it was written.
  input.style.display = 'none';
  const [width, height] = [
    [computed.width, offsetWidth],
    [computed.height, offsetHeight],
  ].map(([written, measured]) => (/%/.test(`${written}`) ? written : measured ? `${measured}px` : ''));
  Object.assign(box.style, { width, height, margin, flex, gridArea, minWidth: 0, verticalAlign: 'bottom' });
  box.style.display = display.includes('inline') && offsetWidth ? 'inline-block' : 'block';
  input.after(box);
  // It can still take the focus, from a label or a form's own checks, and passes that on.
  input.style.cssText =
    'position:absolute;width:1px;height:1px;min-width:0;min-height:0;opacity:0;pointer-events:none';
  Object.assign(input, { tabIndex: -1 }).setAttribute('aria-hidden', 'true');

  return {
    ...inElement(box),
    connect(editor) {
      const own = Object.getPrototypeOf(input) as TextInput;
      const read = (): string => Reflect.get(own, 'value', input);
      const name =
        input.getAttribute('aria-label') ??
        input.labels?.[0]?.textContent?.replace(input.textContent, '').trim();
      if (name) editor.label(name);
      const isOneLine = input instanceof HTMLInputElement;
      editor.multiLine(!isOneLine).readOnly(input.readOnly).setEnabled(!input.disabled).text(read());
      editor.addEventListener(
        'keydown',
        ({ key }) => isOneLine && key === 'Enter' && input.form?.requestSubmit(),
      );
      // The page hears of edits from its own field, and not a second time from ours.
      for (const type of ['input', 'change']) box.addEventListener(type, (event) => event.stopPropagation());
      editor.addEventListener('change', ({ byUser }) => {
        Reflect.set(own, 'value', editor.text(), input);
        // A browser checks these lengths only for text that was typed into the field itself.
        const [{ minLength, maxLength }, textLength] = [input, read().length];
        const [isLong, isShort] = [
          maxLength >= 0 && textLength > maxLength,
          textLength > 0 && textLength < minLength,
        ];
        if (maxLength >= 0 || minLength > 0)
          input.setCustomValidity(
            isLong
              ? `Use at most ${maxLength} characters.`
              : isShort
                ? `Use at least ${minLength} characters.`
                : '',
          );
        if (byUser) input.dispatchEvent(new Event('input', { bubbles: true }));
      });
      let atFocus = '';
      editor.addEventListener('focus', () => void (atFocus = read()));
      editor.addEventListener('blur', () => {
        if (read() !== atFocus) input.dispatchEvent(new Event('change', { bubbles: true }));
      });
      Object.defineProperty(input, 'value', {
        configurable: true,
        get: read,
        set: (value: unknown) => void editor.text(String(value ?? '')),
      });
      input.addEventListener('focus', () => editor.focus(), stop);
      // The form puts its values back only after this event.
      input.form?.addEventListener(
        'reset',
        () => setTimeout(() => stop.signal.aborted || editor.text(read())),
        stop,
      );
    },
    remove() {
      stop.abort();
      box.remove();
      if (input.maxLength >= 0 || input.minLength > 0) input.setCustomValidity('');
      Reflect.deleteProperty(input, 'value');
      for (const [name, value] of saved)
        if (value === null) input.removeAttribute(name);
        else input.setAttribute(name, value);
    },
  };
}

/** @internal */
export function hostFor(given: unknown): Host {
  const element =
    typeof given === 'string' ? (document.getElementById(given) ?? document.querySelector(given)) : given;
  const refuse = (need: string): never => {
    throw new Error(`SketchGUI: createEditor() needs ${need}.`);
  };
  if (given === undefined) return asTexture();
  const isOffscreen = typeof OffscreenCanvas === 'function' && element instanceof OffscreenCanvas;
  if ((isOffscreen || element instanceof HTMLCanvasElement) && !element.getContext('2d'))
    refuse('a canvas that is not in use for WebGL');
  if (isOffscreen) return { ...asTexture(), copy: element, size: [element.width, element.height] };
  if (element instanceof HTMLCanvasElement) return onCanvas(element);
  if (element instanceof HTMLTextAreaElement || element instanceof HTMLInputElement)
    return insteadOf(element);
  if (!(element instanceof HTMLElement))
    return refuse('an element of the page, or a selector that finds one');
  if (element.matches('img,video,audio,iframe,select,br,hr,progress,meter'))
    refuse(`an element that can hold a canvas, such as a <div>, and not <${element.localName}>`);
  return inElement(element);
}
