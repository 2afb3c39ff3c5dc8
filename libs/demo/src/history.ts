import { addDays, groupBy, type Instant, monthOf, utcDateOf, WEEKDAYS } from '@rollbook/conventions';
import { type CommandInput } from '@rollbook/declarations';
import { InventedBook } from './invented-book';
import { InventedMarket } from './invented-market';
import { ALL_OPEN, BENCHMARKS, FIRST_DAY, storyThrough } from './story';

/** The reason on a demo ledger's first event, by which it is told from a real one. */
export const DEMO_NOTICE = 'This is the demo ledger. Every name, quote, rate and trade in it is invented.';

const DAYS_PUBLISHED_SINGLY = 10;
/** Enough for a month's P&L by day. Before that, the book is marked at month ends and when it deals. */
const DAYS_MARKED_DAILY = 25;

/** One batch of commands, as entered by one actor at one time. */
interface DatedBatch {
  readonly at: Instant;
  readonly actor: string;
  readonly commands: readonly CommandInput[];
}

const isCrossoverQuote = ({ type, family }: CommandInput): boolean =>
  type === 'RecordQuote' && family === 'iTraxx.Crossover';

/** A quote that turns out wrong after its levels went out, and is left for the user to restate. */
function correctionOf(quote: CommandInput): CommandInput {
  return {
    ...quote,
    spreadBp: (Number(quote.spreadBp) + 4.5).toFixed(3),
    reason: 'The pricing service sent a correction',
  };
}

/** The demo's history, batch by batch, each with the time at which it is supposed to have been entered. */
export function* historyUntil(present: Instant): Iterable<DatedBatch> {
  const today = utcDateOf(present);
  const lastDay = ALL_OPEN.before(today);
  const market = new InventedMarket();
  const book = new InventedBook(market, lastDay);
  const markedDailyFrom = ALL_OPEN.before(lastDay, DAYS_MARKED_DAILY);
  const story = groupBy(storyThrough(lastDay), ([date]) => date);
  const publishedSinglyFrom = ALL_OPEN.before(lastDay, DAYS_PUBLISHED_SINGLY);
  const wrongQuoteDay = ALL_OPEN.before(lastDay, 3);
  let wrongQuote: CommandInput | undefined;

  for (const date of WEEKDAYS.openDays(FIRST_DAY, today)) {
    // Today's batches are all entered at the present moment, so that today already has quotes and a P&L.
    const batch = (time: string, actor: string, commands: readonly CommandInput[]): DatedBatch => ({
      at: date === today ? present : `${date}T${time}:00.000Z`,
      actor,
      commands,
    });
    const endsMonth = ALL_OPEN.isOpen(date) && monthOf(ALL_OPEN.after(date)) !== monthOf(date);
    const marketDay = market.commandsOn(date, { quoteEverySeries: date >= lastDay });
    if (date === FIRST_DAY) yield batch('07:00', 'market-feed', [{ ...marketDay[0], reason: DEMO_NOTICE }]);
    // The on-the-run series, which the benchmarks read, is quoted first.
    if (date === wrongQuoteDay) wrongQuote = marketDay.find(isCrossoverQuote);

    const rolls = marketDay.filter(({ type }) => type === 'RollSeries');
    const closingData = marketDay.filter(({ type }) => type !== 'RollSeries');
    yield batch('07:30', 'operator-1', rolls);
    const deals = book.dealsOn(date);
    const isMarked = endsMonth || date >= markedDailyFrom || deals.length > 0;
    yield batch('21:15', 'market-feed', [...closingData, ...(isMarked ? book.marksOn(date) : [])]);

    const entered = (story.get(date) ?? []).map(([, command]) => command);
    for (const { type, entity } of entered) {
      if (type === 'DeclareCreditEvent') for (const index of Object.values(market.indices)) index.drop(entity);
    }
    yield batch('21:30', 'operator-1', [...entered, ...deals]);

    if (endsMonth || date >= publishedSinglyFrom) {
      const published = ALL_OPEN.isOpen(date) && date < lastDay ? BENCHMARKS : [];
      yield batch('22:00', 'operator-2', [
        ...published.map(({ benchmark }) => ({ type: 'PublishLevels', benchmark, through: date })),
        ...book.confirmationThrough(date === today ? addDays(today, -1) : date),
      ]);
    }
    if (date === lastDay && wrongQuote) yield batch('22:10', 'operator-2', [correctionOf(wrongQuote)]);
  }
}
