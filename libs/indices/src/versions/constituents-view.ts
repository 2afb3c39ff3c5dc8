import { column, defineView } from '@rollbook/declarations';
import { entityName, redCodeOf } from '../entities/entities';
import { compareNames } from '../entities/name-order';
import { percentText } from '../percent';
import { everySeries } from '../series/series';
import { constituentsOfVersion } from './constituents';
import { VersionKeys, versionNamed } from './version-keys';

export const constituentsView = defineView({
  name: 'constituents',
  summary: "The names and weights of a series' version, with those that await an auction marked.",
  keys: VersionKeys,
  example: { family: 'CDX.NA.HY', series: 34 },
  openToConsumers: true,
  columns: {
    entity: column.text('The name.'),
    redCode: column.text('Its six-character RED code.'),
    weightPct: column.decimal('Its weight in percent of the series at launch. The weights sum to the factor.'),
    pending: column.flag('Whether it has had a credit event, and has yet to leave.'),
    kind: column.text('The kind of that credit event.'),
    determinationDate: column.date('Its determination date.'),
    auctionDate: column.date('The day of its auction, as held or announced.'),
  },
  rowKey: ['entity'],
  rows(facts, keys, { asOf }) {
    const { series, version } = versionNamed(facts, keys, asOf);
    return constituentsOfVersion(facts, series, version, asOf)
      .map(({ entity, weight, pending }) => ({
        entity: entityName(facts, entity, asOf),
        redCode: redCodeOf(facts, entity) ?? null,
        weightPct: percentText(weight),
        pending: pending !== undefined,
        kind: pending?.kind ?? null,
        determinationDate: pending?.determinationDate ?? null,
        auctionDate: pending?.outcomes[series.tier]?.date ?? pending?.announcedAuctionDate ?? null,
      }))
      .sort((a, b) => compareNames(a.entity, b.entity));
  },
  everyKey: everySeries,
});
