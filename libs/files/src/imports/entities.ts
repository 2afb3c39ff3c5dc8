import { getOrCreate, groupBy, LAST_DATE, Refusal } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import {
  allEntities,
  allSeries,
  constituentsOn,
  type Entity,
  type EntityId,
  findEntity,
  identityOf,
  type Series,
  tierOf,
} from '@rollbook/indices';
import { tierNamed } from '../names/auction-labels';
import { spellingKey } from '../names/entity-names';
import { type SheetRow } from '../reading/sheet';
import { hasColumn, requireColumn, textAt } from '../tables/named-columns';
import { type Reading } from './reading';

/** The headings that a column of entities may have, with the most reliable first. */
export const ENTITY_HEADINGS = [
  ...['entity', 'reference entity', 'name', 'entity name', 'reference entity name', 'constituent', 'issuer'],
  ...[
    'company',
    'company name',
    'issuer name',
    'constituent name',
    'ref entity',
    'legal name',
    'long name',
    'short name',
    'obligor',
    'obligor name',
  ],
];

/** Takes the column of entities. Tickers serve only in a file that has no names. */
export function requireEntityColumn({ table, notes }: Reading, headings: readonly string[]): number {
  const hasNames =
    hasColumn(table, { entity: headings }, 'entity') || table.headings.some((each) => /name$/i.test(each));
  const column = requireColumn(
    table,
    { entity: hasNames ? headings : [...headings, 'ticker', 'markit ticker'] },
    'entity',
  );
  if (!hasNames && column >= 0) notes.add(`The file has no names, so the ${table.nameOf(column)} names the entities.`);
  return column;
}

export function requireEntityName(row: SheetRow, column: number | undefined): string {
  const name = textAt(row, column);
  if (name === undefined) throw new Refusal('missing-value', 'The row names no entity.');
  return name;
}

/** Headings that describe an entity or give it another name, in lower case with nothing between the words. */
export const ABOUT_ENTITY =
  /name$|ticker|symbol|sector|subindex|industry|rating|region|country|domicile|jurisdiction|description|^(?:company|issuer|entity|lei|cusip|isin|figi|bbgid|red|redcode|clip|(?:entity|issuer|company|markit)id|transactiontype|committee)$/;

/** Finds the ledger's entities by what a file calls them. */
export class Entities {
  readonly #found = new Map<string, Entity | null>();
  #bySpelling: Map<string, { entity: Entity }[]> | undefined;

  constructor(private readonly reading: Reading) {}

  /** By the first of these names or RED codes that is known, or that differs from a known name only in its spelling. */
  find(...names: (string | undefined)[]): Entity | undefined {
    for (const name of names) {
      const entity = name && getOrCreate(this.#found, name, () => this.#named(name) ?? null);
      if (entity) return entity;
    }
    return undefined;
  }

  #named(name: string): Entity | undefined {
    const { facts } = this.reading;
    const known = findEntity(facts, this.reading.mapped(name));
    if (known) return known;
    this.#bySpelling ??= groupBy(
      allEntities(facts).flatMap((entity) => entity.names.map((each) => ({ key: spellingKey(each), entity }))),
      ({ key }) => key,
    );
    const [only, another] = new Set(this.#bySpelling.get(spellingKey(name))?.map(({ entity }) => entity));
    return another ? undefined : only;
  }
}

/** For each entity, the series that hold it or once did. */
export function holdersOf(facts: Facts): ReadonlyMap<EntityId, readonly Series[]> {
  const holders = new Map<EntityId, Series[]>();
  for (const series of allSeries(facts)) {
    const names = [...series.constituents, ...constituentsOn(facts, series, LAST_DATE)];
    for (const id of new Set(names.map(({ entity }) => identityOf(facts, entity))))
      getOrCreate(holders, id, () => []).push(series);
  }
  return holders;
}

export const isHeldSecured = (facts: Facts, entity: EntityId, holders: readonly Series[]): boolean =>
  holders.some((series) => tierOf(facts, series, entity) === 'secured');

/** A label that names no tier is passed on, for the command to refuse. */
export function tierOfLabel(
  facts: Facts,
  label: string | undefined,
  entity: EntityId,
  holders: readonly Series[],
): string | undefined {
  if (label === undefined) return undefined;
  return tierNamed(label, /^secdom$/i.test(label) && !isHeldSecured(facts, entity, holders)) ?? label;
}
