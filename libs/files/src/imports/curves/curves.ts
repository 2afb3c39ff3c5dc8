import { type DecimalString, getOrCreate, Refusal, type Tenor, tenorMonths } from '@rollbook/conventions';
import { historyLayout } from '../../tables/history-layout';
import { type Importer } from '../importer';
import { type Reading } from '../reading';
import { CURVE_HEADINGS, type CurvePoint, curvePoints } from './curve-points';

/** One day's rates in one currency, by their terms in months. */
type Curve = Map<number, CurvePoint>;

function ratesOf(curve: Curve, isDeposit: boolean): Record<Tenor, DecimalString> | undefined {
  const points = [...curve].sort(([a], [b]) => a - b).filter(([, point]) => point.isDeposit === isDeposit);
  return points.length === 0 ? undefined : Object.fromEntries(points.map(([, { tenor, ratePct }]) => [tenor, ratePct]));
}

function addPoint(curve: Curve, point: CurvePoint): string | undefined {
  const { date, currency, tenor, ratePct, isDeposit } = point;
  const earlier = getOrCreate(curve, tenorMonths(tenor), () => point);
  if (earlier === point) return undefined;
  if (earlier.ratePct === ratePct && earlier.isDeposit === isDeposit) return 'The same as an earlier row';
  throw new Refusal(
    'conflicting-rows',
    `${currency} ${tenor}, ${date}, is also on line ${earlier.line}, with another value. Keep one.`,
  );
}

function addCurve(reading: Reading, curve: Curve): void {
  const { floatingRate } = reading.options;
  const [{ line, date, currency }] = [...curve.values()] as [CurvePoint];
  if (floatingRate === undefined && curve.get(12)?.isDeposit) {
    reading.notes.add(
      'The swaps are taken to pay an overnight rate, but a deposit of a year suggests Libor or Euribor. If so, give --floating-rate ibor.',
    );
  }
  const [depositsPct, swapsPct] = [ratesOf(curve, true), ratesOf(curve, false)];
  reading.add(line, `${currency} curves`, date, {
    type: 'BuildDiscountCurve',
    currency,
    date,
    depositsPct,
    swapsPct,
    floatingRate,
  });
}

export const curves: Importer = {
  summary: 'Deposit and swap rates by date and tenor, to build a discount curve for each day.',
  takes: ['currency', 'date', 'column', 'unit', 'floatingRate'],
  layout: historyLayout([...Object.keys(CURVE_HEADINGS), 'unit', 'status'], { takesDate: true }),
  async read(reading) {
    const { pace } = reading.table;
    const byDay = new Map<string, Curve>();
    await pace.each(await curvePoints(reading), (point) => {
      const curve = getOrCreate(byDay, `${point.currency} ${point.date}`, (): Curve => new Map());
      reading.findings.attempt(point.line, () => addPoint(curve, point));
    });
    await pace.each(byDay.values(), (curve) => addCurve(reading, curve));
  },
};
