import { createView } from '/vendor/built/codemirror.js';
import { middleOf, program } from './content.js';

export const usesPage = true;

export function editor({ over }, { lines }) {
  const text = program(lines);
  createView(over, text, middleOf(text)).focus();
}
