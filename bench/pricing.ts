import { addMonths, maturityAnchor, WEEKDAYS } from '@rollbook/conventions';
import { upfrontFromSpread } from '@rollbook/pricing';
import { besideQuantLib, type Conversion, quantLibMilliseconds } from './quantlib';
import { type Measurement, median, millisecondsOf, type Result } from './result';

const ROUNDS = 101;

/** Each has a date, spread and rate of its own, so that nothing can be reused from the one before. */
export function conversionsOf(years: number): Conversion[] {
  return WEEKDAYS.openDays('2010-01-04', '2025-12-31').map((tradeDate, index) => {
    const maturity = addMonths(maturityAnchor(tradeDate), 12 * years);
    return {
      cds: { tradeDate, maturity, couponBp: 100, recovery: 0.4, discount: 0.001 + (index % 47) / 1000 },
      spreadBp: 30 + ((index * 37) % 600),
    };
  });
}

async function measure(years: number): Promise<Result> {
  const conversions = conversionsOf(years);
  const times: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    times.push(
      await millisecondsOf(() =>
        conversions.reduce((sum, { cds, spreadBp }) => sum + upfrontFromSpread(cds, spreadBp), 0),
      ),
    );
  }
  const microsecondsEach = 1000 / conversions.length;
  const theirs = quantLibMilliseconds(conversions);
  return besideQuantLib(
    `Spread to upfront, ${years}Y`,
    median(times) * microsecondsEach,
    theirs && theirs * microsecondsEach,
    'µs',
    50,
  );
}

export const pricing: Measurement = async () => [await measure(5), await measure(10)];
