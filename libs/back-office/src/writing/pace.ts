import { setImmediate } from 'node:timers/promises';
import { type Submission } from './submission';

const COMMANDS_BETWEEN_PAUSES = 1000;

/** Each is half of a batch's work. */
const STAGES = ['validating', 'deciding'] as const;

/** Long batches stop now and then, to report progress and let a server answer its readers. */
export const isTimeToPause = (index: number): boolean =>
  index % COMMANDS_BETWEEN_PAUSES === COMMANDS_BETWEEN_PAUSES - 1;

export function pause(
  stage: (typeof STAGES)[number],
  done: number,
  commands: number,
  onProgress: Submission['onProgress'],
): Promise<void> {
  onProgress?.(STAGES.indexOf(stage) * commands + done, STAGES.length * commands);
  return setImmediate();
}
