import { type IsoDate, Refusal, type Tenor } from '@rollbook/conventions';
import { derive } from '@rollbook/declarations';
import { requireSeries, seriesName } from '@rollbook/indices';
import { trancheQuotesOn, trancheUpfrontOf } from '@rollbook/market-data';
import { bootstrapCorrelations, type CorrelationPoint, TrancheModel, type UnsolvedTranche } from '@rollbook/pricing';
import { indexOn } from '../index-quote';
import { orRefusal } from '../mark';
import { type TenorAsOf } from '../pricing-day';
import { modelPoolOn, pointsOf } from './pool';

/** What one day's tranche quotes imply. */
export interface SolvedLadder {
  readonly points: readonly CorrelationPoint[];
  /** The residual of each tranche that it solved, by the tranche's name. */
  readonly residuals: ReadonlyMap<string, number>;
  /** Why it stopped short of the top, in a sentence. */
  readonly fault?: string;
  readonly sources: readonly number[];
}

const pct = (fraction: number): string => `${(100 * fraction).toFixed(4)}%`;

function faultOf(tranche: string, quoted: number | undefined, unsolved: UnsolvedTranche | undefined): string {
  if (quoted === undefined || !unsolved?.upfronts)
    return `has no quote of ${tranche}, so it is solved only below that.`;
  const [uncorrelated, mostCorrelated] = unsolved.upfronts;
  return (
    `is solved only below ${tranche}. No correlation gives that tranche's upfront of ${pct(quoted)}: ` +
    `it is ${pct(uncorrelated)} at a correlation of 0, and ${pct(mostCorrelated)} at 99%. Check the quote.`
  );
}

function bootstrap(market: TenorAsOf, date: IsoDate, isNamed: boolean): SolvedLadder {
  const { facts, series, tenor } = market;
  const [index, pool] = [indexOn(market, date), modelPoolOn(market, date, isNamed)];
  const model = new TrancheModel(index.cds, index.spreadBp, pool.pool);
  const quotes = trancheQuotesOn(facts, series, tenor, date);
  const rungs = series.tranches.map((each) => {
    const data = quotes.find((quote) => quote.data.tranche === each.tranche)?.data;
    const quotation = data && { couponBp: Number(data.couponBp), cleanUpfront: trancheUpfrontOf(data).toNumber() };
    return { name: each.tranche, points: pointsOf(each), quotation };
  });
  const solved = bootstrapCorrelations(
    model,
    rungs.flatMap(({ points, quotation }) => (quotation ? { ...points, ...quotation } : [])),
  );
  const residuals = new Map<string, number>();
  const sources = [...index.sources, ...pool.sources, ...quotes.map(({ logPosition }) => logPosition)];
  const ladder = { points: solved.points, residuals, sources };
  for (const { name, points, quotation } of rungs) {
    const atDetach = ({ detach }: { readonly detach: number }): boolean => detach === points.detach;
    if (model.impliesCorrelation(points) && !solved.points.some(atDetach)) {
      return { ...ladder, fault: faultOf(name, quotation?.cleanUpfront, solved.unsolved) };
    }
    residuals.set(name, solved.residuals.find(atDetach)?.residual ?? 0);
  }
  return ladder;
}

const derivedLadder = derive(
  (facts, family: string, number: number, tenor: Tenor, date: IsoDate, isNamed: boolean): SolvedLadder => {
    const series = requireSeries(facts, { family, series: number });
    const result = orRefusal(() => bootstrap({ facts, series, tenor, asOf: date }, date, isNamed));
    const ladder =
      result instanceof Refusal
        ? { points: [], residuals: new Map(), sources: [], fault: `cannot be solved. ${result.message}` }
        : result;
    return { ...ladder, fault: ladder.fault && `The ${seriesName(series)} ${tenor} ladder of ${date} ${ladder.fault}` };
  },
);

/** Bootstrapped on that day's own pool, index quote and rate. */
export const ladderOn = ({ facts, series, tenor }: TenorAsOf, date: IsoDate, isNamed: boolean): SolvedLadder =>
  derivedLadder(facts, series.family, series.series, tenor, date, isNamed);
