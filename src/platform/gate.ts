import { noticeFonts } from './browser-environment.js';
import { explainForeignMethod } from './foreign-methods.js';
import type { GateClient } from './gate-client.js';
import { keyListeners } from './key-gate.js';
import { pointerListeners } from './pointer-gate.js';

const clients = new Set<GateClient>();
let listening: [string, EventListener][] = [];

// Capturing on the window comes before every listener of the sketch's.
const OPTIONS = { capture: true, passive: false };

function explainError(event: ErrorEvent | PromiseRejectionEvent): void {
  explainForeignMethod('reason' in event ? event.reason : event.error);
  for (const { scene } of clients) scene.lookups.explainMiss();
}

/** Starts routing the page's input to a GUI. All GUIs share one set of listeners. */
export function openGate(client: GateClient): void {
  if (!clients.size) {
    listening = Object.entries({
      ...pointerListeners(clients),
      ...keyListeners(clients),
      error: explainError,
      unhandledrejection: explainError,
    }) as typeof listening;
    for (const [type, listener] of listening) window.addEventListener(type, listener, OPTIONS);
    document.fonts.addEventListener('loadingdone', noticeFonts);
  }
  clients.add(client);
}

/** Stops routing input to a GUI. The listeners go with the last one. */
export function closeGate(client: GateClient): void {
  if (!clients.delete(client) || clients.size) return;
  for (const [type, listener] of listening.splice(0)) window.removeEventListener(type, listener, OPTIONS);
  document.fonts.removeEventListener('loadingdone', noticeFonts);
}
