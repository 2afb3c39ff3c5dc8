import { compareText, type DecimalString, type IsoDate, Refusal } from '@rollbook/conventions';
import { day, defineCommand, type Facts, FactVoided, Field, type NewFact } from '@rollbook/declarations';
import { type Day } from '../calculation/day';
import { requireHistory } from '../calculation/history';
import { BenchmarkFields, requireBenchmark } from '../definition/benchmark';
import { publishedForm } from '../levels/places';
import { PortfolioRebalanced } from '../rebalancing/rebalance-facts';
import { isNotable, rebalanceOf, stillHolds } from '../rebalancing/rebalance-record';
import { requireAuctionsRecorded, requireRollsRecorded } from './overdue';
import { LevelPublished, LevelRestated, publishedOn, RULES_VERSION } from './publications';
import { publicationOf } from './publish-levels';

class RestateLevels extends BenchmarkFields {
  @Field(day(), 'The last day to restate. Every published level up to it that now differs is restated.')
  through!: IsoDate;
}

/** Brings the day's recorded rebalance into line: corrected, added or withdrawn. */
function mendRebalance(facts: Facts, benchmark: string, date: IsoDate, day: Day | undefined): NewFact[] {
  const recorded = facts.find(PortfolioRebalanced, { benchmark, date });
  if (recorded ? stillHolds(recorded.data, day) : !day || !isNotable(day)) return [];
  const rebalance = day && rebalanceOf(benchmark, day);
  if (rebalance) return [PortfolioRebalanced.of(rebalance)];
  return recorded ? [FactVoided.of({ position: recorded.logPosition })] : [];
}

function restateDay(facts: Facts, benchmark: string, date: IsoDate, day: Day | undefined, cause: string): NewFact[] {
  // A day that has become a benchmark day since the days around it were published.
  if (day && !facts.find(LevelPublished, { benchmark, date })) return publicationOf(facts, benchmark, day);
  const oldLevel = publishedOn(facts, benchmark, date)?.level ?? null;
  const newLevel: DecimalString | null = day ? publishedForm(day.level) : null;
  const restatement = LevelRestated.of({ benchmark, date, oldLevel, newLevel, cause, rulesVersion: RULES_VERSION });
  return [...mendRebalance(facts, benchmark, date, day), ...(oldLevel === newLevel ? [] : [restatement])];
}

export const restateLevels = defineCommand({
  type: 'RestateLevels',
  summary: 'Restate the published levels that now differ. The reason is the cause given in the notice.',
  fields: RestateLevels,
  example: { benchmark: 'ig-5y-total-return', through: '2024-04-25', reason: 'The quote of 23 April was mistyped' },
  needsReason: true,
  decide(facts, { benchmark, through }, { reason, warn }) {
    requireBenchmark(facts, benchmark);
    if (reason === undefined) {
      throw new Refusal('reason-required', 'A restatement needs a reason, which its notice gives as the cause.', {
        field: 'reason',
      });
    }
    const everPublished = facts.within(LevelPublished, { benchmark }).map(({ data }) => data.date);
    const published = everPublished.filter((date) => date <= through).sort(compareText);
    const last = published.at(-1);
    if (last === undefined) {
      const message = `${benchmark} has no published level on or before ${through}. PublishLevels publishes them.`;
      throw new Refusal('nothing-published', message, { field: 'through' });
    }
    const { basis, days } = requireHistory(facts, benchmark, last, 'through');
    const byDate = new Map(days.map((each) => [each.date, each]));
    const dates = [...new Set([...published, ...byDate.keys()])].sort(compareText);
    const events = dates.flatMap((date) => restateDay(facts, benchmark, date, byDate.get(date), reason));
    if (events.length === 0) return [];

    const restated = events.flatMap((event) => (LevelRestated.is(event) ? (byDate.get(event.data.date) ?? []) : []));
    const lastRestated = restated.at(-1)?.date;
    if (lastRestated !== undefined) requireRollsRecorded(facts, basis, lastRestated);
    requireAuctionsRecorded(facts, basis, restated);
    if (everPublished.length > published.length) warn(`Levels published after ${through} are left as they stand.`);
    return events;
  },
});
