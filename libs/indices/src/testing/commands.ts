import { TestLedger } from '@test/given';
import { indicesModules } from '../modules';

export const ledgerWith = (...commands) => new TestLedger(indicesModules()).given(...commands);

/** Invented names: "Name 001" and so on. */
export const names = (count, prefix = 'Name', first = 1) =>
  Array.from({ length: count }, (_, index) => `${prefix} ${String(first + index).padStart(3, '0')}`);

export const roll = (family, series, date, constituents, terms = {}) => ({
  type: 'RollSeries',
  family,
  series,
  date,
  constituents,
  size: constituents?.length,
  ...terms,
});

export { auction, declare } from '@test/commands';

export const requests = (family, entity, at, dealers = ['Dealer A', 'Dealer B', 'Dealer C']) =>
  dealers.map((marketMaker) => ({ type: 'RequestPoll', family, entity, marketMaker, at }));

export const pollResult = (family, entity, date, votesFor = 9, votesAgainst = 3) => ({
  type: 'RecordPollResult',
  family,
  entity,
  date,
  marketMakers: 20,
  votesFor,
  votesAgainst,
});

export const positivePoll = (family, entity, date) => [
  ...requests(family, entity, `${date}T09:00:00Z`),
  pollResult(family, entity, date),
];

/** Voids the latest event of a type. */
export const voidLast = (ledger, type) => {
  let position = ledger.facts.logPosition;
  while (ledger.facts.event(position).type !== type) position--;
  return { type: 'Void', position, reason: 'Entered by mistake' };
};

/** Some columns of some rows, as arrays. */
export const pick = (rows, ...columns) => rows.map((row) => columns.map((name) => row[name]));

export const announce = (key, version, entities, more = {}) => ({
  type: 'AnnounceVersion',
  ...key,
  version,
  entities,
  ...more,
});
