import { fromDayNumber, type IsoDate, isIsoDate, toDayNumber } from './dates';

/** A moment in UTC, written YYYY-MM-DDTHH:MM:SS.mmmZ. Such strings sort and compare in time order. */
export type Instant = string;

const MINUTES_A_DAY = 1440;
const TIMESTAMP =
  /^(\d{4}-\d\d-\d\d)[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,9}))?)?(?:Z|([+-])(0\d|1[0-4]):?([0-5]\d))$/;

/** Reads an ISO 8601 time that states its offset. Undefined for anything else, as a local time is ambiguous. */
export function parseInstant(text: string): Instant | undefined {
  const [, date, hour, minute, second = '00', fraction = '', sign, offsetHour = 0, offsetMinute = 0] =
    TIMESTAMP.exec(text) ?? [];
  if (!isIsoDate(date)) return undefined;
  const offset = (sign === '-' ? -1 : 1) * (Number(offsetHour) * 60 + Number(offsetMinute));
  const minutes = toDayNumber(date) * MINUTES_A_DAY + Number(hour) * 60 + Number(minute) - offset;
  const day = Math.floor(minutes / MINUTES_A_DAY);
  const ofDay = minutes - day * MINUTES_A_DAY;
  const time = [Math.floor(ofDay / 60), ofDay % 60].map((part) => String(part).padStart(2, '0')).join(':');
  return `${fromDayNumber(day)}T${time}:${second}.${fraction.padEnd(3, '0').slice(0, 3)}Z`;
}

export const utcDateOf = (instant: Instant): IsoDate => instant.slice(0, 10);
