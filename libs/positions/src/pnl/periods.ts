import { type IsoDate } from '@rollbook/conventions';
import { type Owner, ownerOn, type Owners } from '../owners/owner';

/** From the close of one day to the close of another. */
export interface Period {
  readonly from: IsoDate;
  readonly through: IsoDate;
}

export interface OwnedPeriod extends Period {
  /** Who had the trade at its end. */
  readonly owner: Owner;
  /** The period that it was cut from. */
  readonly partOf: Period;
}

/** The name of the row that an owner's P&L goes to. Undefined where it is not asked for. */
export type RowOfOwner = (owner: Owner) => string | undefined;

/**
 * Cuts a period at the transfers that take a trade to another row, and drops the parts that go to none.
 * Any other transfer makes no cut, so that no mark is needed for its day.
 */
export function ownedPeriods(owners: Owners, partOf: Period, rowOf: RowOfOwner): OwnedPeriod[] {
  const { from, through } = partOf;
  const periods: OwnedPeriod[] = [];
  let start = from;
  const endOn = (date: IsoDate): void => {
    const owner = ownerOn({ owners }, date);
    if (rowOf(owner) !== undefined) periods.push({ from: start, through: date, owner, partOf });
    start = date;
  };
  for (const next of owners) {
    if (!('after' in next) || next.after <= from || next.after >= through) continue;
    if (rowOf(next) !== rowOf(ownerOn({ owners }, next.after))) endOn(next.after);
  }
  endOn(through);
  return periods;
}
