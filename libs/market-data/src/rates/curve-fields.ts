import { CURRENCIES, type Currency, type IsoDate } from '@rollbook/conventions';
import { choice, day, Field } from '@rollbook/declarations';

export class CurveFields {
  @Field(choice(CURRENCIES), 'The currency that the curve discounts.')
  currency!: Currency;

  @Field(day(), 'The trade date whose valuations use the curve. Its discount factor is 1.')
  date!: IsoDate;
}
