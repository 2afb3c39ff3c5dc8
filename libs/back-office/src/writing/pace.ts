import { setImmediate } from 'node:timers/promises';

const COMMANDS_A_BREATH = 1000;

/** Long batches stop now and then, to report progress and let a server answer its readers. */
export const pace = {
  isDue: (index: number): boolean => index % COMMANDS_A_BREATH === COMMANDS_A_BREATH - 1,
  async breathe(report: () => void): Promise<void> {
    report();
    await setImmediate();
  },
};
