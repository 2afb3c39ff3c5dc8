import { addDays, counted, type IsoDate, Refusal } from '@rollbook/conventions';
import { day, defineCommand, type Facts, Field, type NewFact } from '@rollbook/declarations';
import { basisOf } from '../calculation/basis';
import { type Day } from '../calculation/day';
import { daysFrom, requireHistory } from '../calculation/history';
import { BenchmarkFields } from '../definition/benchmark';
import { requireStarted } from '../definition/benchmark-days';
import { publishedForm } from '../levels/places';
import { PortfolioRebalanced } from '../rebalancing/rebalance-facts';
import { isNotable, rebalanceOf, stillHolds } from '../rebalancing/rebalance-record';
import { doubtsAbout } from './doubts';
import { requireAuctionsRecorded, requireRollsRecorded } from './overdue';
import { lastPublished, LevelPublished, RULES_VERSION } from './publications';

class PublishLevels extends BenchmarkFields {
  @Field(day(), 'The last day to publish. Every unpublished day up to it goes out.')
  through!: IsoDate;
}

const MOST_WARNINGS = 10;

/** The first publication of a day, after the rebalance behind it where that is still to be recorded. */
export function publicationOf(facts: Facts, benchmark: string, day: Day): NewFact[] {
  const { date, level } = day;
  const flags = [...new Set(doubtsAbout(day).map(({ flag }) => flag))];
  const publication = { benchmark, date, level: publishedForm(level), rulesVersion: RULES_VERSION };
  const isMissing = isNotable(day) && !facts.find(PortfolioRebalanced, { benchmark, date });
  const rebalance = isMissing ? rebalanceOf(benchmark, day) : undefined;
  return [
    ...(rebalance ? [PortfolioRebalanced.of(rebalance)] : []),
    LevelPublished.of({ ...publication, flags: flags.length > 0 ? flags : undefined }),
  ];
}

function warnings(facts: Facts, benchmark: string, days: readonly Day[]): string[] {
  const doubts = days.flatMap(doubtsAbout);
  const staleRecords = days.filter((each) => {
    const recorded = facts.find(PortfolioRebalanced, { benchmark, date: each.date });
    return recorded && !stillHolds(recorded.data, each);
  });
  const messages = [
    ...doubts.filter(({ flag }) => flag === 'quote-jump').map(({ message }) => message),
    ...staleRecords.map(({ date }) => `The rebalance recorded for ${date} now differs. RestateLevels corrects it.`),
    ...doubts.filter(({ flag }) => flag !== 'quote-jump').map(({ message }) => message),
  ];
  const hidden = messages.splice(MOST_WARNINGS).length;
  return hidden > 0
    ? [...messages, `${counted(hidden, 'more warning')}: see the flags of published-levels.`]
    : messages;
}

export const publishLevels = defineCommand({
  type: 'PublishLevels',
  summary: "Publish a benchmark's levels to four places, and record the rebalances behind them.",
  fields: PublishLevels,
  example: { benchmark: 'ig-5y-total-return', through: '2024-04-25' },
  decide(facts, { benchmark, through }, { today, warn }) {
    const basis = basisOf(facts, benchmark);
    const { terms, calendar } = basis;
    requireStarted(terms, through, 'through');
    if (through > today) {
      const message = `through ${through} is in the future. Today is ${today} in UTC.`;
      throw new Refusal('future-date', message, { field: 'through' });
    }
    const last = lastPublished(facts, terms, through);
    const from = last ? addDays(last.date, 1) : terms.baseDate;
    if (calendar.following(from) > through) return [];

    // An overdue roll comes first, as it is usually why the quotes of the old series have stopped.
    requireRollsRecorded(facts, basis, calendar.before(addDays(through, 1)));
    const { days } = requireHistory(facts, benchmark, through, 'through');
    const unpublished = daysFrom(days, from).filter(({ date }) => !facts.find(LevelPublished, { benchmark, date }));
    requireAuctionsRecorded(facts, basis, unpublished);
    const before = days.findLast(({ date }) => date < from);
    if (last && before && publishedForm(before.level) !== last.level) {
      warn(
        `The level published for ${last.date} now differs, so the next will not follow from it. RestateLevels mends that.`,
      );
    }
    for (const message of warnings(facts, benchmark, unpublished)) warn(message);
    return unpublished.flatMap((each) => publicationOf(facts, benchmark, each));
  },
});
