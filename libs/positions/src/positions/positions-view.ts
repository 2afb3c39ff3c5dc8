import { type Decimal, type DecimalString, type IsoDate, moneyString } from '@rollbook/conventions';
import { type Cell, choice, column, defineView, type Facts, Optional } from '@rollbook/declarations';
import { entityName } from '@rollbook/indices';
import { factorString } from '../amounts/digits';
import { factorOn } from '../contracts/underlying';
import { TradeFilter } from '../fields';
import { OptionBooked } from '../options/option-facts';
import { ownerOn } from '../owners/owner';
import { positionsIn } from './look-up';
import { currentNotionalOn, faceOn, type Position, type Status, STATUSES, statusOn } from './position';

class PositionsKeys extends TradeFilter {
  @Optional(choice(STATUSES), 'Only positions in this state. By default, all.')
  status?: Status;
}

const columns = {
  trade: column.text('The id. TRADE/ENTITY is a spun-off name, and TRADE/index an exercised option.'),
  book: column.text('The book that holds it.'),
  family: column.text('The index family.'),
  series: column.whole('The series.'),
  tenor: column.text('The tenor.'),
  tranche: column.text('Its quoted points, for a tranche.'),
  entity: column.text('The name, for a single name.'),
  protection: column.text('buy or sell.'),
  notional: column.money('The original face that is still open.'),
  factor: column.decimal('The share of the face still outstanding.'),
  currentNotional: column.money('Face × factor, unsigned. Zero after maturity.'),
  currency: column.text('The currency.'),
  couponBp: column.decimal('The running coupon, in basis points.'),
  tradeDate: column.date('The day of the trade, exercise or spin-off.'),
  maturity: column.date('The last day of protection.'),
  status: column.text('open, unwound, written-down (its factor is zero) or matured.'),
  counterparty: column.text('The dealer or clearing house that is paid.'),
  externalId: column.text("Its trade's id at the counterparty or in another system."),
};

/** Every position in a contract has the same factor, so it is written out once. */
const factorsShown = new WeakMap<Decimal, DecimalString>();

function shown(factor: Decimal): DecimalString {
  const digits = factorsShown.get(factor) ?? factorString(factor);
  factorsShown.set(factor, digits);
  return digits;
}

export function positionRow(facts: Facts, position: Position, asOf: IsoDate): Record<keyof typeof columns, Cell> {
  const { contract } = position;
  const { family, series, currency } = contract.series;
  const { book, counterparty = null } = ownerOn(position, asOf);
  return {
    trade: position.id,
    book,
    family,
    series,
    tenor: contract.tenor,
    tranche: contract.tranche?.tranche ?? null,
    entity: contract.name ? entityName(facts, contract.name.entity, asOf) : null,
    protection: position.protection,
    notional: moneyString(faceOn(position, asOf), currency),
    factor: shown(factorOn(contract, asOf)),
    currentNotional: moneyString(currentNotionalOn(position, asOf), currency),
    currency,
    couponBp: contract.couponBp,
    tradeDate: position.tradeDate,
    maturity: contract.maturity,
    status: statusOn(position, asOf),
    counterparty,
    externalId: position.externalId ?? null,
  };
}

export const positionsView = defineView({
  name: 'positions',
  summary: 'Index, tranche and single-name positions, with their face, factor and current notional.',
  keys: PositionsKeys,
  example: { book: 'main' },
  columns,
  rowKey: ['trade'],
  rows(facts, keys, { asOf, note }) {
    const { trade, status } = keys;
    if (trade !== undefined && facts.find(OptionBooked, { trade })) {
      note(`${trade} is an option: see the options view. Once it is exercised, its position is ${trade}/index.`);
    }
    const rows = Array.from(positionsIn(facts, keys, asOf, note), (position) => positionRow(facts, position, asOf));
    return status === undefined ? rows : rows.filter((row) => row.status === status);
  },
  everyKey: () => [{}],
});
