import { setTimeout as pause } from 'node:timers/promises';

/** Repeats `attempt` until it stops throwing, and gives its result. The last error is the one reported. PATIENCE=5000 gives up sooner. */
export async function eventually(attempt, patience = Number(process.env.PATIENCE ?? 30_000)) {
  const deadline = Date.now() + patience;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await pause(40);
    }
  }
}
