import { type IsoDate } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { type CreditEvent, isHard } from '@rollbook/indices';
import { eventsCovered } from '../contracts/names-held';
import { type Position } from '../positions/position';

/** The restructurings, determined by a date, of the names that a single-name position held at the time. */
export function restructuringsOf(facts: Facts, { contract }: Position, date: IsoDate): CreditEvent[] {
  return (contract.name?.shares ?? []).flatMap(({ entity, from, until }) =>
    eventsCovered(facts, contract, entity, date).filter(
      ({ kind, determinationDate }) =>
        !isHard(kind) && from <= determinationDate && (until === undefined || determinationDate < until),
    ),
  );
}
