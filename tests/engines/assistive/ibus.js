// IBus, with Anthy for Japanese, Hangul for Korean, and a keyboard that has dead keys.
import { expect } from '@playwright/test';
import { eventually } from '../support/eventually.js';

/** Call it before the browser starts. Gives a function that chooses an engine, for the field that has the focus. */
export async function startIBus(desktop) {
  Object.assign(desktop.environment, { GTK_IM_MODULE: 'ibus', XMODIFIERS: '@im=ibus' });
  // Both would start in Latin letters.
  await desktop.run('gsettings', 'set', 'org.freedesktop.ibus.engine.hangul', 'initial-input-mode', 'hangul');
  await desktop.run('gsettings', 'set', 'org.freedesktop.ibus.engine.anthy.common', 'input-mode', 0);
  desktop.start('ibus-daemon', ['--xim', '--emoji-extension=disable', '--panel=disable']);
  await eventually(async () => expect(await desktop.run('ibus', 'list-engine')).toContain('anthy'), 90_000);
  return (engine) =>
    eventually(async () => {
      // It reports a failure to set the layout even when the engine has changed.
      await desktop.run('ibus', 'engine', engine).catch(() => {});
      expect(await desktop.run('ibus', 'engine')).toBe(engine);
    });
}
