import { GENESIS_HASH, hashOf } from '@rollbook/event-log';

/** The events with their chain made whole again, as someone who had changed them could. */
export function resealed(events) {
  let previous = GENESIS_HASH;
  return events.map(({ hash: _, ...content }) => ({ ...content, hash: (previous = hashOf(content, previous)) }));
}
