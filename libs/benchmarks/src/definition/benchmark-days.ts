import { type Calendar, type IsoDate, listed, Refusal } from '@rollbook/conventions';
import { type WholeBasis } from '../calculation/basis';
import { type Benchmark } from './benchmark';

export function requireBusinessDay(calendar: Calendar, date: IsoDate, field: string): void {
  if (calendar.isOpen(date)) return;
  const message = `${field} ${date} is not a business day of this benchmark, which follows ${listed(calendar.centres)}. The next is ${calendar.after(date)}.`;
  throw new Refusal('not-a-business-day', message, { field });
}

export function requireStarted({ benchmark, baseDate }: Benchmark, date: IsoDate, field: string): void {
  if (date >= baseDate) return;
  throw new Refusal('before-base-date', `${field} ${date} is before ${benchmark} starts, on ${baseDate}.`, { field });
}

/** Refuses a `date` that is not one of the benchmark's days. */
export function requireBenchmarkDay({ terms, calendar, disruptions }: WholeBasis, date: IsoDate): void {
  requireStarted(terms, date, 'date');
  const disruption = disruptions.get(date);
  if (disruption?.data.action === 'skip') {
    const message = `${terms.benchmark} has no level on ${date}: the disruption at position ${disruption.logPosition} skips that day.`;
    throw new Refusal('day-skipped', message, { field: 'date' });
  }
  if (date !== terms.baseDate) requireBusinessDay(calendar, date, 'date');
}
