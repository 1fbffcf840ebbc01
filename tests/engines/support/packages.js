// The Debian packages that these tests need. It runs before node_modules exists.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export const FONT_FOLDER = '/usr/share/fonts/truetype/dejavu';

export function missingPackages() {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const isOnPath = (program) => folders.some((folder) => existsSync(join(folder, program)));
  const found = {
    'firefox-esr': isOnPath('firefox-esr'),
    'webkit2gtk-driver': isOnPath('WebKitWebDriver'),
    xvfb: isOnPath('Xvfb'),
    'fonts-dejavu-core': existsSync(join(FONT_FOLDER, 'DejaVuSerif-Bold.ttf')),
  };
  return Object.keys(found).filter((name) => !found[name]);
}
