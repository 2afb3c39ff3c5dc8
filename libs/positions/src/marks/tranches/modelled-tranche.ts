import { type DecimalString, fromModel, type IsoDate } from '@rollbook/conventions';
import { seriesName, type SeriesTranche } from '@rollbook/indices';
import { MissingInput } from '@rollbook/market-data';
import { correlationsAt, TrancheModel } from '@rollbook/pricing';
import { combined, term } from '../../amounts/workings';
import { type IndexDay } from '../index-quote';
import { type Risk } from '../mark';
import { type TenorAsOf } from '../pricing-day';
import { latestCorrelations } from './correlations';
import { modelPoolOn, pendingInPool, pointsOf } from './pool';

/** The refusal for a tranche with no mark. `lack` is the message after its name. The remedy is its quote of the day. */
export function missingForTranche(
  { series, tenor }: TenorAsOf,
  { tranche }: SeriesTranche,
  date: IsoDate,
  lack: string,
): MissingInput {
  const fields = { family: series.family, series: series.series, tenor, tranche, date };
  return new MissingInput(`${seriesName(series)} ${tenor} ${tranche} ${lack}`, {
    command: 'RecordTrancheQuote',
    fields,
  });
}

/** A tranche by the copula, on the pool of the index's day and the latest correlations by then. */
export function modelledTranche(market: TenorAsOf, tranche: SeriesTranche, couponBp: DecimalString, index: IndexDay) {
  const { cds, spreadBp } = index;
  const date = cds.tradeDate;
  const { found, fault } = latestCorrelations(market, tranche, date);
  const pool = modelPoolOn(market, date, found?.isNamed ?? false);
  const model = new TrancheModel(cds, spreadBp, pool.pool);
  const terms = { ...pointsOf(tranche), couponBp: Number(couponBp) };
  const left = model.pointsLeft(terms);
  const isWholePool = left.attach === 0 && left.detach === pool.pool.factor;
  if (!found && !isWholePool) {
    const lack =
      `has no base correlations by ${date} for the model. ${fault ? `${fault} ` : ''}` +
      'Enter the ladder with RecordTrancheQuote, or the correlations with RecordBaseCorrelation.';
    throw missingForTranche(market, tranche, date, lack);
  }

  const correlations = correlationsAt(found?.points ?? [], terms);
  const value = model.value(terms, correlations);
  const origin = found && `${found.source} on ${found.date}`;
  const flags = [
    ...(fault === undefined ? [] : [fault]),
    ...(found && found.date < date ? [`Its correlations were ${found.source} on ${found.date}.`] : []),
    ...(value.protection < -1e-9 ? ['Its protection leg is negative, which is an arbitrage in the correlations.'] : []),
    ...pendingInPool(market, date),
  ];
  const correlationTerm = (point: 'attach' | 'detach') => {
    const [correlation, isInside] = [correlations[point], left[point] > 0 && left[point] < (pool.pool.factor ?? 1)];
    return isInside && correlation !== undefined ? term(`correlation at ${point}`, fromModel(correlation), origin) : [];
  };
  const workings = combined(index, pool, {
    terms: [
      term('hazard scale', fromModel(model.hazardScale), 'makes the whole pool worth the index'),
      ...(['attach', 'detach'] as const).flatMap(correlationTerm),
      term('protection', fromModel(value.protection), `the Gaussian copula on ${date}`),
      term('rpv01', fromModel(value.rpv01)),
    ],
    sources: found?.sources,
  });
  const risk = (): Risk => {
    const { spreadDv01, delta } = model.risk(terms, correlations);
    return { spreadBp, dv01: spreadDv01, delta };
  };
  return { value, residual: found?.residual ?? 0, flags, workings, risk };
}
