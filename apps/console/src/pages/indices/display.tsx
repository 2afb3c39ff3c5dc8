import { type Cell } from '@rollbook/client';
import { entityPath, familyPath, seriesPath } from '../../address/paths';
import { textOf } from '../../format/words';
import { type ColumnDisplay, type ColumnDisplays } from '../../table/columns';

export type SeriesKeys = Readonly<Record<'family' | 'series', string>>;
export type TenorKeys = SeriesKeys & Readonly<Record<'tenor', string>>;

export const NAME: ColumnDisplay = { label: 'Name', to: (row) => entityPath(row.entity), isQuiet: true };

export const TERMS = [
  'version',
  'factor',
  'size',
  'pending',
  'currency',
  'couponBp',
  'recoveryPct',
  'tenors',
  'tranches',
];

export const withCommas = (list: Cell | undefined): string => textOf(list).replaceAll(' ', ', ');

export const SERIES_DISPLAY: ColumnDisplays = {
  family: { to: (row) => familyPath(row.family) },
  series: { to: seriesPath },
  date: { label: 'Rolled' },
  size: { label: 'Names' },
  lastMaturity: { isMinor: true },
  currency: { label: 'Ccy' },
  tenors: { isMinor: true, cell: ({ tenors }) => withCommas(tenors) },
  tranches: { cell: ({ tranches }) => withCommas(tranches) },
  pending: { cell: ({ pending }) => (pending ? <span className="badge tone-warn">{pending}</span> : null) },
};

export const ENTITY_SERIES_COLUMNS = [
  'family',
  'series',
  'status',
  'weightPct',
  'version',
  'effectiveDate',
  'factor',
  'cause',
];
export const ENTITY_SERIES_DISPLAY: ColumnDisplays = { ...SERIES_DISPLAY, effectiveDate: { label: 'Effective' } };
