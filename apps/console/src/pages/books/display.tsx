import { type Row } from '@rollbook/client';
import { Link } from '../../address/link';
import { explanationPath, seriesPath, tradePath } from '../../address/paths';
import { type ColumnDisplay, type ColumnDisplays } from '../../table/columns';
import { Badge } from '../../ui/badge';

const TRADE: ColumnDisplay = { to: (row) => tradePath(row.trade) };
const CURRENCY: ColumnDisplay = { label: 'Ccy' };

/** The columns that say what is held, read as a desk would say it: "CDX.NA.HY 33 5Y 15-25". */
export function contract(row: Row, tabIndex?: number) {
  return (
    <>
      <Link to={seriesPath(row)} tabIndex={tabIndex}>
        {row.family} {row.series}
      </Link>{' '}
      {[row.tenor, row.tranche, row.entity].filter(Boolean).join(' ')}
    </>
  );
}

export const CONTRACT: ColumnDisplay = {
  label: 'Contract',
  cell: contract,
  standsFor: ['series', 'tenor', 'tranche', 'entity'],
};

export const BOOK_DISPLAY: ColumnDisplays = {
  trade: TRADE,
  currency: CURRENCY,
  pending: { cell: ({ pending }) => pending && <Badge state="pending" /> },
  family: CONTRACT,
  couponBp: { isMinor: true },
  maturity: { isMinor: true },
  quoteDate: { label: 'Quoted' },
  cleanValue: { isMinor: true },
  accrued: { isMinor: true },
  factor: { places: 5 },
  price: { places: 4 },
  spreadBp: { places: 2, isMinor: true },
  indexPrice: { places: 4 },
  adjustedStrike: { places: 4, isMinor: true },
  amount: { to: ({ trade, flow }) => explanationPath('cashflow', { trade, flow }), isQuiet: true },
};

const columns = (names: string): readonly string[] => names.split(' ');

export const BOOK_COLUMNS = {
  positions: columns('trade book family protection notional factor currentNotional currency couponBp maturity status'),
  cashflows: columns('date trade book kind entity amount currency settlementDate settled debt'),
  options: columns(
    'trade book family side kind notional currency expiry strikePrice strikeBp adjustedStrike indexPrice moneyness status',
  ),
};
