import { type Decimal, type IsoDate } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import {
  constituentsOn,
  type CreditEvent,
  creditEventsOf,
  type EntityId,
  poolNamesOn,
  type Tier,
  tierOf,
  triggers,
} from '@rollbook/indices';
import { type Underlying } from './underlying';

interface NameHeld {
  readonly entity: EntityId;
  /** Its share of the face; for a tranche, of the pool. */
  readonly weight: Decimal;
  readonly triggeredOn?: IsoDate;
}

/**
 * The names whose default a contract would still pay for on a date. It does not check whether the contract has matured.
 */
export function namesHeld(
  facts: Facts,
  { series, tranche, name, heldSince }: Underlying,
  date: IsoDate,
): readonly NameHeld[] {
  if (name) return name.shares.filter(({ from, until }) => from <= date && (until === undefined || date < until));
  return tranche ? poolNamesOn(facts, series, date) : constituentsOn(facts, series, date, heldSince);
}

/** The tier at which a contract holds a name. A single name hands its own to its successors. */
export const tierHeld = (facts: Facts, { series, name }: Underlying, entity: EntityId): Tier =>
  name?.tier ?? tierOf(facts, series, entity);

/** The credit events of a name that a contract covers, up to a date. */
export function eventsCovered(facts: Facts, contract: Underlying, entity: EntityId, date: IsoDate): CreditEvent[] {
  const { series, maturity } = contract;
  const tier = tierHeld(facts, contract, entity);
  return creditEventsOf(facts, entity).filter(
    (event) => triggers(event, series, tier) && event.determinationDate <= date && event.determinationDate <= maturity,
  );
}
