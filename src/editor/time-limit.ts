import type { ControlTools } from '../index.js';

/** Gives a function that says whether some time has gone by since now. */
export function timeLimit(tools: ControlTools, milliseconds: number): () => boolean {
  const deadline = tools.now + milliseconds;
  return () => tools.now > deadline;
}
