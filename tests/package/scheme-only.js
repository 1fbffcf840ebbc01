// One small import must not bring in the rest of the library.
export { ColorScheme } from 'sketchgui';
