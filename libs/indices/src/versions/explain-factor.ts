import { defineExplainer, type Term } from '@rollbook/declarations';
import { entityName } from '../entities/entities';
import { requireOpened, requireSeries } from '../series/series';
import { seriesName } from '../series/series-rolled';
import { annexOf } from './annexes';
import { VersionKeys } from './version-keys';
import { type Removal } from './removals';

export const explainFactor = defineExplainer({
  name: 'factor',
  summary: "A version's factor: 1, or the factor loaded, less the weight of each name removed.",
  keys: VersionKeys,
  example: { family: 'CDX.NA.HY', series: 34, version: 2 },
  explain(facts, keys, { asOf }) {
    const series = requireSeries(facts, keys);
    requireOpened(series, asOf);
    const { version, factor, removals, awaited, announcementPosition } = annexOf(facts, series, keys.version, asOf);
    const less = ({ entity, weight }: Pick<Removal, 'entity' | 'weight'>, detail: string): Term => ({
      name: entityName(facts, entity, asOf),
      value: weight.negated().toFixed(),
      detail,
    });
    const start = series.opening
      ? {
          name: 'As loaded',
          detail: `The weights of the survivors in version ${series.firstVersion} on ${series.knownFrom}`,
        }
      : { name: 'At launch', detail: `Rolled on ${series.date}` };
    const sources = [
      series.logPosition,
      ...removals.flatMap((removal) => removal.sources),
      ...awaited.flatMap((holding) => [...holding.sources, holding.trigger?.logPosition]),
      announcementPosition,
    ];
    return {
      figure: `The factor of ${seriesName(series)} version ${version}`,
      value: factor.toFixed(),
      terms: [
        { name: start.name, value: series.openingFactor.toFixed(), detail: start.detail },
        ...removals.map((each) =>
          less(each, `Removed in version ${each.version} on ${each.effectiveDate} (${each.cause})`),
        ),
        ...awaited.map((each) => less(each, 'Announced to leave after its auction')),
      ],
      sources: [...new Set(sources.filter((logPosition) => logPosition !== undefined))],
    };
  },
});
