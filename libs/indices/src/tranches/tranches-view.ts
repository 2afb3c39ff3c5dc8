import { ONE } from '@rollbook/conventions';
import { column, defineView } from '@rollbook/declarations';
import { allSeries, isBeforeOpening, isLoadedWithoutLoss } from '../series/series';
import { keyOf, seriesName } from '../series/series-rolled';
import { LadderKeys, ladderNamed } from './ladder-keys';
import { shown, shownPct } from './shown';
import { trancheState } from './tranche-after-auction';
import { poolOn } from './tranche-pool';

export const tranchesView = defineView({
  name: 'tranches',
  summary: "A series' tranches after the auctions so far: actual points, factors, losses and recoveries.",
  keys: LadderKeys,
  example: { family: 'CDX.NA.HY', series: 33 },
  openToConsumers: true,
  columns: {
    tranche: column.text('Its quoted points.'),
    attachPct: column.decimal('The actual attachment point, in percent of what is left of the pool.'),
    detachPct: column.decimal('The actual detachment point.'),
    factor: column.decimal('The share of the tranche still outstanding.'),
    quotedAttachPct: column.decimal('The quoted attachment point, in percent of the pool at launch.'),
    quotedDetachPct: column.decimal('The quoted detachment point.'),
    lossPct: column.decimal('The part of the tranche lost from below and paid as protection, in percent.'),
    recoveredPct: column.decimal('The part of the tranche written down from above by recoveries, in percent.'),
    couponBp: column.decimal('Its running coupon in basis points.'),
    firstTradingDay: column.date('The fourth business day after the roll.'),
  },
  rowKey: ['tranche'],
  rows(facts, keys, { asOf, note }) {
    const { series, tenor } = ladderNamed(facts, keys);
    if (isBeforeOpening(series, asOf, note)) return [];
    if (series.tranches.length === 0) {
      const why = isLoadedWithoutLoss(series) ? ' It was loaded without lossPct, which they need.' : '';
      note(`${seriesName(series)} has no tranches.${why}`);
    }
    const pool = poolOn(facts, series, tenor.tenor, asOf);
    return series.tranches.map((tranche) => {
      const { attach, detach, factor, paid } = trancheState(tranche, pool);
      return {
        tranche: tranche.tranche,
        attachPct: shownPct(attach),
        detachPct: shownPct(detach),
        factor: shown(factor),
        quotedAttachPct: tranche.attachPct,
        quotedDetachPct: tranche.detachPct,
        lossPct: shownPct(paid),
        recoveredPct: shownPct(ONE.minus(factor).minus(paid)),
        couponBp: tranche.couponBp ?? tenor.couponBp,
        firstTradingDay: tranche.firstTradingDay,
      };
    });
  },
  everyKey: (facts) =>
    allSeries(facts)
      .filter(({ tranches }) => tranches.length > 0)
      .flatMap((series) => series.tenors.map(({ tenor }) => ({ ...keyOf(series), tenor }))),
});
