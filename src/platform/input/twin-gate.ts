// A screen reader finds what is under a finger by the browser's own hit test, so twins must take the pointer. This
// keeps them out of the way of real input: they step aside at its first event, which goes to what lies under them.
import { type GateClient, type Listeners, targetOf } from './gate-client.js';

/** How long the pointer must rest before the twins come back. A tap's mouse events have come by then. */
const REST_TIME = 400;
const CROSSINGS = ['over', 'out', 'enter', 'leave'].flatMap((way) => [`pointer${way}`, `mouse${way}`]);
const OTHERS =
  'pointerdown pointermove pointerup mousedown mousemove wheel touchstart touchmove touchend touchcancel dragenter dragover drop';

/** These must be added before the other gates' listeners. */
export function twinListeners(clients: ReadonlySet<GateClient>): Listeners {
  /** The latest event of a real pointer on a GUI. */
  let latest: MouseEvent | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** Where each touch that began on a twin goes. */
  let touched: Element | null = null;

  const ownerOf = (target: EventTarget | null | undefined): GateClient | undefined =>
    [...clients].find(({ accessibility }) => accessibility.accessibleAt(target));
  const canvasOf = (target: EventTarget | null | undefined): unknown => ownerOf(target)?.canvas ?? target;

  const comeBack = (): void => {
    const event = latest;
    const isBusy = event && (event.buttons || performance.now() - event.timeStamp < REST_TIME);
    timer = isBusy && clients.size ? setTimeout(comeBack, REST_TIME / 4) : undefined;
    if (isBusy) return;
    latest = undefined;
    const isMouse = event && (event as PointerEvent).pointerType !== 'touch';
    for (const client of clients)
      client.accessibility.hitArea.open(isMouse ? client.toSketch(event) : undefined);
  };

  const stepAside = (event: MouseEvent): void => {
    latest = event;
    if (timer && !ownerOf(targetOf(event))) return;
    for (const { accessibility } of clients) accessibility.hitArea.close();
    timer ??= setTimeout(comeBack, REST_TIME);
  };

  /** A screen reader's click is a press that comes from nowhere. A real mouse has come there first. */
  const isReal = (event: Event): boolean => {
    const { type, clientX, clientY, pointerType, pressure, width } = event as PointerEvent;
    if (!event.isTrusted) return false;
    if (type.startsWith('touch')) return !!touched;
    if (!/down|up/.test(type)) return true;
    if (pointerType === 'touch') return type === 'pointerdown' ? pressure > 0 || width > 1 : !!touched;
    return !!latest && Math.hypot(latest.clientX - clientX, latest.clientY - clientY) < 1;
  };

  const passOn = (event: Event, owner: GateClient): void => {
    const { type, clientX, clientY, pointerId, pointerType } = event as PointerEvent;
    const isTouch = type.startsWith('touch');
    if (!isTouch && !type.startsWith('mouse')) stepAside(event as MouseEvent);
    const root = owner.canvas.getRootNode() as Document;
    const under = isTouch ? touched : root.elementFromPoint(clientX, clientY);
    if (!under || ownerOf(under)) return;
    if (type === 'pointerdown' && pointerType === 'touch') touched = under;
    if (type === 'pointerdown') under.setPointerCapture(pointerId);
    const copy = new (event.constructor as typeof Event)(type, event);
    event.stopImmediatePropagation();
    if (!under.dispatchEvent(copy) && event.cancelable) event.preventDefault();
    if (isTouch && !(event as TouchEvent).touches.length) touched = null;
  };

  const listener = (event: Event): void => {
    const target = targetOf(event);
    const owner = ownerOf(target);
    const { relatedTarget } = event as MouseEvent;
    if (owner?.accessibility.accessibleAt(target)?.input?.awaitsMenu) return;
    // To the sketch, the twins are the canvas, and a move between the two is no news.
    if (relatedTarget && CROSSINGS.includes(event.type) && canvasOf(relatedTarget) === canvasOf(target)) {
      if (event instanceof PointerEvent && owner && event.type === 'pointerover') stepAside(event);
      return event.stopImmediatePropagation();
    }
    if (owner && isReal(event) && !/out|leave/.test(event.type)) passOn(event, owner);
    else if (/^(pointer|drag)/.test(event.type) && event.isTrusted && !owner)
      if (latest || [...clients].some(({ canvas }) => canvas === target)) stepAside(event as MouseEvent);
  };

  return Object.fromEntries(
    [...CROSSINGS, ...OTHERS.split(' '), 'pointercancel'].map((type) => [type, listener]),
  );
}
