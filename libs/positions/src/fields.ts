import { CURRENCIES, type DecimalString, type IsoDate, type Tenor } from '@rollbook/conventions';
import {
  choice,
  day,
  decimal,
  Field,
  type FieldType,
  mustBe,
  narrowed,
  Optional,
  tenor,
  text,
  whole,
} from '@rollbook/declarations';
import { familyField } from '@rollbook/indices';
import { NotContains, NotEquals } from 'class-validator';
import { NO_COUNTERPARTY } from './owners/owner';

export const positionField = (): FieldType => text({ picker: 'trade', maxLength: 500 });
export const bookField = (): FieldType => text({ picker: 'book' });
export const counterpartyField = (): FieldType => text({ picker: 'counterparty' });
export const currencyField = (): FieldType => choice(CURRENCIES);
export const faceField = (): FieldType => decimal({ above: 0 });
export const priceField = (): FieldType => decimal({ min: 0, max: 200 });
export const spreadField = (): FieldType => decimal({ min: 0, max: 100_000 });
export const upfrontField = (): FieldType => decimal({ min: -100, max: 100 });
export const premiumField = (): FieldType => decimal({ min: 0, max: 10_000 });

export const newTradeField = (): FieldType =>
  narrowed(
    text(),
    mustBe('an id with no "/", which marks the positions that come out of a trade', (options) =>
      NotContains('/', options),
    ),
  );

export const newCounterpartyField = (): FieldType =>
  narrowed(
    counterpartyField(),
    mustBe('the name of a dealer or clearing house, or left out', (options) => NotEquals(NO_COUNTERPARTY, options)),
  );

export class PositionFields {
  @Field(positionField(), 'The id of the position, such as T-1 or T-1/Acme Corp.')
  trade!: string;
}

export class OptionFields {
  @Field(positionField(), 'The id of the option.')
  trade!: string;
}

/** The fields that trades and options share. */
export class DealFields {
  @Field(newTradeField(), 'Your id for the trade. No other trade or option may have it.')
  trade!: string;

  @Field(bookField(), 'The book that holds it. A new name opens a new book.')
  book!: string;

  @Field(familyField(), 'The index family, such as CDX.NA.IG.')
  family!: string;

  @Field(whole({ min: 1, max: 9999, picker: 'series' }), 'The number of the series.')
  series!: number;

  @Field(tenor(), 'The tenor, such as 5Y.')
  tenor!: Tenor;

  @Field(faceField(), "The original face, before any factor, in the series' currency.")
  notional!: DecimalString;

  @Field(
    day(),
    "The trade date. The trade holds the names of the version in force that day. One dealt by a loaded series' opening date is carried in.",
  )
  tradeDate!: IsoDate;

  @Optional(
    whole({ min: 1, max: 9999 }),
    'The version on the ticket. The trade is refused if it would hold another. By default it is not checked.',
  )
  version?: number;

  @Optional(newCounterpartyField(), 'The dealer or clearing house that is paid. By default, none.')
  counterparty?: string;

  @Optional(text(), "The trade's id at the counterparty or in another system, by which a statement is matched.")
  externalId?: string;
}

export class BookFilter {
  @Optional(bookField(), 'Only this book. By default, all.')
  book?: string;
}

export class OwnerFilter extends BookFilter {
  @Optional(counterpartyField(), `Only this counterparty, or ${NO_COUNTERPARTY} for what has none. By default, all.`)
  counterparty?: string;
}

export class TradeFilter extends OwnerFilter {
  @Optional(positionField(), 'Only this exact id: T-1 leaves out T-1/Acme Corp. By default, all.')
  trade?: string;
}
