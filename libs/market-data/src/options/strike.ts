import { compareText, type DecimalString, type IsoDate, Refusal } from '@rollbook/conventions';
import { column, day, decimal, exactlyOneOf, type Facts, Field, Optional } from '@rollbook/declarations';
import { requireSeries, requireTenor, TenorFields } from '@rollbook/indices';
import { requireTenorKey, type TenorDay } from '../quotes/of-tenor';

export const OPTION_KINDS = ['payer', 'receiver'] as const;

/** Exactly one of a clean price and a spread. */
export interface Strike {
  readonly strikePrice?: DecimalString;
  readonly strikeBp?: DecimalString;
}

/** One expiry and strike on one day. */
export interface StrikeDay extends TenorDay, Strike {
  readonly expiry: IsoDate;
}

export class StrikeDayFields extends TenorFields {
  @Field(day(), 'The day of the quote.')
  date!: IsoDate;

  @Field(day(), "The option's expiry.")
  expiry!: IsoDate;

  @Optional(decimal({ min: 0, max: 200 }), 'The strike as a clean price, in percent of par. Give this or strikeBp.')
  strikePrice?: DecimalString;

  @Optional(decimal({ min: 0, max: 100_000 }), 'The strike as a spread, in basis points. Give this or strikePrice.')
  strikeBp?: DecimalString;
}

/** Refuses an expiry that is past, or not within the tenor's life. */
export function requireStrikeDay(facts: Facts, command: StrikeDayFields): StrikeDay {
  exactlyOneOf(command, 'strikePrice', 'strikeBp');
  const key = requireTenorKey(facts, command);
  const { date, expiry, strikePrice, strikeBp } = command;
  const { maturity } = requireTenor(requireSeries(facts, key), key.tenor);
  if (expiry < date || expiry >= maturity) {
    const message = `expiry must be on or after the day of the quote, ${date}, and before the maturity, ${maturity}, not ${expiry}.`;
    throw new Refusal('invalid-field', message, { field: 'expiry' });
  }
  return { ...key, date, expiry, strikePrice, strikeBp };
}

/** "struck at 103.5 to 2020-02-19" */
export const strikeName = ({ strikePrice, strikeBp = '', expiry }: StrikeDay): string =>
  `struck at ${strikePrice ?? `${strikeBp} bp`} to ${expiry}`;

export const compareStrikeDays = ({ data: a }: { data: StrikeDay }, { data: b }: { data: StrikeDay }): number =>
  compareText(a.date, b.date) ||
  compareText(a.expiry, b.expiry) ||
  Number(a.strikePrice ?? a.strikeBp) - Number(b.strikePrice ?? b.strikeBp);

export const STRIKE_DAY_COLUMNS = {
  date: column.date('The day of the quote.'),
  expiry: column.date("The option's expiry."),
  strikePrice: column.decimal('The strike, where it is a clean price.'),
  strikeBp: column.decimal('The strike, where it is a spread in basis points.'),
};

export const strikeDayCells = ({ date, expiry, strikePrice, strikeBp }: StrikeDay) => ({
  date,
  expiry,
  strikePrice: strikePrice ?? null,
  strikeBp: strikeBp ?? null,
});
