// The Orca screen reader, with a voice that makes no sound. What it says is read from its log.
import { mkdir, readFile, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { expect } from '@playwright/test';
import { eventually } from '../support/eventually.js';

const QUIET = { enableKeyEcho: false, sayAllOnLoad: false, enableBraille: false, enableSound: false };
const FILES = {
  '.config/speech-dispatcher/speechd.conf':
    'AudioOutputMethod "libao"\nAddModule "dummy" "sd_dummy" ""\nDefaultModule dummy\n',
  '.libao': 'default_driver=null\n',
  // Otherwise the log is written only now and then.
  '.local/share/orca/orca-customizations.py':
    'import orca.debug\norca.debug.debugFile.reconfigure(line_buffering=True)\n',
  '.local/share/orca/user-settings.conf': JSON.stringify({
    general: QUIET,
    pronunciations: {},
    keybindings: {},
    profiles: { default: { profile: ['Default', 'default'], ...QUIET } },
  }),
};
const LOG_CHECK_INTERVAL = 150;
const SPEECH = /SPEECH OUTPUT: '(.*?)' ?(?:voice=|\[?\{|None|$)/gms;

export class Orca {
  #log;
  #readTo = 0;

  /** A user can have only one Orca. If theirs is running, this one fails to start, and leaves that alone. */
  static async start(desktop) {
    const orca = new Orca();
    for (const [name, text] of Object.entries(FILES)) {
      await mkdir(dirname(join(desktop.home, name)), { recursive: true });
      await writeFile(join(desktop.home, name), text);
    }
    orca.#log = join(desktop.home, 'orca.log');
    desktop.start('speech-dispatcher', ['--run-single', '--timeout', '0']);
    await eventually(() => readFile(join(desktop.home, 'speech-dispatcher/pid/speech-dispatcher.pid')));
    desktop.start('orca', ['--debug-file', orca.#log]);
    await orca.says(/Screen reader on/);
    return orca;
  }

  /** Waits until it has nothing left to do, which shows as a log that stops growing. Gives what it said meanwhile. */
  async rests() {
    for (let before, size = -1; size !== before; await pause(LOG_CHECK_INTERVAL))
      [before, { size }] = [size, await stat(this.#log)];
    return this.says(/^/);
  }

  /** Waits until what it has said since the last call matches, and gives all of that. */
  async says(pattern, patience) {
    const { speech, end } = await eventually(async () => {
      const log = await readFile(this.#log);
      const fresh = log.toString('utf8', this.#readTo);
      const speech = [...fresh.matchAll(SPEECH)].map(([, words]) => words.trim()).join(' | ');
      expect(speech).toMatch(pattern);
      return { speech, end: log.lastIndexOf('\n') };
    }, patience);
    this.#readTo = end;
    if (process.env.SHOW_SPEECH && speech) console.log(speech);
    return speech;
  }
}
