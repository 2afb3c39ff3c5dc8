import { compareText, fromModel, sumOf } from '@rollbook/conventions';
import { valueAtSpread } from '@rollbook/pricing';
import { combined, term } from '../amounts/workings';
import { type Contract } from '../contracts/contract';
import { type Mark } from './mark';
import { quotedNames } from './name-quotes';
import { carriedDay, quoteDay, stalenessByAge, type TenorAsOf } from './pricing-day';

/**
 * Marks a spun-off name from its latest quote. Successors count by their shares, and the oldest quote dates the
 * mark.
 */
export function singleNameMark(market: TenorAsOf, contract: Contract): Mark {
  const quoted = quotedNames(market, contract, market.asOf, 'by');
  const total = sumOf(quoted.map(({ weight }) => weight));
  const parts = quoted
    .map(({ name, weight, quote: { data, logPosition }, remedy }) => {
      const staleness = stalenessByAge(market, data.date, remedy);
      const day = staleness ? carriedDay(market) : quoteDay(market, data.date);
      const value = valueAtSpread({ ...day.cds, couponBp: Number(contract.couponBp) }, Number(data.spreadBp));
      return { name, share: weight.div(total), date: data.date, logPosition, staleness, day, value };
    })
    .sort((a, b) => compareText(a.date, b.date));
  const mean = (figure: 'cleanUpfront' | 'spreadBp' | 'spreadDv01'): number =>
    parts.reduce((sum, { share, value }) => sum + share.toNumber() * value[figure], 0);
  const rate = fromModel(mean('cleanUpfront'));

  const workingsOf = ({ name, share, date, logPosition, day, value }: (typeof parts)[number]) => ({
    terms: [
      term('share', share),
      term('spread', value.spreadBp, `in bp, quoted on ${date}`),
      ...day.terms,
      term('rpv01', fromModel(value.rpv01), `the ISDA standard model on ${day.cds.tradeDate}`),
    ].map((each) => ({ part: name, ...each })),
    sources: [logPosition, ...day.sources],
  });
  const upfront = term('upfront', rate, `Σ share × (spread − ${contract.couponBp} bp) × rpv01`);
  return {
    rate,
    source: 'quote',
    quoteDate: parts[0]?.date,
    staleness: parts[0]?.staleness,
    risk: () => ({ spreadBp: mean('spreadBp'), dv01: mean('spreadDv01') }),
    workings: () => combined(...parts.map(workingsOf), { terms: [upfront] }),
  };
}
