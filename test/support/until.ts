import { setTimeout as pause } from 'node:timers/promises';

/** Gives the first truthy answer. */
export async function until(check) {
  for (const giveUpAt = Date.now() + 60_000; Date.now() < giveUpAt; await pause(10)) {
    const answer = await check();
    if (answer) return answer;
  }
  throw new Error(`It never came true that ${check}`);
}
