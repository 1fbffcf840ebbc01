/** The context of a new canvas that is not on the page. Say if its pixels will be read, which is then quicker. */
export function createContext(width: number, height: number, isRead?: boolean): CanvasRenderingContext2D {
  return Object.assign(document.createElement('canvas'), { width, height }).getContext(
    '2d',
    isRead ? { willReadFrequently: true } : {},
  ) as CanvasRenderingContext2D;
}
