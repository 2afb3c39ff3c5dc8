import { groupBy, type Instant, type IsoDate, monthOf, WEEKDAYS } from '@rollbook/conventions';
import { type CommandInput } from '@rollbook/declarations';
import { InventedMarket } from './invented-market';
import { ALL_OPEN, BENCHMARKS, FIRST_DAY, storyThrough } from './story';

/** The reason on a demo ledger's first event, by which it is told from a real one. */
export const DEMO_NOTICE = 'This is the demo ledger. Every name, quote, rate and trade in it is invented.';

const DAYS_PUBLISHED_SINGLY = 10;

/** One batch of commands, as entered by one actor at one time. */
interface Sitting {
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
export function* historyThrough(lastDay: IsoDate): Iterable<Sitting> {
  const market = new InventedMarket();
  const story = groupBy(storyThrough(lastDay), ([date]) => date);
  const publishedSinglyFrom = ALL_OPEN.before(lastDay, DAYS_PUBLISHED_SINGLY);
  const wrongQuoteDay = ALL_OPEN.before(lastDay, 3);
  let wrongQuote: CommandInput | undefined;

  for (const date of WEEKDAYS.openDays(FIRST_DAY, lastDay)) {
    const sitting = (time: string, actor: string, commands: readonly CommandInput[]): Sitting => ({
      at: `${date}T${time}:00.000Z`,
      actor,
      commands,
    });
    const marketDay = market.commandsOn(date, { quoteEverySeries: date === lastDay });
    if (date === FIRST_DAY) yield sitting('07:00', 'market-feed', [{ ...marketDay[0], reason: DEMO_NOTICE }]);
    // The on-the-run series, which the benchmarks read, is quoted first.
    if (date === wrongQuoteDay) wrongQuote = marketDay.find(isCrossoverQuote);

    const rolls = marketDay.filter(({ type }) => type === 'RollSeries');
    const closingData = marketDay.filter(({ type }) => type !== 'RollSeries');
    yield sitting('07:30', 'operator-1', rolls);
    yield sitting('21:15', 'market-feed', closingData);

    const entered = (story.get(date) ?? []).map(([, command]) => command);
    for (const { type, entity } of entered) {
      if (type === 'DeclareCreditEvent') for (const index of Object.values(market.indices)) index.drop(entity);
    }
    yield sitting('21:30', 'operator-1', entered);

    const endsMonth = monthOf(ALL_OPEN.after(date)) !== monthOf(date);
    if (ALL_OPEN.isOpen(date) && (endsMonth || date >= publishedSinglyFrom) && date < lastDay) {
      const publications = BENCHMARKS.map(({ benchmark }) => ({ type: 'PublishLevels', benchmark, through: date }));
      yield sitting('22:00', 'operator-2', publications);
    }
    if (date === lastDay && wrongQuote) yield sitting('22:10', 'operator-2', [correctionOf(wrongQuote)]);
  }
}
