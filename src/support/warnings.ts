/** A mistake inside `draw()` repeats with fresh values, so each topic has a small allowance. */
const MESSAGES_PER_TOPIC = 8;
const MAX_TOPICS = 1000;

const reported = new Map<string, Set<string>>();

/** Tells the user about a mistake, once. Messages with one `topic` and `cause` are the same mistake. */
export function warn(
  message: string,
  topic = message,
  cause = message,
  level: 'warn' | 'error' = 'warn',
): void {
  let messages = reported.get(topic);
  if (!messages) {
    if (reported.size >= MAX_TOPICS) reported.delete(reported.keys().next().value as string);
    reported.set(topic, (messages = new Set()));
  }
  if (messages.has(cause) || messages.size >= MESSAGES_PER_TOPIC) return;
  messages.add(cause);
  console[level](`SketchGUI: ${message}`);
}

/** Lets a restarted sketch hear about its mistakes again. */
export function forgetWarnings(): void {
  reported.clear();
}
