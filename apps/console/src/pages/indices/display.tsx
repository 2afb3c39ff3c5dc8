import { type Cell } from '@rollbook/client';
import { familyPath, seriesPath } from '../../address/paths';
import { textOf } from '../../format/words';
import { type ColumnDisplays } from '../../table/columns';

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
  factor: { places: 5 },
  lastMaturity: { isMinor: true },
  currency: { label: 'Ccy' },
  tenors: { isMinor: true, cell: ({ tenors }) => withCommas(tenors) },
  tranches: { cell: ({ tranches }) => withCommas(tranches) },
  pending: { cell: ({ pending }) => (pending ? <span className="badge tone-warn">{pending}</span> : null) },
};
