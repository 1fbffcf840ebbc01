// The entry point for the editor's script tag, which comes after the core's.
import * as library from './editor.js';
import { publish } from './platform/globals.js';

publish(library);
