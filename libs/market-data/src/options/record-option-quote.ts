import { type DecimalString } from '@rollbook/conventions';
import { choice, decimal, defineCommand, Field } from '@rollbook/declarations';
import { type OptionQuote, OptionQuoteRecorded } from './option-quotes';
import { OPTION_KINDS, requireStrikeDay, StrikeDayFields } from './strike';

class RecordOptionQuote extends StrikeDayFields {
  @Field(choice(OPTION_KINDS), 'A payer is the right to buy protection at the strike; a receiver, to sell it.')
  kind!: OptionQuote['kind'];

  @Field(decimal({ min: 0, max: 10_000 }), 'The mid premium, in basis points of current notional.')
  premiumBp!: DecimalString;
}

export const recordOptionQuote = defineCommand({
  type: 'RecordOptionQuote',
  summary: "Record a day's premium of one option on the version in force. It marks that option, ahead of a volatility.",
  fields: RecordOptionQuote,
  example: {
    family: 'CDX.NA.HY',
    series: 33,
    tenor: '5Y',
    date: '2019-10-18',
    expiry: '2019-12-18',
    kind: 'receiver',
    strikePrice: '107',
    premiumBp: '41.5',
  },
  decide: (facts, command) => [
    OptionQuoteRecorded.of({ ...requireStrikeDay(facts, command), kind: command.kind, premiumBp: command.premiumBp }),
  ],
});
