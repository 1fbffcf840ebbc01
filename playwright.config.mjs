import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from '@playwright/test';
import { findBrowser, launchArguments } from './scripts/lib/browser.mjs';

const FONTCONFIG_FILE = fileURLToPath(new URL('tests/browser/support/fonts.conf', import.meta.url));

export default defineConfig({
  testDir: 'tests/browser',
  testMatch: '*.spec.js',
  // The tests are plain JavaScript. This spares them Babel, and each call a look in a source map.
  build: { external: ['**/*.js', '**/*.mjs'] },
  fullyParallel: true,
  // Tests spend much of their time waiting for a frame.
  workers: Math.min(availableParallelism() + 1, 6),
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'dot',
  // These only end a test that hangs. WebGL in software on a busy machine is slow, not broken.
  timeout: 240_000,
  expect: { timeout: 30_000, toPass: { timeout: 30_000 } },
  use: {
    actionTimeout: 60_000,
    viewport: { width: 800, height: 600 },
    locale: 'en-US',
    // Pictures are compared pixel for pixel, so nothing may be caught in mid-animation.
    contextOptions: { reducedMotion: 'reduce' },
    launchOptions: {
      executablePath: findBrowser(),
      args: launchArguments,
      env: { ...process.env, FONTCONFIG_FILE },
    },
  },
  projects: [
    { name: 'p5-v2', use: { p5Version: 2 } },
    // Tag a test @once if p5's version cannot matter to it.
    { name: 'p5-v1', use: { p5Version: 1 }, grepInvert: /@once/ },
  ],
});
