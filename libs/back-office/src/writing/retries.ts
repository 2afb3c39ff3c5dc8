import { Refusal } from '@rollbook/conventions';
import { type Pace } from '@rollbook/files';
import { batchId, fileId, idByPlace, type Receipt } from '../ledger/command-ids';
import { type WriteContext } from '../ledger/ledger';
import { type ValidBatch } from './validate-batch';

export function idReused(field: 'commandId' | 'idempotencyKey', id: string): Refusal {
  const mend = field === 'commandId' ? 'Give this command an id of its own.' : 'Give this batch a key of its own.';
  return new Refusal('command-id-reused', `${field} ${id} was already used for another input. ${mend}`, { field });
}

/** One id for a whole batch. It goes on a proposal or an empty receipt, which stands in for the batch's own events. */
export function idOfBatch(batch: ValidBatch): { commandId: string; inputDigest: string | null } | undefined {
  const { idempotencyKey, commands, digest, hasIds, isFile } = batch;
  if (idempotencyKey !== undefined) return { commandId: idempotencyKey, inputDigest: digest };
  const [lone, second] = commands;
  if (second) return hasIds && !isFile ? { commandId: batchId(digest), inputDigest: digest } : undefined;
  const commandId = lone?.annotations.commandId;
  return commandId === undefined ? undefined : { commandId, inputDigest: lone?.inputDigest ?? null };
}

async function underKey({ commandIds }: WriteContext, batch: ValidBatch, key: string, pace: Pace): Promise<Receipt[]> {
  const receipt = commandIds.get(key);
  if (receipt && receipt.inputDigest !== batch.digest) throw idReused('idempotencyKey', key);
  if (receipt) return [receipt];
  // A ledger from the first release has no receipt for a whole batch, but one for each of its commands.
  const receipts: Receipt[] = [];
  await pace.each(batch.commands, ({ inputDigest }, index) => {
    const byPlace = commandIds.get(idByPlace(key, index));
    if (byPlace && byPlace.inputDigest !== inputDigest) throw idReused('idempotencyKey', key);
    if (byPlace) receipts.push(byPlace);
  });
  return receipts;
}

/** A batch is found by any id in it that gave an event, as that event holds the digest of the whole. */
async function underOwnIds({ book, commandIds }: WriteContext, batch: ValidBatch, pace: Pace): Promise<Receipt[]> {
  const proposed = commandIds.get(batchId(batch.digest));
  if (proposed) return [proposed];
  const isOfBatch = (logPosition: number): boolean => book.event(logPosition)?.origin?.batchDigest === batch.digest;
  for (const { annotations } of batch.commands) {
    const receipt = annotations.commandId === undefined ? undefined : commandIds.get(annotations.commandId);
    if (receipt && isOfBatch(receipt.first)) {
      let { first, last } = receipt;
      while (isOfBatch(first - 1)) first--;
      while (isOfBatch(last + 1)) last++;
      return [{ inputDigest: batch.digest, first, last }];
    }
    if (pace.isDue) await pace.pause();
  }
  return [];
}

/**
 * What this same batch wrote before, if anything. It is then not decided again: a command that
 * recorded nothing the first time could by now undo a colleague's correction.
 */
export async function receiptsOf(context: WriteContext, batch: ValidBatch, pace: Pace): Promise<Receipt[]> {
  if (batch.idempotencyKey !== undefined) return underKey(context, batch, batch.idempotencyKey, pace);
  const ofFile = batch.isFile ? context.commandIds.get(fileId(batch.digest)) : undefined;
  if (ofFile) return [ofFile];
  return batch.hasIds && batch.commands.length > 1 ? underOwnIds(context, batch, pace) : [];
}
