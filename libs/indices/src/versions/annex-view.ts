import { ZERO } from '@rollbook/conventions';
import { column, defineView } from '@rollbook/declarations';
import { entityName, redCodeOf } from '../entities/entities';
import { compareNames } from '../entities/name-order';
import { percentText } from '../percent';
import { everySeries } from '../series/series';
import { constituentsOfVersion } from './constituents';
import { VersionKeys, versionNamed } from './version-keys';
import { removalsThrough, versionsOf } from './versions';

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
    annexDate: column.date('The day on which the version took effect.'),
    entity: column.text('The name.'),
    redCode: column.text('Its RED code: nine characters where the obligation has one.'),
    tier: column.text('The tier of debt.'),
    obligation: column.text('Its reference obligation.'),
    isin: column.text('The ISIN of the obligation.'),
    weightPct: column.decimal('Its weight in percent.'),
  },
  rowKey: ['entity'],
  rows(facts, keys, { asOf }) {
    const { series, version } = versionNamed(facts, keys, asOf);
    const weights = new Map(removalsThrough(facts, series, version).map(({ entity }) => [entity, ZERO]));
    for (const { entity, weight } of constituentsOfVersion(facts, series, version, asOf)) weights.set(entity, weight);
    const atLaunch = new Map(series.constituents.map((line) => [line.entity, line]));
    return Array.from(weights, ([entity, weight]) => {
      const line = atLaunch.get(entity);
      return {
        family: series.family,
        series: series.series,
        version: version.version,
        annexDate: version.effectiveDate,
        entity: entityName(facts, entity, asOf),
        redCode: line?.pairCode ?? redCodeOf(facts, entity) ?? null,
        tier: series.tier,
        obligation: line?.obligation ?? null,
        isin: line?.isin ?? null,
        weightPct: percentText(weight),
      };
    }).sort((a, b) => compareNames(a.entity, b.entity));
  },
  everyKey: (facts) =>
    everySeries(facts).flatMap((key) => versionsOf(facts, key).map(({ version }) => ({ ...key, version }))),
});
