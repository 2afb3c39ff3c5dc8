import { parseTenor } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { findEntity } from '@rollbook/indices';
import { readAuctionLabel } from '../../names/auction-labels';
import { IndexNames } from '../../names/index-names';
import { findColumns, requireEntityName, textAt } from '../../tables/named-columns';
import { type Table } from '../../tables/table';
import { missingTerm } from '../contracts';
import { columnsOf, datesOfValues } from '../dated-values';
import { type Reading } from '../reading';
import { quoteColumns } from './quote-columns';
import { QuoteValues } from './quote-values';

const HEADINGS = {
  entity: ['entity', 'reference entity', 'entity name', 'issuer'],
  name: ['name', 'short name'],
  tier: ['tier', 'seniority'],
  tenor: ['tenor', 'term'],
};

/** An index has no seniority, so beside that column a name is an entity's. */
export function quotesSingleNames(table: Table): boolean {
  const { entity, name, tier } = findColumns(table, HEADINGS);
  return entity !== undefined || (name !== undefined && tier !== undefined);
}

function tierIn(label: string | undefined): string | undefined {
  const { tiers, rest } = readAuctionLabel(label ?? '');
  return tiers.length === 1 && rest === '' ? tiers[0] : label;
}

export function readSingleNameQuotes(reading: Reading): (number | undefined)[] {
  const { table, facts, options } = reading;
  const found = findColumns(table, HEADINGS);
  const sets = quoteColumns(reading, new IndexNames(facts), Object.values(found)).map((columns) => {
    const tenor = columns[0].name.tenor ?? (found.tenor === undefined ? options.tenor : undefined);
    if (tenor === undefined && found.tenor === undefined) throw missingTerm('tenor');
    return { columns, tenor, values: new QuoteValues(reading, columns) };
  });
  const histories = sets.flatMap(({ columns }) => columns);
  const dateAt = datesOfValues(reading, histories);
  reading.eachRow((row) => {
    for (const { columns, tenor: ofColumn, values } of sets) {
      const date = dateAt(row, columns);
      if (date === undefined) continue;
      const name = requireEntityName(row, found.entity ?? found.name);
      const entity = findEntity(facts, reading.mapped(name))?.name;
      const term = ofColumn ?? textAt(row, found.tenor) ?? '';
      const tenor = parseTenor(term) ?? term;
      const tier = tierIn(textAt(row, found.tier));
      if (entity === undefined) {
        reading.skip(row.line, 'Not a known entity', echo(name));
      } else if (options.tenor !== undefined && tenor !== options.tenor) {
        reading.skip(row.line, `Not of tenor ${options.tenor}`);
      } else {
        const fields = { type: 'RecordSingleNameQuote', entity, tier, tenor, date, ...values.at(row, 'spread') };
        reading.add(row.line, `Single names ${tenor}`, date, fields, `${entity} (${tier ?? 'senior'}) on ${date}`);
      }
    }
  });
  for (const { values } of sets) values.requireSettledUnits();
  return [...Object.values(found), ...columnsOf(histories)];
}
