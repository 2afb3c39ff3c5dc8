import { type Row } from '@rollbook/client';
import { Link } from '../../address/link';
import { entityPath, explanationPath, seriesPath, tradePath } from '../../address/paths';
import { figure, placesOf } from '../../format/figures';
import { placesOfKind } from '../../format/places';
import { textOf } from '../../format/words';
import { type ColumnDisplay, type ColumnDisplays, columnNames } from '../../table/columns';
import { Badge } from '../../ui/badge';
import { NO_COUNTERPARTY } from './no-counterparty';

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

const LEVEL_UNITS = { price: '', spreadBp: ' bp', upfrontPct: '% upfront', premiumBp: ' bp premium' };

/** The one price, spread, upfront or premium that something was dealt at, with every digit of the ticket. */
export function levelDealt(row: Row): string | undefined {
  const [name, unit] = Object.entries(LEVEL_UNITS).find(([each]) => (row[each] ?? null) !== null) ?? [];
  if (name === undefined) return undefined;
  const digits = textOf(row[name]);
  return `${figure(digits, Math.max(placesOf(digits), placesOfKind(name) ?? 0))}${unit}`;
}

export const LEVEL = { level: { label: 'Dealt at', cell: levelDealt } };

/** "Bought protection", or "Sold payer". */
export function sideDealt({ protection, side, kind }: Row): string {
  return `${(side ?? protection) === 'buy' ? 'Bought' : 'Sold'} ${textOf(kind ?? 'protection')}`;
}

/** A count that should be zero, such as that of stale marks. */
const countOfFaults = (name: string, tone: string): ColumnDisplay => ({
  cell: (row) =>
    row[name] ? (
      <span className={`badge tone-${tone}`}>{figure(textOf(row[name]))}</span>
    ) : (
      <span className="faint">0</span>
    ),
});

export const BOOK_DISPLAY: ColumnDisplays = {
  trade: { to: (row) => tradePath(row.trade) },
  entity: { label: 'Name', to: (row) => entityPath(row.entity) },
  counterparty: { cell: ({ counterparty }) => counterparty ?? <span className="faint">{NO_COUNTERPARTY}</span> },
  currency: { label: 'Ccy' },
  pending: { cell: ({ pending }) => pending && <Badge state="pending" /> },
  family: CONTRACT,
  product: { label: 'Side', cell: sideDealt, standsFor: ['protection', 'side', 'kind'] },
  factor: { isMinor: true },
  couponBp: { isMinor: true },
  maturity: { isMinor: true },
  externalId: { isMinor: true },
  quoteDate: { label: 'Quoted' },
  settlementDate: { label: 'Settles' },
  adjustedStrike: { places: 4, isMinor: true },
  indexPrice: { isMinor: true },
  moneyness: { isMinor: true },
  amount: { to: ({ trade, flow }) => explanationPath('cashflow', { trade, flow }), isQuiet: true },
  missing: { ...countOfFaults('missing', 'bad'), label: 'No mark' },
  stale: countOfFaults('stale', 'warn'),
};

export const BOOK_COLUMNS = {
  positions: columnNames(
    'trade book counterparty family protection notional factor currentNotional currency couponBp maturity status',
  ),
  trades: columnNames('trade tradeDate book counterparty family product notional currency level externalId correct'),
  cashflows: columnNames('date trade book counterparty kind entity amount currency settlementDate settled debt'),
  options: columnNames(
    'trade book counterparty family side kind notional currency expiry strikePrice strikeBp adjustedStrike indexPrice moneyness status',
  ),
};

/** For cash flows that are all about one name. */
export const ENTITY_FLOW_COLUMNS = BOOK_COLUMNS.cashflows.filter((name) => name !== 'entity');
