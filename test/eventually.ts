import { setTimeout as sleep } from 'node:timers/promises';

/** Retries `attempt` until it stops throwing, and returns its result. When time is up, throws its last error. */
export async function eventually(attempt, timeout = 15_000) {
  const deadline = Date.now() + timeout;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() >= deadline) throw error;
      await sleep(50);
    }
  }
}
