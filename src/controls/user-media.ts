// Images and colours as users give them to a control, checked and made ready to paint.
import type { ColorSource, ImageSource, Picture } from '../core/environment.js';
import type { TreeMember } from '../core/tree-member.js';

/** A user's image made drawable, or nothing after a warning. The control repaints when it has loaded. */
export function takePicture(
  { node, checks }: TreeMember,
  method: string,
  image: ImageSource,
  onLoad?: () => void,
): Picture | undefined {
  const picture = node.scene.environment.picture(image);
  if (!picture) {
    checks.reject(
      method,
      [image],
      'needs an image from loadImage() or createGraphics(), an <img>, a canvas or a video; in p5 2, await loadImage().',
    );
    return undefined;
  }
  const checkSize = (): void => {
    if (!picture.loading && !(picture.width && picture.height))
      checks.reject(method, [image], 'got an image of no size; check that its file was found.');
  };
  checkSize();
  node.scene.loading.watch(picture, node, () => {
    checkSize();
    onLoad?.();
    node.invalidate();
  });
  return picture;
}

/** A user's colour as a CSS string, or nothing after a warning. */
export function takeColor(
  { node, checks }: TreeMember,
  method: string,
  color: ColorSource,
): string | undefined {
  const found = node.scene.environment.color(color);
  if (!found)
    checks.reject(method, [color], 'needs a CSS colour, such as "teal" or "#08a", or a p5 color().');
  return found;
}
