import { warn } from '../../support/warnings.js';
import { noticeFonts } from '../browser-environment.js';
import type { GateClient } from './gate-client.js';
import { keyListeners } from './key-gate.js';
import { pointerListeners } from './pointer-gate.js';
import { twinListeners } from './twin-gate.js';
import { whereaboutsListeners } from './whereabouts.js';

const clients = new Set<GateClient>();
let listening: [string, EventListener][] = [];

// Capturing on the window comes before every listener of the sketch's.
const OPTIONS = { capture: true, passive: false };

/** A browser lets nothing but the element itself be seen or used, and a canvas cannot hold the overlay or an input. */
function explainFullScreen(): void {
  const shown = document.fullscreenElement;
  const isCutOff = ({ canvas, sketch }: GateClient): boolean => shown === canvas || shown === sketch?.element;
  if (shown && [...clients].some(isCutOff))
    warn(
      "While the canvas alone is full screen, panels cannot show and text fields cannot be typed in. Use p5's fullscreen(true), or call requestFullscreen() on an element that holds the canvas.",
    );
}

/** Starts routing the page's input to a GUI. All GUIs share one set of listeners. */
export function openGate(client: GateClient): void {
  if (!clients.size) {
    listening = [
      twinListeners(clients),
      pointerListeners(clients),
      keyListeners(clients),
      whereaboutsListeners(clients),
      { fullscreenchange: explainFullScreen },
    ].flatMap(Object.entries);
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
