import { missingAt } from '../chain';
import { type Envelope } from '../envelope';
import { PAGE_SIZE, storedPage } from '../stored-page';
import { type LedgerStream } from './ledger-stream';
import { type RecordPlace, revisionOf } from './record-place';

/** The positions of the ledger that one run holds. */
interface Span {
  readonly first: number;
  readonly last: number;
  readonly run: RecordPlace;
}

/** Steps back from the tail a run at a time, so no unfinished batch is read, and none needs to be held in memory. */
async function spansAfter(stream: LedgerStream, afterPosition: number, tail: RecordPlace): Promise<Span[]> {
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
    if (before?.place.revision !== revision || before.place.committed !== last) throw missingAt(last);
    run = before.place;
  }
  return spans;
}

/** The events after a position, in pages, from the batches that were finished at `tail`. */
export async function* readLog(
  stream: LedgerStream,
  afterPosition: number,
  tail: RecordPlace,
): AsyncIterable<readonly Envelope[]> {
  for (const { first, last, run } of await spansAfter(stream, afterPosition, tail)) {
    for (let from = first; from <= last; from += PAGE_SIZE) {
      const count = Math.min(PAGE_SIZE, last - from + 1);
      const records = await stream.readFrom(revisionOf(from, run), count);
      // A stream that was truncated answers from its first remaining record.
      const inPlace = records.filter(({ place }, index) => place.revision === revisionOf(from + index, run));
      const found = inPlace.map(({ data }) => data);
      yield* storedPage(from, count, found);
    }
  }
}
