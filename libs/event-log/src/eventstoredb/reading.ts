import { type ReadStreamOptions, type ResolvedEvent, StreamNotFoundError } from '@eventstore/db-client';
import { type ClientCall } from './client-session';

export type RecordedEvent = NonNullable<ResolvedEvent['event']>;

interface Source {
  on(event: 'error', listener: () => void): unknown;
  destroy(): unknown;
}

/** Leaving a loop does not end the client's call, and an error after that would find no listener. */
export function cancelAt(signal: AbortSignal, source: Source, cancel: () => Promise<void>): void {
  source.on('error', () => undefined);
  signal.addEventListener('abort', () => {
    source.destroy();
    cancel().catch(() => undefined);
  });
}

/** The call that reads some records of a stream from the leader. It gives nothing where there is no such stream. */
export function reading(stream: string, options: ReadStreamOptions): ClientCall<RecordedEvent[] | undefined> {
  return async (client, heard, over) => {
    const records = client.readStream(stream, { ...options, requiresLeader: true });
    cancelAt(over, records, () => records.cancel());
    const received: RecordedEvent[] = [];
    try {
      for await (const { event } of records) {
        heard();
        if (event) received.push(event);
      }
    } catch (error) {
      if (error instanceof StreamNotFoundError) return undefined;
      throw error;
    }
    return received;
  };
}
