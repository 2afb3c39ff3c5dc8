import { column, defineView, flag, Optional } from '@rollbook/declarations';
import { singlePricePct } from '../credit-events/credit-events';
import { entityName } from '../entities/entities';
import { SeriesFields } from '../fields';
import { percentText } from '../percent';
import { everySeries, requireSeries } from '../series/series';
import { VersionWithdrawn } from './numbering';
import { versionsOf } from './versions';

class VersionsKeys extends SeriesFields {
  @Optional(flag(), 'Also list the numbers that were withdrawn. By default they are left out.')
  withdrawn?: boolean;
}

const NOT_IN_FORCE = { effectiveDate: null, factor: null, weightPct: null, determinationDate: null, recoveryPct: null };

export const versionsView = defineView({
  name: 'versions',
  summary: "A series' versions, in the order in which they took effect.",
  keys: VersionsKeys,
  example: { family: 'CDX.NA.HY', series: 34 },
  openToConsumers: true,
  columns: {
    version: column.whole('Its number, given when it was issued and never changed.'),
    effectiveDate: column.date('The first day on which it is in force.'),
    factor: column.decimal('The sum of the weights that remain.'),
    entity: column.text('The name removed.'),
    weightPct: column.decimal('The weight removed, in percent.'),
    cause: column.text('roll, auction, no-auction, restructuring, poll or repaid; or withdrawn.'),
    determinationDate: column.date("The determination date of the name's credit event."),
    recoveryPct: column.decimal("The final price of the name's auction in percent, as given."),
    position: column.position('Where the fact that made the version is recorded.'),
  },
  rowKey: ['version'],
  rows(facts, keys, { asOf, note }) {
    const series = requireSeries(facts, keys);
    const versions = versionsOf(facts, series);
    const next = versions.find(({ effectiveDate }) => effectiveDate > asOf);
    if (next) note(`Version ${next.version} takes effect on ${next.effectiveDate}.`);
    const inForce = versions
      .filter(({ effectiveDate }) => effectiveDate <= asOf)
      .map(({ version, effectiveDate, factor, removal }) => {
        const { creditEvent, outcome } = removal?.exit ?? {};
        return {
          version,
          effectiveDate,
          factor: factor.toFixed(),
          entity: removal ? entityName(facts, removal.entity, asOf) : null,
          weightPct: removal ? percentText(removal.weight) : null,
          cause: removal?.cause ?? 'roll',
          determinationDate:
            creditEvent && creditEvent.determinationDate <= asOf ? creditEvent.determinationDate : null,
          recoveryPct: outcome && outcome.date <= asOf ? (singlePricePct(outcome) ?? null) : null,
          position: removal?.position ?? series.position,
        };
      });
    const withdrawn = (keys.withdrawn ? facts.within(VersionWithdrawn, series) : []).map(({ data, position }) => ({
      ...NOT_IN_FORCE,
      version: data.version,
      entity: entityName(facts, data.entity, asOf),
      cause: 'withdrawn',
      position,
    }));
    return [...inForce, ...withdrawn];
  },
  everyKey: (facts) => everySeries(facts).map((key) => ({ ...key, withdrawn: true })),
});
