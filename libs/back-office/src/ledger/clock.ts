import { type Instant } from '@rollbook/conventions';

export type Clock = () => Instant;

/** Writing out a date is slow beside the rest of a command, so it is done once a second. */
let second = { startMs: NaN, written: '' };

export const systemClock: Clock = () => {
  const nowMs = Date.now();
  const startMs = nowMs - (nowMs % 1000);
  if (startMs !== second.startMs) second = { startMs, written: new Date(startMs).toISOString().replace('.000Z', '') };
  return `${second.written}.${String(nowMs - startMs).padStart(3, '0')}Z`;
};
