import { join } from 'node:path';
import { addMonths, type IsoDate, maturityAnchor } from '@rollbook/conventions';
import { type CommandInput } from '@rollbook/declarations';
import { batchOf, runCli, steepenerHistory, withLedger } from './ledgers';
import { besideQuantLib, type Conversion, quantLibMilliseconds } from './quantlib';
import { type Measurement, figure, median, millisecondsOf } from './result';

const [BASE_DATE, LAST_DATE] = ['2007-03-20', '2026-03-19'];
const ROUNDS = 5;

/** A day's four legs, each at its spread and a basis point wider for DV01. */
function conversionsOn(date: IsoDate, commands: readonly CommandInput[]): Conversion[] {
  const legs = new Map(
    commands
      .filter(({ type }) => type === 'RecordQuote')
      .map((quote) => [JSON.stringify([quote.family, quote.tenor]), quote]),
  );
  const discount = Math.log1p(Number(commands.find(({ name }) => name === 'USD.SWAP.5Y')?.value) / 100);
  return [...legs.values()].flatMap(({ tenor, spreadBp }) => {
    const maturity = addMonths(maturityAnchor(date), tenor === '5Y' ? 60 : 120);
    return [0, 1].map((bump) => ({
      cds: { tradeDate: date, maturity, couponBp: 100, recovery: 0.4, discount },
      spreadBp: Number(spreadBp) + bump,
    }));
  });
}

export const steepener: Measurement = async (folder) => {
  const store = join(folder, 'steepener.db');
  const history = steepenerHistory(BASE_DATE, LAST_DATE);
  await withLedger(store, (api) => api.submit(batchOf([...history.values()].flat())));

  let output = '';
  const show = (): string =>
    (output = runCli(
      'show',
      'levels',
      '--benchmark',
      'steepener',
      '--as-of',
      LAST_DATE,
      '--format',
      'json',
      '--store',
      store,
    ));
  const times: number[] = [];
  for (let round = 0; round < ROUNDS; round++) times.push(await millisecondsOf(show));
  const levels = JSON.parse(output) as { date: IsoDate }[];
  if (levels.at(-1)?.date !== LAST_DATE) throw new Error('The levels stop short');

  const conversions = levels.flatMap(({ date }) => conversionsOn(date, history.get(date) ?? []));
  const theirs = quantLibMilliseconds(conversions);
  const work = `19 years of steepener levels from a cold CLI start (${figure(conversions.length)} conversions)`;
  return [besideQuantLib(work, median(times) / 1000, theirs && theirs / 1000, 's', 10)];
};
