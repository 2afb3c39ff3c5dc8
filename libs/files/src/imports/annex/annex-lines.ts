import { type DecimalString, nameKey, Refusal } from '@rollbook/conventions';
import { echo, readFields } from '@rollbook/declarations';
import { ConstituentFields } from '@rollbook/indices';
import { saysTotal, type SheetRow } from '../../reading/sheet';
import { amounts } from '../../tables/amounts';
import { type Columns, requireColumn, requireEntityName, textAt } from '../../tables/named-columns';
import { CONTRACT_HEADINGS } from '../contract-columns';
import { type Contract, type Contracts } from '../contracts';
import { type Reading } from '../reading';
import { isWhole } from './annex-weights';

export const ANNEX_HEADINGS = {
  index: CONTRACT_HEADINGS.index,
  series: CONTRACT_HEADINGS.series,
  version: CONTRACT_HEADINGS.version,
  entity: ['entity', 'reference entity', 'name', 'entity name', 'reference entity name', 'constituent', 'issuer'],
  weight: ['weight', 'weighting', 'index weight', 'index weighting'],
  redCode: ['pair code', 'red pair code', 'pair clip', 'red code', 'red', 'clip', 'entity clip', 'red id'],
  obligation: ['obligation', 'reference obligation', 'ref ob'],
  isin: ['isin', 'reference obligation isin'],
  rollDate: ['roll date', 'effective date', 'launch date'],
  date: ['date', 'as of', 'as of date', 'annex date'],
};

export interface AnnexLine {
  readonly row: SheetRow;
  readonly contract: Contract;
  readonly name: {
    readonly entity: string;
    readonly redCode?: string;
    readonly obligation?: string;
    readonly isin?: string;
  };
  /** In percent where the file says so, else in whatever unit it has. */
  readonly weight: DecimalString | undefined;
}

/** The rows of the family and series asked for. Refuses bad ones at once, as a roll needs every name. */
export function annexLines(
  reading: Reading,
  contracts: Contracts,
  columns: Columns<keyof typeof ANNEX_HEADINGS>,
): AnnexLine[] {
  const { table } = reading;
  const nameColumn = requireColumn(table, ANNEX_HEADINGS, 'entity');
  const weightAt = amounts(table, columns.weight, 'percent');
  const lines = new Map<string, AnnexLine>();
  reading.eachRow((row) => {
    const weight = weightAt(row);
    // Total may also be a company, but never one with the whole weight.
    if (row === table.rows.at(-1) && row.cells.some(saysTotal) && isWhole(weight ?? '0')) return 'A total';
    const name = requireEntityName(row, nameColumn);
    const contract = contracts.at(row);
    const cause = contracts.otherThanAsked(contract);
    const key = [contract.family, contract.unknownName, contract.series, nameKey(name)].join();
    const earlier = lines.get(key)?.row.line;
    if (earlier !== undefined) {
      throw new Refusal('duplicate-name', `${echo(name)} is also on line ${earlier}. List each entity once.`);
    }
    if (cause !== undefined) return cause;
    const [redCode, obligation, isin] = [columns.redCode, columns.obligation, columns.isin].map((at) =>
      textAt(row, at),
    );
    const line = { row, contract, name: { entity: reading.mapped(name), redCode, obligation, isin }, weight };
    // The roll would check this too, but could not say on which line.
    readFields(ConstituentFields, line.name);
    lines.set(key, line);
    return undefined;
  });
  reading.badRows.refuseIfAny();
  return [...lines.values()];
}
