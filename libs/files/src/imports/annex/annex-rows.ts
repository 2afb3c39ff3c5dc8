import { type DecimalString, nameKey, Refusal } from '@rollbook/conventions';
import { echo, readFields } from '@rollbook/declarations';
import { ConstituentFields } from '@rollbook/indices';
import { type SheetRow } from '../../reading/sheet';
import { amounts } from '../../tables/amounts';
import { findByTopic } from '../../tables/column-topics';
import { headedLayout } from '../../tables/headed-layout';
import { type Columns, textAt } from '../../tables/named-columns';
import { CONTRACT_HEADINGS, contractColumns } from '../contract-columns';
import { Contracts, type StatedIndex } from '../contracts';
import { ENTITY_HEADINGS, requireEntityColumn, requireEntityName } from '../entities';
import { type Reading } from '../reading';
import { withdrawnRows } from '../row-words';

export const ANNEX_HEADINGS = {
  family: CONTRACT_HEADINGS.family,
  series: CONTRACT_HEADINGS.series,
  version: [...CONTRACT_HEADINGS.version, 'annex version'],
  entity: ENTITY_HEADINGS,
  weightPct: [
    'weight',
    'weighting',
    'index weight',
    'index weighting',
    'constituent weight',
    'entity weight',
    'wgt',
    'wt',
  ],
  tier: ['tier', 'seniority', 'rank'],
  redCode: ['pair code', 'red pair code', 'pair clip', 'red code', 'red', 'clip', 'entity clip', 'red id'],
  obligation: ['obligation', 'reference obligation', 'ref ob'],
  isin: ['isin', 'reference obligation isin'],
  date: ['roll date', 'effective date', 'launch date'],
  annexDate: ['date', 'as of', 'as of date', 'annex date'],
  factor: ['factor', 'index factor'],
  status: ['status'],
};
export type AnnexColumns = Columns<keyof typeof ANNEX_HEADINGS>;

export const ANNEX_LAYOUT = headedLayout(ANNEX_HEADINGS, 'a column headed entity, reference entity, company or name');

export interface AnnexRow {
  readonly row: SheetRow;
  readonly contract: StatedIndex;
  readonly name: {
    readonly entity: string;
    readonly redCode?: string;
    readonly obligation?: string;
    readonly isin?: string;
  };
  /** In percent where the file says so, else in whatever unit it has. */
  readonly weight: DecimalString | undefined;
}

export interface AnnexTable {
  readonly columns: AnnexColumns;
  readonly contracts: Contracts;
  /** The rows of the family, series and version asked for. */
  readonly entries: readonly AnnexRow[];
}

/** Takes an annex's columns and reads its rows, for an import or a reconciliation. */
export async function readAnnex(reading: Reading): Promise<AnnexTable> {
  const { table } = reading;
  const columns = { ...contractColumns(table, ANNEX_HEADINGS), tier: findByTopic(table, 'tier') };
  const { family, series, version } = columns;
  const contracts = new Contracts(reading, { family, series, version });
  const nameColumn = requireEntityColumn(reading, ANNEX_HEADINGS.entity);
  const [weightAt, withdrawnAt] = [amounts(table, columns.weightPct, 'percent'), withdrawnRows(reading)];
  const entries = new Map<string, AnnexRow>();
  await table.eachRow((row) => {
    const [name, contract] = [requireEntityName(row, nameColumn), contracts.at(row)];
    const cause = withdrawnAt(row) ?? contracts.otherThanAsked(contract) ?? otherVersion(reading, contract);
    if (cause !== undefined) return cause;
    const key = [contract.family, contract.unknownName, contract.series, contract.version, nameKey(name)].join();
    const earlier = entries.get(key)?.row.line;
    if (earlier !== undefined) {
      throw new Refusal('duplicate-name', `${echo(name)} is also on line ${earlier}. List each entity once.`);
    }
    const [redCode, obligation, isin] = [columns.redCode, columns.obligation, columns.isin].map((at) =>
      textAt(row, at),
    );
    const entry = {
      row,
      contract,
      name: { entity: reading.mapped(name), redCode, obligation, isin },
      weight: weightAt(row),
    };
    // The roll would check this too, but could not say on which line.
    readFields(ConstituentFields, entry.name);
    entries.set(key, entry);
    return undefined;
  });
  return { columns, contracts, entries: [...entries.values()] };
}

function otherVersion(
  { options: { annexVersion } }: Reading,
  { version = annexVersion }: StatedIndex,
): string | undefined {
  return version === (annexVersion ?? version) ? undefined : `Not of version ${annexVersion ?? ''}`;
}
