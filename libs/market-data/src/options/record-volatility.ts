import { type DecimalString } from '@rollbook/conventions';
import { choice, decimal, defineCommand, Field } from '@rollbook/declarations';
import { type QuotedIn } from '@rollbook/indices';
import { requireStrikeDay, StrikeDayFields } from './strike';
import { type Volatility, VolatilityRecorded } from './volatilities';

class RecordVolatility extends StrikeDayFields {
  @Field(decimal({ min: 0, max: 500 }), 'The volatility a year, in percent.')
  volatilityPct!: DecimalString;

  @Field(choice(['spread', 'price']), 'Whether it is of the spread (about 50%) or of the price (about 6%).')
  of!: QuotedIn;
}

const MOST_USUAL_OF_PRICE_PCT = 35;
const LEAST_USUAL_OF_SPREAD_PCT = 15;

function doubtOf({ volatilityPct, of }: Volatility): string | undefined {
  const size = Number(volatilityPct);
  if (of === 'price') {
    return size > MOST_USUAL_OF_PRICE_PCT ? 'high for a price, whose volatility is about 6%' : undefined;
  }
  return size > 0 && size < LEAST_USUAL_OF_SPREAD_PCT ? 'low for a spread, whose volatility is about 50%' : undefined;
}

export const recordVolatility = defineCommand({
  type: 'RecordVolatility',
  summary: "Record a day's implied volatility at one expiry and strike, which marks options.",
  fields: RecordVolatility,
  example: {
    family: 'CDX.NA.HY',
    series: 33,
    tenor: '5Y',
    date: '2019-10-18',
    expiry: '2019-12-18',
    strikePrice: '107',
    volatilityPct: '6.2',
    of: 'price',
  },
  decide(facts, command, { warn }) {
    const volatility = { ...requireStrikeDay(facts, command), volatilityPct: command.volatilityPct, of: command.of };
    const doubt = doubtOf(volatility);
    if (doubt) warn(`volatilityPct ${command.volatilityPct} is ${doubt}. Check its type, and that it is in percent.`);
    return [VolatilityRecorded.of(volatility)];
  },
});
