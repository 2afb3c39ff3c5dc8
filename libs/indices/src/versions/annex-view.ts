import { listed, ZERO } from '@rollbook/conventions';
import { column, defineView } from '@rollbook/declarations';
import { entityName, redCodeOf } from '../entities/entities';
import { identityOf } from '../entities/merges';
import { compareNames } from '../entities/name-order';
import { percentText } from '../percent';
import { allSeries, isBeforeOpening, requireSeries } from '../series/series';
import { keyOf, linesOf } from '../series/series-rolled';
import { annexOf, comingVersions } from './annexes';
import { VersionKeys } from './version-keys';
import { versionsOf } from './versions';

export const annexView = defineView({
  name: 'annex',
  summary: 'The annex of a version: every name with its reference obligation, and those removed at zero weight.',
  keys: VersionKeys,
  example: { family: 'CDX.NA.HY', series: 34, version: 2 },
  openToConsumers: true,
  columns: {
    family: column.text('The family.'),
    series: column.whole('The series.'),
    version: column.whole('The version.'),
    annexDate: column.date('The date announced for the annex, else the day on which the version took effect.'),
    entity: column.text('The name.'),
    redCode: column.text('Its RED code: nine characters where the obligation has one.'),
    tier: column.text('The tier of its debt.'),
    obligation: column.text('Its reference obligation.'),
    isin: column.text('The ISIN of the obligation.'),
    weightPct: column.decimal('Its weight in percent.'),
  },
  rowKey: ['entity'],
  rows(facts, keys, { asOf, note }) {
    const series = requireSeries(facts, keys);
    if (isBeforeOpening(series, asOf, note)) return [];
    const { version, annexDate, constituents, removals, awaited } = annexOf(facts, series, keys.version, asOf);
    if (awaited.length > 0) {
      const names = listed(awaited.map(({ entity }) => entityName(facts, entity, asOf)));
      note(`Version ${version} is announced, and takes effect after the auction of ${names}.`);
    }
    const gone = [...(series.opening?.gone ?? []), ...removals, ...awaited];
    const names = [...gone.map(({ entity, tier = series.tier }) => ({ entity, tier, weight: ZERO })), ...constituents];
    const byIdentity = new Map(names.map((name) => [identityOf(facts, name.entity), name]));
    const atLaunch = new Map(linesOf(series).map((line) => [line.entity, line]));
    return Array.from(byIdentity.values(), ({ entity, tier, weight }) => {
      const line = atLaunch.get(entity);
      return {
        family: series.family,
        series: series.series,
        version,
        annexDate: annexDate ?? null,
        entity: entityName(facts, entity, asOf),
        redCode: line?.pairCode ?? redCodeOf(facts, entity) ?? null,
        tier,
        obligation: line?.obligation ?? null,
        isin: line?.isin ?? null,
        weightPct: percentText(weight),
      };
    }).sort((a, b) => compareNames(a.entity, b.entity));
  },
  everyKey: (facts) =>
    allSeries(facts).flatMap((series) =>
      [...versionsOf(facts, series), ...comingVersions(facts, series)].map(({ version }) => ({
        ...keyOf(series),
        version,
      })),
    ),
});
