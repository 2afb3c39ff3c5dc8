import { compareText, nearestTo, Refusal } from '@rollbook/conventions';
import { type CommandInput, echo } from '@rollbook/declarations';
import { allEntities } from '@rollbook/indices';
import { wordsIn } from '../../cells/cell';
import { dateIfAny, dates } from '../../tables/date-columns';
import { headedLayout } from '../../tables/headed-layout';
import { findColumns, missingValue, requireColumn, textAt } from '../../tables/named-columns';
import { accountForOtherColumns } from '../../tables/other-columns';
import {
  ABOUT_ENTITY,
  Entities,
  ENTITY_HEADINGS,
  holdersOf,
  requireEntityColumn,
  requireEntityName,
  tierOfLabel,
} from '../entities';
import { type Importer } from '../importer';
import { measured, PERCENTS_OF_PAR } from '../rate-columns';
import { type Reading } from '../reading';
import { withdrawnRows } from '../row-words';

export const CREDIT_EVENT_HEADINGS = {
  entity: ENTITY_HEADINGS,
  redCode: ['red code', 'red'],
  kind: ['kind', 'credit event', 'credit event type', 'event type', 'event', 'type'],
  determinationDate: ['determination date', 'event determination date', 'edd', 'request date', 'date'],
  auctionDate: ['auction date'],
  tiers: ['tiers', 'tier', 'seniority'],
  recoveryPct: ['final price', 'recovery', 'recovery rate', 'auction price'],
  settlementDate: ['settlement date', 'auction settlement date'],
  status: ['status'],
};
const OTHER_SPELLINGS: Readonly<Record<string, string>> = {
  ftp: 'failure-to-pay',
  'chapter-11': 'bankruptcy',
  'government-intervention': 'governmental-intervention',
  repudiation: 'repudiation-moratorium',
  moratorium: 'repudiation-moratorium',
};

export function creditEventKindIn(text: string): string {
  const kind = wordsIn(text)
    .replace(/ credit event$/, '')
    .replaceAll(' ', '-');
  return Object.hasOwn(OTHER_SPELLINGS, kind) ? (OTHER_SPELLINGS[kind] ?? kind) : kind;
}

/** A whole market's history names many that no series holds. One that is near a known name must not be missed. */
function skipUnknown(reading: Reading, line: number, name: string): void {
  const near = nearestTo(
    name.slice(0, 200),
    allEntities(reading.facts).flatMap(({ names }) => names),
  );
  if (near === undefined || reading.mapped(name) !== name) {
    reading.skip(line, 'Not a known entity', echo(name));
    return;
  }
  const map = (ours: string): string => `--map '${JSON.stringify({ [name.slice(0, 200)]: ours })}'`;
  throw new Refusal(
    'ambiguous-name',
    `${echo(name)} is not a known entity, but is close to ${near}. Give ${map(near)} if it is that, or ${map('none')} to skip it.`,
    { field: 'map' },
  );
}

export const creditEvents: Importer = {
  summary:
    'Credit events, one a row, with any auction date and final price. Those of names that no series holds are listed and left out.',
  takes: ['unit'],
  layout: headedLayout(CREDIT_EVENT_HEADINGS, 'headings such as entity, kind and determination date'),
  async read(reading) {
    const { table, facts } = reading;
    const columns = findColumns(table, CREDIT_EVENT_HEADINGS);
    const nameColumn = requireEntityColumn(reading, CREDIT_EVENT_HEADINGS.entity);
    const kindColumn = requireColumn(table, CREDIT_EVENT_HEADINGS, 'kind');
    const dateColumn = requireColumn(table, CREDIT_EVENT_HEADINGS, 'determinationDate');
    const dateAt = await dates(table, dateColumn, columns.auctionDate, columns.settlementDate);
    const [priceAt, withdrawnAt] = [measured(reading, columns.recoveryPct, PERCENTS_OF_PAR), withdrawnRows(reading)];
    await accountForOtherColumns(table, { headings: ABOUT_ENTITY, topics: ['currency'] });
    const [entities, holders] = [new Entities(reading), holdersOf(facts)];
    const found: { line: number; date: string; subject: string; key: string; fields: CommandInput }[] = [];
    await table.eachRow((row) => {
      const [name, kind] = [requireEntityName(row, nameColumn), reading.wordAt(row, kindColumn)];
      if (kind === undefined) throw missingValue(table, kindColumn);
      const [date, auctionDate, recoveryPct] = [
        dateAt(row, dateColumn),
        dateIfAny(dateAt, row, columns.auctionDate),
        priceAt(row),
      ];
      const known = entities.find(textAt(row, columns.redCode), name);
      const withdrawn = withdrawnAt(row);
      if (withdrawn !== undefined) return withdrawn;
      if (!known) {
        skipUnknown(reading, row.line, name);
        return;
      }
      const series = holders.get(known.id) ?? [];
      if (!series.some((each) => each.date <= date && date <= each.lastMaturity)) {
        reading.skip(row.line, 'No series that is live on that day holds the name', `${known.name} (${date})`);
        return;
      }
      const labels =
        reading
          .wordAt(row, columns.tiers)
          ?.replace(/^all$/i, '')
          .split(/ *(?:[,;/&+]| and ) */i)
          .filter(Boolean) ?? [];
      const tiers = labels.map((label) => tierOfLabel(facts, label, known.id, series));
      const [about, entity] = [{ line: row.line, key: `${known.name} on ${date}` }, known.name];
      const fields = {
        type: 'DeclareCreditEvent',
        entity,
        kind: creditEventKindIn(kind),
        determinationDate: date,
        tiers: tiers.length > 0 ? tiers : undefined,
        auctionDate,
      };
      found.push({ ...about, date, subject: 'Credit events', fields });
      if (recoveryPct === undefined) return undefined;
      if (auctionDate === undefined)
        throw new Refusal('missing-value', 'The row has a final price, but no auction date.');
      for (const tier of tiers.length > 0 ? tiers : ['senior']) {
        const auction = { type: 'SetAuctionRecovery', entity, determinationDate: date, tier, auctionDate, recoveryPct };
        const settlementDate = dateIfAny(dateAt, row, columns.settlementDate);
        found.push({
          ...about,
          date: auctionDate,
          subject: `Auctions, ${tier ?? ''}`,
          fields: { ...auction, settlementDate },
        });
      }
      return undefined;
    });
    // A later credit event of a name, and the numbers of versions, rest on the earlier ones.
    await table.pace.each(
      found.sort((a, b) => compareText(a.date, b.date)),
      ({ line, subject, date, fields, key }) =>
        reading.findings.attempt(line, () => reading.add(line, subject, date, fields, key)),
    );
  },
};
