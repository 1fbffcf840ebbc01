// Where on the page the user is, so that a menu takes the keyboard only when that disturbs nothing.
import type { View } from '../../core/services.js';
import { type GateClient, type Listeners, targetOf } from './gate-client.js';

const TYPED_IN =
  'textarea,select,input:not([type=button],[type=submit],[type=checkbox],[type=radio],[type=range],[type=color],[type=file])';

/** The canvas of the sketch that was last pressed, or last had the keyboard. */
let latest: WeakRef<Element> | undefined;

/** The canvas of a GUI's sketch. Panels with no sketch have none. */
function homeOf({ sketch, standsApart, canvas }: GateClient): Element | undefined {
  return sketch?.element ?? (standsApart ? undefined : canvas);
}

/** Follows the user from sketch to sketch. */
export function whereaboutsListeners(clients: ReadonlySet<GateClient>): Listeners {
  const note = (event: Event): void => {
    const target = targetOf(event);
    const client = [...clients].find(
      ({ canvas, accessibility }) => canvas === target || accessibility.accessibleAt(target),
    );
    const isSketch = target instanceof Element && target.matches('.p5Canvas,.q5Canvas');
    const home = client ? homeOf(client) : isSketch && target;
    if (home) latest = new WeakRef(home);
  };
  return { pointerdown: note, focusin: note };
}

export function whereIsUser(client: GateClient): ReturnType<NonNullable<View['whereIsUser']>> {
  const [used, home] = [latest?.deref(), homeOf(client)];
  let focused = document.activeElement as HTMLElement | null;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement as HTMLElement;
  if (focused?.matches('iframe') || (window !== window.top && !document.hasFocus())) return 'other page';
  if (home && used?.isConnected && used !== home) return 'other sketch';
  return focused?.isContentEditable || focused?.matches(TYPED_IN) ? 'typing' : undefined;
}
