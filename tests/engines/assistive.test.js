// A real screen reader and real input methods, in Firefox and Chromium. Start it with `npm run test:assistive`.
import { describe } from 'node:test';
import { AccessibilityBus } from './assistive/accessibility-bus.js';
import { startIBus } from './assistive/ibus.js';
import { Orca } from './assistive/orca.js';
import { BROWSERS, testFlows } from './assistive/rig.js';
import { exploringFlows } from './flows/explore-by-touch.js';
import { inputMethodFlows } from './flows/input-methods.js';
import { speechFlows } from './flows/speech.js';

// One after another, as a user can have only one Orca.
for (const browser of Object.keys(BROWSERS)) {
  describe('Orca', () =>
    testFlows(
      browser,
      async (desktop) => ({ bus: await AccessibilityBus.start(desktop), orca: await Orca.start(desktop) }),
      { ...speechFlows, ...exploringFlows },
    ));
  describe('IBus', () =>
    testFlows(browser, async (desktop) => ({ useEngine: await startIBus(desktop) }), inputMethodFlows));
}
