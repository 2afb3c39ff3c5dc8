import { type WriteContext } from '../ledger/ledger';
import { type PendingEvent } from '../ledger/pending-events';
import { type Sender } from './batch-run';
import { ReceiptKept } from './receipt-kept';
import { idOfBatch } from './retries';
import { type ValidBatch } from './validate-batch';

/**
 * An id is stored on the events that it gave, so a batch that changed nothing would leave no trace of its id, and a late
 * retry could undo a colleague's correction. So a batch with a key, or with ids and a reason, gets an event of its own.
 */
export function emptyReceipt({ book, now }: WriteContext, batch: ValidBatch, sender: Sender): PendingEvent[] {
  const id = idOfBatch(batch);
  const mayCorrect = batch.commands.some(({ annotations }) => annotations.reason !== undefined);
  if (!id || (batch.idempotencyKey === undefined && !mayCorrect)) return [];
  const stamp = { recordedAt: now, actor: sender.actor, approver: null, reason: null, origin: sender.origin };
  return [{ ...id, fact: book.evolve(ReceiptKept.of({ commandId: id.commandId }), stamp) }];
}
