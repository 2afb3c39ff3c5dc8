import { parseTenor } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { IndexNames, termsIn } from '../../names/index-names';
import { type SheetRow } from '../../reading/sheet';
import { findByTopic } from '../../tables/column-topics';
import { findColumns, textAt } from '../../tables/named-columns';
import { accountForOtherColumns } from '../../tables/other-columns';
import { tenorIn } from '../contract-columns';
import { missingTerm } from '../contracts';
import { dateOfValues, datingOf } from '../dated-values';
import { Entities, requireEntityName, tierOfLabel } from '../entities';
import { type Reading } from '../reading';
import { ZERO_QUOTE } from './quote-commands';
import { quoteColumns, type QuoteSet } from './quote-columns';
import { valueTerms } from './quote-rows';
import { doubtQuoteUnits } from './quote-units';
import { QuoteValues } from './quote-values';
import { isOfSubordinated, namesAcross, SINGLE_NAME_HEADINGS } from './single-name-columns';
import { ClauseChoice } from './clause-choice';

/** `nameColumn` is left out where the names stand across the top. */
export async function readSingleNameQuotes(reading: Reading, nameColumn: number | undefined): Promise<void> {
  const { table, facts, options } = reading;
  reading.refuseOptions(
    ['name', ...(options.quotedIn === 'spread' ? [] : (['quotedIn'] as const))],
    'quotes of single names',
  );
  if (options.family === undefined) reading.refuseOptions(['series'], 'quotes of single names with no --family');
  if (nameColumn !== undefined) table.take(nameColumn, 'entity');
  findColumns(table, SINGLE_NAME_HEADINGS);
  for (const topic of ['tier', 'tenor', 'currency'] as const) findByTopic(table, topic);
  const found = findColumns(table, SINGLE_NAME_HEADINGS);
  const [names, entities, clauses] = [new IndexNames(facts), new Entities(reading), new ClauseChoice(reading, found)];
  const family = options.family && names.familyNamed(options.family);
  const dating = await datingOf(reading);
  const termsAt = valueTerms(reading, names);
  const sets: { columns: QuoteSet; entity?: string }[] =
    nameColumn === undefined
      ? namesAcross(reading, dating.columns)
      : quoteColumns(reading, names, dating.columns).map((columns) => ({ columns }));
  // A single name is recorded by its spread, so its prices and upfronts are left.
  const ofSpreads = sets.flatMap(({ columns, entity }) => {
    const spreads = columns.filter(({ name }) => (name.quotedIn ?? 'spread') === 'spread');
    for (const other of columns) if (!spreads.includes(other)) table.use(other.column, 'harmless');
    const [first] = spreads;
    if (!first) return [];
    const tenor = first.name.tenor ?? termsIn(first.heading).tenor;
    return { columns: spreads, entity, tenor, tier: isOfSubordinated(reading, first) ? 'subordinated' : undefined };
  });
  if (ofSpreads.length < sets.length)
    reading.notes.add(
      'Single names are recorded by their spreads. If a column headed Price holds them, give --quoted-in spread.',
    );
  if (ofSpreads.some(({ tenor }) => (tenor ?? found.tenor ?? options.tenor) === undefined))
    reading.findings.doubt(missingTerm('tenor'));
  const readers: ((typeof ofSpreads)[number] & { values: QuoteValues })[] = [];
  await table.pace.each(ofSpreads, (set) => readers.push({ ...set, values: new QuoteValues(reading, set.columns) }));
  await accountForOtherColumns(table, { unknown: true, topics: ['weight', 'coupon'] });

  const entityAt = (row: SheetRow, name = textAt(row, nameColumn)) => entities.find(textAt(row, found.redCode), name);
  if ((found.currency ?? found.clause) !== undefined) {
    await table.pace.each(table.rows, (row) => {
      for (const name of new Set(readers.map(({ entity }) => entity))) clauses.see(row, entityAt(row, name)?.id ?? '');
    });
  }
  await table.eachRow((row) => {
    const ofRow = termsAt(row);
    if (typeof ofRow === 'string') return ofRow;
    if ((ofRow.kind ?? 'spread') !== 'spread') return 'Not a spread';
    for (const { columns, entity: named, tenor: ofColumn, tier: tierOfColumn, values } of readers) {
      const date = dateOfValues(reading, dating, row, columns);
      if (date === undefined) continue;
      const entity = entityAt(row, named);
      if (!entity) {
        reading.skip(
          row.line,
          'Not a known entity',
          echo(named ?? textAt(row, nameColumn) ?? requireEntityName(row, found.redCode)),
        );
        continue;
      }
      const text = textAt(row, found.tenor);
      const tenor = ofColumn ?? (text === undefined ? options.tenor : (parseTenor(text) ?? tenorIn(text)));
      const holders = clauses.seriesHolding(entity.id);
      const isAsked =
        !family || holders.some((each) => each.family === family && each.series === (options.series ?? each.series));
      const cause =
        (options.tenor !== undefined && tenor !== options.tenor ? `Not of tenor ${options.tenor}` : undefined) ??
        (isAsked ? clauses.causeToSkip(row, entity.id) : `Not a name of ${family} ${options.series ?? ''}`.trim());
      const spreadBp = cause === undefined ? values.at(row, 'spread', ofRow)?.value : undefined;
      if (cause !== undefined || spreadBp === '0') {
        reading.skip(row.line, cause ?? ZERO_QUOTE);
      } else if (tenor !== undefined || found.tenor !== undefined) {
        const tier = tierOfLabel(facts, reading.wordAt(row, found.tier) ?? tierOfColumn, entity.id, holders);
        const fields = { type: 'RecordSingleNameQuote', entity: entity.name, tier, tenor, date, spreadBp };
        reading.add(
          row.line,
          `Single names ${tenor ?? ''}`,
          date,
          fields,
          `${entity.name} (${tier ?? 'senior'}) on ${date}`,
        );
      }
    }
    return undefined;
  });
  await doubtQuoteUnits(
    reading,
    readers.flatMap(({ values }) => values.sources),
  );
}
