// `sketchgui/core`: the same classes, but a GUI with no factories, so that a bundler keeps only what is imported.
export * from './index.js';
export { createCoreGUI as createGUI } from './index.js';
