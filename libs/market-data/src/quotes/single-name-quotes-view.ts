import { compareText, type IsoDate, tenorMonths } from '@rollbook/conventions';
import { column, day, defineView, Optional } from '@rollbook/declarations';
import { EntityFilter, entityFilter, entityName } from '@rollbook/indices';
import { LOG_POSITION_COLUMN } from '../by-date';
import { isCounted, SingleNameQuoteRecorded } from './single-name-quotes';

class SingleNameQuoteKeys extends EntityFilter {
  @Optional(day(), 'Only this day. By default, all.')
  date?: IsoDate;
}

export const singleNameQuotesView = defineView({
  name: 'single-name-quotes',
  summary: 'The recorded spreads of single names.',
  keys: SingleNameQuoteKeys,
  example: { date: '2024-04-25' },
  columns: {
    date: column.date('The day of the quote.'),
    entity: column.text('The reference entity.'),
    tier: column.text('The rank of the debt.'),
    tenor: column.text('The tenor.'),
    spreadBp: column.decimal('The spread, in basis points.'),
    position: LOG_POSITION_COLUMN,
  },
  rowKey: ['date', 'entity', 'tier', 'tenor'],
  rows(facts, { entity, date }, { asOf, note }) {
    const isWanted = entityFilter(facts, entity);
    const quotes =
      date === undefined ? facts.all(SingleNameQuoteRecorded) : facts.within(SingleNameQuoteRecorded, { date });
    return quotes
      .filter(({ data }) => data.date <= asOf && isWanted(data.entity))
      .filter((quote) => {
        if (isCounted(facts, quote)) return true;
        note(
          `The quote at position ${quote.logPosition} is left out: its entity was merged into one with a quote of its own.`,
        );
        return false;
      })
      .map(({ data: { date, entity, tier, tenor, spreadBp }, logPosition }) => {
        return { date, entity: entityName(facts, entity, asOf), tier, tenor, spreadBp, position: logPosition };
      })
      .sort(
        (a, b) =>
          compareText(a.date, b.date) ||
          compareText(a.entity, b.entity) ||
          compareText(a.tier, b.tier) ||
          tenorMonths(a.tenor) - tenorMonths(b.tenor),
      );
  },
  everyKey: (facts) =>
    facts
      .firstOfEachGroup(SingleNameQuoteRecorded)
      .map(({ data }) => data.date)
      .sort(compareText)
      .map((date) => ({ date })),
});
