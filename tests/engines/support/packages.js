// The Debian packages that these tests need. It runs before node_modules exists.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export const FONT_FOLDER = '/usr/share/fonts/truetype/dejavu';

/** Each package, with a program or a file by which it is known to be there. */
export const ENGINE_PACKAGES = {
  'firefox-esr': 'firefox-esr',
  'webkit2gtk-driver': 'WebKitWebDriver',
  xvfb: 'Xvfb',
  'fonts-dejavu-core': join(FONT_FOLDER, 'DejaVuSerif-Bold.ttf'),
};

export const ASSISTIVE_PACKAGES = {
  'firefox-esr': 'firefox-esr',
  xvfb: 'Xvfb',
  xdotool: 'xdotool',
  openbox: 'openbox',
  'dbus-x11': 'dbus-launch',
  'x11-xkb-utils': 'setxkbmap',
  'libglib2.0-bin': 'gdbus',
  'gsettings-desktop-schemas': '/usr/share/glib-2.0/schemas/org.gnome.desktop.interface.gschema.xml',
  orca: 'orca',
  'at-spi2-core': '/usr/libexec/at-spi-bus-launcher',
  'speech-dispatcher': 'speech-dispatcher',
  ibus: 'ibus-daemon',
  'ibus-gtk3': '/usr/share/doc/ibus-gtk3',
  'ibus-anthy': '/usr/share/ibus/component/anthy.xml',
  'ibus-hangul': '/usr/share/ibus/component/hangul.xml',
  'fonts-ipafont-gothic': '/usr/share/fonts/opentype/ipafont-gothic/ipag.ttf',
  'fonts-nanum': '/usr/share/fonts/truetype/nanum/NanumGothic.ttf',
};

export function missingAmong(packages) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const isThere = (sign) =>
    (sign.startsWith('/') ? [''] : folders).some((folder) => existsSync(join(folder, sign)));
  return Object.keys(packages).filter((name) => !isThere(packages[name]));
}
