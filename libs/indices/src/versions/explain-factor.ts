import { defineExplainer } from '@rollbook/declarations';
import { entityName } from '../entities/entities';
import { seriesName } from '../series/series-rolled';
import { VersionKeys, versionNamed } from './version-keys';
import { removalsThrough } from './versions';

export const explainFactor = defineExplainer({
  name: 'factor',
  summary: "A version's factor: 1, less the weight of each name removed.",
  keys: VersionKeys,
  example: { family: 'CDX.NA.HY', series: 34, version: 2 },
  explain(facts, keys, { asOf }) {
    const { series, version } = versionNamed(facts, keys, asOf);
    const removals = removalsThrough(facts, series, version);
    return {
      figure: `The factor of ${seriesName(series)} version ${version.version}`,
      value: version.factor.toFixed(),
      terms: [
        { name: 'At launch', value: '1', detail: `Rolled on ${series.date}` },
        ...removals.map(({ entity, weight, version, cause, effectiveDate }) => ({
          name: entityName(facts, entity, asOf),
          value: weight.negated().toFixed(),
          detail: `Removed in version ${version} on ${effectiveDate} (${cause})`,
        })),
      ],
      sources: [...new Set([series.position, ...removals.flatMap(({ sources }) => sources)])],
    };
  },
});
