import { column, defineView } from '@rollbook/declarations';
import { entityName, redCodeOf } from '../entities/entities';
import { compareNames } from '../entities/name-order';
import { percentText } from '../percent';
import { everySeries, isBeforeOpening, requireSeries } from '../series/series';
import { annexOf } from './annexes';
import { VersionKeys } from './version-keys';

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
    tier: column.text('The tier of its debt.'),
  },
  rowKey: ['entity'],
  rows(facts, keys, { asOf, note }) {
    const series = requireSeries(facts, keys);
    if (isBeforeOpening(series, asOf, note)) return [];
    return annexOf(facts, series, keys.version, asOf)
      .constituents.map(({ entity, weight, tier, pending }) => ({
        entity: entityName(facts, entity, asOf),
        redCode: redCodeOf(facts, entity) ?? null,
        weightPct: percentText(weight),
        pending: pending !== undefined,
        kind: pending?.kind ?? null,
        determinationDate: pending?.determinationDate ?? null,
        auctionDate: pending?.outcomes[tier]?.date ?? pending?.announcedAuctionDate ?? null,
        tier,
      }))
      .sort((a, b) => compareNames(a.entity, b.entity));
  },
  everyKey: everySeries,
});
