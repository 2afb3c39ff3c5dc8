import { Refusal } from '@rollbook/conventions';
import { type Fact, type FactBook } from '@rollbook/declarations';
import { brokenAt, type Envelope, requireKnownFormat } from '@rollbook/event-log';

/** Evolves the book by the next stored event, upcast to today's shape. */
export function replayEvent(book: FactBook, envelope: Envelope): Fact {
  requireKnownFormat(envelope.format);
  if (envelope.position !== book.logPosition + 1) {
    throw brokenAt(book.logPosition + 1, `the event there says position ${envelope.position}`);
  }
  const { type, schemaVersion } = book.table(envelope.type);
  if (envelope.schemaVersion === schemaVersion) return book.evolve(envelope, envelope);
  if (envelope.schemaVersion > schemaVersion || !type.upcast) {
    throw new Refusal(
      'newer-ledger',
      `Position ${envelope.position} holds version ${envelope.schemaVersion} of ${envelope.type}, from a newer release. Upgrade Rollbook.`,
    );
  }
  return book.evolve({ type: envelope.type, data: type.upcast(envelope.data, envelope.schemaVersion) }, envelope);
}
