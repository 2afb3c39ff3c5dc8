import { column, defineView } from '@rollbook/declarations';
import { familiesNamed } from '../families/families';
import { FamilyFilter } from '../fields';
import { pendingOn } from '../versions/constituents';
import { versionOn } from '../versions/versions';
import { onTheRun } from './on-the-run';
import { sizeAtLaunch } from './roll-rules';
import { seriesOfFamily } from './series';

export const seriesView = defineView({
  name: 'series',
  summary: 'The series rolled so far, with their terms and the version in force.',
  keys: FamilyFilter,
  example: { family: 'CDX.NA.HY' },
  openToConsumers: true,
  columns: {
    family: column.text('The family.'),
    series: column.whole('The series.'),
    date: column.date('The roll date.'),
    status: column.text('on-the-run, off-the-run or matured.'),
    version: column.whole('The version in force.'),
    factor: column.decimal('The factor of that version.'),
    size: column.whole('The number of names at launch; empty for a series loaded without those that had gone.'),
    pending: column.whole('The names with a credit event that have yet to leave.'),
    currency: column.text('The currency.'),
    couponBp: column.decimal('The coupon in basis points; empty where it differs by tenor.'),
    recoveryPct: column.decimal('The recovery assumed in pricing, in percent.'),
    quotedIn: column.text('spread or price.'),
    tier: column.text('The tier of debt.'),
    tenors: column.text('The tenors.'),
    lastMaturity: column.date('The maturity of the longest tenor.'),
    tranches: column.text('The tranches.'),
    position: column.position('Where the roll is recorded.'),
    openingDate: column.date('For a loaded series, the day at whose close it was loaded.'),
  },
  rowKey: ['family', 'series'],
  rows: (facts, keys, { asOf }) =>
    familiesNamed(facts, keys.family)
      .flatMap(({ family }) => seriesOfFamily(facts, family))
      .filter(({ knownFrom }) => knownFrom <= asOf)
      .map((series) => {
        const { version, factor } = versionOn(facts, series, asOf);
        const [couponBp = null, ...otherCoupons] = new Set(series.tenors.map((tenor) => tenor.couponBp));
        const run = onTheRun(facts, series.family, asOf)?.series === series.series ? 'on-the-run' : 'off-the-run';
        return {
          family: series.family,
          series: series.series,
          date: series.date,
          status: series.lastMaturity < asOf ? 'matured' : run,
          version,
          factor: factor.toFixed(),
          size: sizeAtLaunch(series) ?? null,
          pending: pendingOn(facts, series, asOf).length,
          currency: series.currency,
          couponBp: otherCoupons.length > 0 ? null : couponBp,
          recoveryPct: series.recoveryPct,
          quotedIn: series.quotedIn,
          tier: series.tier,
          tenors: series.tenors.map(({ tenor }) => tenor).join(' '),
          lastMaturity: series.lastMaturity,
          tranches: series.tranches.map(({ tranche }) => tranche).join(' ') || null,
          position: series.logPosition,
          openingDate: series.opening?.date ?? null,
        };
      }),
  everyKey: () => [{}],
});
