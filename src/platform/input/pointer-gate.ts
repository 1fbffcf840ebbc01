import type { PointerInput, PointerKind } from '../../core/input/input.js';
import { isEmpty } from '../../support/geometry.js';
import { type GateClient, type Listeners, targetOf, withhold } from './gate-client.js';
import { TouchGate } from './touch-gate.js';

/** Pixels for each of `WheelEvent.deltaMode`'s units: pixels, lines and pages. */
const WHEEL_UNITS = [1, 16, 400];

function toInput(event: PointerEvent, client: GateClient): PointerInput {
  const kind = (event.pointerType || 'mouse') as PointerKind;
  return { ...client.toSketch(event), id: event.pointerId, kind, shift: event.shiftKey, event };
}

/** Decides at each press whether a control or the sketch owns that pointer, and routes all its events so. */
export function pointerListeners(clients: ReadonlySet<GateClient>): Listeners {
  const owners = new Map<number, GateClient>();
  const sketchPointers = new Set<number>();
  const touches = new TouchGate();
  /** Who took the latest press. Its mouse events trail on after the pointer has gone. */
  let mouseOwner: GateClient | undefined;
  let mouseHeld = false;
  /** The bits of `buttons` that keep an owned pointer pressed. */
  let heldButtons = 1;

  // A locked pointer points at nothing: its events all carry the place where it was locked.
  const clientsAt = (event: Event): GateClient[] => {
    const all = [...clients]
      .filter(({ canvas }) => canvas === targetOf(event) && !document.pointerLockElement)
      .sort((first, second) => second.drawOrder - first.drawOrder);
    const asking = all.find(({ scene }) => scene.scopes.dialog && scene.takesInput);
    return asking ? [asking] : all;
  };

  const keep = (event: PointerEvent, owner: GateClient): void => {
    withhold(event, owner);
    // The sketch's own finger decides mouseX while it is down.
    if (!owner.passThrough && !sketchPointers.size) owner.followPointer(event);
  };

  const hover = (event: PointerEvent, under: GateClient[]): void => {
    if (event.pointerType === 'touch') return;
    const taker = under.find((client) => client.scene.pointers.hover(client.toSketch(event)));
    for (const client of clients) {
      const reached = under.includes(client) && (!taker || under.indexOf(client) <= under.indexOf(taker));
      if (!reached && client.followsMouse) client.scene.pointers.hover();
      if (client !== taker) client.updateCursor();
    }
    taker?.updateCursor();
  };

  const finish = (event: PointerEvent, cancelled: boolean): void => {
    const owner = owners.get(event.pointerId);
    owners.delete(event.pointerId);
    sketchPointers.delete(event.pointerId);
    if (event.pointerType !== 'touch') mouseHeld = false;
    if (owner && event.type !== 'pointermove') keep(event, owner);
    if (event.isTrusted && !cancelled) owner?.sketch?.unlockSound();
    for (const client of owner ? [owner] : clientsAt(event)) {
      if (cancelled) client.scene.pointers.cancel(event.pointerId, event);
      else client.scene.pointers.up(toInput(event, client));
    }
    hover(event, event.type === 'pointercancel' ? [] : clientsAt(event));
  };

  /** Screen readers click an accessible element with made-up mouse events, which the sketch must not take for real ones. */
  const aimedAtAccessible = (event: Event): boolean =>
    [...clients].some((client) => {
      const accessible = client.accessibility.accessibleAt(targetOf(event));
      if (accessible) withhold(event, client);
      if (accessible && event.type === 'click')
        client.scene.focus.click(accessible.node, accessible.part, event);
      return accessible;
    });

  const trailingMouseEvent = (event: MouseEvent): void => {
    // A click made by the keyboard or by code has no press behind it.
    if (aimedAtAccessible(event) || !mouseOwner || (event.type === 'click' && !event.detail)) return;
    withhold(event, mouseOwner);
    // Left alone, a mouse press would move the focus and start selecting the page's text.
    if (event.type === 'mousedown') event.preventDefault();
  };

  return {
    pointerdown(event) {
      const { pointerId, pointerType } = event;
      if (aimedAtAccessible(event)) return;
      const target = targetOf(event);
      // Any press on a panel is the panel's, and so is one on a canvas that closes its pop-up.
      let panel = clientsAt(event).find(({ standsApart }) => standsApart);
      for (const client of clients) {
        if (!client.standsApart || client.canvas === target) continue;
        if (target instanceof HTMLCanvasElement && showsPopUp(client)) panel ??= client;
        client.scene.focus.pressOn(undefined, event);
      }
      const under = event.button ? [] : clientsAt(event);
      const top = under.find(
        (client) =>
          client.scene.takesInput &&
          client.scene.pointers.hitTest(client.toSketch(event), pointerType === 'touch').node,
      );
      if (top) takePageFocus(top);
      for (const client of under) if (top && client !== top) client.scene.focus.pressOn(undefined, event);
      const menuOwner =
        event.button === 2
          ? clientsAt(event).find((client) => client.accessibility.offerMenu(client.toSketch(event)))
          : undefined;
      const owner =
        (top ? [top] : under).find((client) => client.scene.pointers.down(toInput(event, client))) ??
        top ??
        panel;
      for (const { scene } of clients) scene.noteInput(scene.pointers.heldBy(pointerId));
      if (menuOwner && !menuOwner.standsApart) {
        mouseOwner = menuOwner;
        withhold(event, menuOwner);
        return;
      }

      if (pointerType !== 'touch') {
        mouseHeld = !!owner;
        heldButtons = event.button ? event.buttons : 1;
      }
      if (pointerType !== 'touch' || !mouseHeld) mouseOwner = pointerType === 'touch' ? undefined : owner;
      if (!owners.size) touches.reset();
      if (!owner) {
        owners.delete(pointerId);
        sketchPointers.add(pointerId);
        return;
      }
      owners.set(pointerId, owner);
      if (pointerType !== 'mouse') touches.expect(event, owner);
      keep(event, owner);
      // Capture keeps the drag alive outside an iframe. Only a real pointer can be captured.
      if (event.isTrusted && !menuOwner && owner.canvas.isConnected && !document.pointerLockElement)
        owner.canvas.setPointerCapture(pointerId);
      owner.updateCursor();
    },

    pointermove(event) {
      const owner = owners.get(event.pointerId);
      const pressed = event.pointerType === 'touch' || (owner ? event.buttons & heldButtons : event.buttons);
      if (!pressed) {
        // A release that was never reported shows as a move with no button down.
        if (owner || sketchPointers.has(event.pointerId)) finish(event, true);
        else hover(event, clientsAt(event));
        return;
      }
      if (owner) keep(event, owner);
      else hover(event, []);
      for (const client of owner ? [owner] : clientsAt(event))
        client.scene.pointers.drag(toInput(event, client));
    },

    pointerup(event) {
      if (!aimedAtAccessible(event)) finish(event, false);
    },
    pointercancel: (event) => finish(event, true),
    pointerout(event) {
      if (!owners.has(event.pointerId) && clientsAt(event).length) hover(event, []);
    },

    mousemove(event) {
      if (mouseHeld && mouseOwner) withhold(event, mouseOwner);
    },
    mousedown: trailingMouseEvent,
    mouseup: trailingMouseEvent,
    click: trailingMouseEvent,
    dblclick: trailingMouseEvent,
    touchstart: touches.listener,
    touchmove: touches.listener,
    touchend: touches.listener,
    touchcancel: touches.listener,

    wheel(event) {
      const unit = WHEEL_UNITS[event.deltaMode];
      let leftToPage = false;
      const turn = {
        leaveToPage: () => (leftToPage = true),
        deltaX: event.deltaX * unit,
        deltaY: event.deltaY * unit,
        pinch: event.ctrlKey,
      };
      const taker = clientsAt(event).find((client) =>
        client.scene.pointers.wheel({ ...client.toSketch(event), ...turn }),
      );
      if (taker && !leftToPage) event.preventDefault();
      const owner = taker ?? clientsAt(event).find(({ standsApart }) => standsApart);
      if (owner) withhold(event, owner);
    },

    blur(event) {
      if (event.target !== window) return;
      // The pointers stay ours until they lift, or the sketch would hear half a gesture.
      for (const [id, owner] of owners) owner.scene.pointers.cancel(id, event);
      sketchPointers.clear();
    },
  };
}

function showsPopUp({ scene }: GateClient): boolean {
  return scene.tree.ordered.some(({ opener, placed }) => opener && !isEmpty(placed.area));
}

/** Does what a press on the canvas would have done: brings keys to this frame, and away from the page's inputs. */
function takePageFocus({ canvas, accessibility }: GateClient): void {
  if (!document.hasFocus()) window.focus();
  const focused = document.activeElement as HTMLElement | null;
  if (
    accessibility.accessibleAt(focused) ||
    focused?.parentElement?.closest('[data-sketchgui]')?.parentNode === canvas.parentNode
  )
    return;
  if (canvas.hasAttribute('tabindex')) canvas.focus({ preventScroll: true });
  else if (focused !== document.body && !focused?.shadowRoot?.contains(canvas)) focused?.blur();
}
