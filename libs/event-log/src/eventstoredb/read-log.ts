import { brokenAt } from '../chain';
import { type Envelope } from '../envelope';
import { type LedgerStream } from './ledger-stream';
import { type Placed, revisionOf } from './marks';

const PAGE_SIZE = 1000;

/** The positions of the ledger that one run holds. */
interface Span {
  readonly first: number;
  readonly last: number;
  readonly run: Placed;
}

const missingAt = (position: number): Error =>
  brokenAt(position, 'the event is missing. The stream must never be truncated, or given a $maxAge or $maxCount');

/** Steps back from the tail a run at a time, so no unfinished batch is read, and none needs to be held in memory. */
async function spansAfter(stream: LedgerStream, afterPosition: number, tail: Placed): Promise<Span[]> {
  const spans: Span[] = [];
  let run = tail;
  let last = tail.committed;
  while (last > afterPosition) {
    const first = Math.max(run.runStart, afterPosition + 1);
    spans.unshift({ first, last, run });
    last = first - 1;
    if (last === afterPosition) break;
    const revision = revisionOf(last, run);
    const [before] = await stream.readFrom(revision, 1);
    if (before?.mark.revision !== revision || before.mark.committed !== last) throw missingAt(last);
    run = before.mark;
  }
  return spans;
}

/** The events after a position, in pages, from the batches that were finished at `tail`. */
export async function* readLog(stream: LedgerStream, afterPosition: number, tail: Placed): AsyncIterable<Envelope[]> {
  for (const { first, last, run } of await spansAfter(stream, afterPosition, tail)) {
    for (let from = first; from <= last; from += PAGE_SIZE) {
      const length = Math.min(PAGE_SIZE, last - from + 1);
      const records = await stream.readFrom(revisionOf(from, run), length);
      yield Array.from({ length }, (_, index) => {
        const [record, position] = [records[index], from + index];
        if (record?.mark.revision !== revisionOf(position, run)) throw missingAt(position);
        if (typeof record.data === 'object' && record.data !== null) return record.data as Envelope;
        throw brokenAt(position, 'what is stored there is not an event');
      });
    }
  }
}
