import { type IsoDate, Refusal } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { type Benchmark } from '../definition/benchmark';
import { lastPublished } from '../publication/publications';

/** Refuses a change of method that would reach back to a published level. */
export function requireUnpublishedFrom(facts: Facts, terms: Benchmark, effectiveDate: IsoDate, today: IsoDate): void {
  const published = lastPublished(facts, terms, today)?.date;
  if (published === undefined || published < effectiveDate) return;
  throw new Refusal(
    'already-published',
    `This would apply from ${effectiveDate}, but ${terms.benchmark} is published through ${published}, and a change ` +
      'of method never alters earlier levels. Announce it with a later noticeDate.',
    { field: 'noticeDate' },
  );
}
