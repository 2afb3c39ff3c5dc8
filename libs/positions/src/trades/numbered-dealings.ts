import { isDeepStrictEqual } from 'node:util';
import { asStored, Decimal, type DecimalString, type IsoDate, Refusal } from '@rollbook/conventions';
import { type DecisionContext, type Fact, type Facts } from '@rollbook/declarations';

/**
 * An unwind or a close-out. Each is a fact of its own, so two with the same terms are two dealings and not a repeat.
 */
interface Dealing {
  readonly number: number;
  readonly date: IsoDate;
  readonly notional: DecimalString;
}

type Given<Data extends Dealing> = Omit<Data, 'number' | 'notional'> & { readonly notional: DecimalString | undefined };

/** The first number that a trade has never used. A voided fact keeps its own, as its cash may have settled. */
export function nextNumber(facts: Facts, { type }: { readonly type: string }, trade: string): number {
  let number = 1;
  while (facts.book.table(type).latest({ trade, number })) number++;
  return number;
}

/**
 * The recorded unwind or close-out that a command corrects or repeats, if any. It corrects the one that `supersedes`
 * names. It repeats one with the same terms only if no face is left open and it has no command id of its own. In
 * every other case it is a further dealing.
 */
export function dealingRestated<Data extends Dealing>(
  recorded: readonly Fact<Data>[],
  given: Given<Data>,
  openFace: Decimal,
  { supersedes, hasOwnId, warn }: DecisionContext,
): Fact<Data> | undefined {
  const named = recorded.find((each) => each === supersedes);
  if (named) return named;
  const alike = recorded.findLast(({ data: { number, ...terms } }) =>
    isDeepStrictEqual(terms, asStored({ ...given, notional: given.notional ?? terms.notional })),
  );
  if (openFace.isZero()) return hasOwnId ? undefined : alike;
  const sameDay = alike ?? recorded.findLast(({ data }) => data.date === given.date);
  if (sameDay) {
    warn(
      `This adds to the one of the same day at position ${sameDay.logPosition}. To correct that instead, give a reason and supersedes ${sameDay.logPosition}.`,
    );
  }
  return undefined;
}

/** The face asked for, by default all that is open on the day. No dealing, this or a later one, may overdraw it. */
export function faceToClose(
  id: string,
  { date, notional }: { readonly date: IsoDate; readonly notional: DecimalString | undefined },
  open: { readonly onTheDay: Decimal; readonly inTheEnd: Decimal },
  others: readonly Fact<Dealing>[],
): DecimalString {
  const face = notional === undefined ? open.onTheDay : new Decimal(notional);
  if (!face.isZero() && !open.inTheEnd.minus(face).lt(0)) return face.toFixed();
  const last = others.findLast(({ data }) => data.date > date) ?? others.at(-1);
  const left = open.inTheEnd.isZero() ? 'no notional' : `a notional of only ${open.inTheEnd.toFixed()}`;
  const when = open.onTheDay.eq(open.inTheEnd) ? `open on ${date}` : 'left once its later dealings are counted';
  const asked = face.isZero() ? '' : `, so ${face.toFixed()} cannot be closed`;
  const mends = [
    ...(open.inTheEnd.isZero() ? [] : [' Give a smaller notional.']),
    ...(last
      ? [` To correct the dealing of ${last.data.date}, give a reason and supersedes ${last.logPosition}.`]
      : []),
  ];
  throw new Refusal('overdrawn', `${id} has ${left} ${when}${asked}.${mends.join('')}`, { field: 'notional' });
}
