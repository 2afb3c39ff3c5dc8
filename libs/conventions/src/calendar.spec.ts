import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { Calendar, CENTRES, WEEKDAYS } from './calendar';
import { CouponSchedule } from './coupon-schedule';

describe('calendars', () => {
  const reference = readFileSync('test/fixtures/holidays.csv', 'utf8').trim().split(/\r?\n/);

  it.each(CENTRES)('%s closes on exactly the reference days, 2004 to 2035', (centre) => {
    const calendar = new Calendar([centre]);
    const closed = WEEKDAYS.openDays('2004-01-01', '2035-12-31').filter((date) => !calendar.isOpen(date));
    expect(closed.map((date) => `${centre},${date}`)).toEqual(reference.filter((line) => line.startsWith(centre)));
  });

  // Published levels and settled cash were worked out on these days. If this fails, undo the change:
  // a new holiday is entered with AddHoliday, and a moved one with OpenDay too.
  it('are frozen as in the first release, for every year that a date can have', () => {
    const weekdays = WEEKDAYS.openDays('1900-01-01', '2199-12-31');
    const closed = ['London', 'NewYork', 'TARGET', 'Tokyo'].map((centre) => {
      const calendar = new Calendar([centre]);
      return weekdays.filter((date) => !calendar.isOpen(date));
    });
    expect(createHash('sha256').update(JSON.stringify(closed)).digest('hex')).toBe(
      '1149048629f8bf5b0b15ea29e8d193442faa8647220c6d43abcaf2cb746a1a42',
    );
  });

  it('keeps New York open on the Friday before a Saturday Juneteenth', () => {
    expect(['2027-06-18', '2032-06-18'].map((date) => new Calendar(['NewYork']).isOpen(date))).toEqual([true, true]);
  });

  it('steps over the holidays of every centre, and added ones', () => {
    const calendar = new Calendar(['London', 'NewYork'], ['2020-05-12']);
    expect(calendar.after('2020-05-07')).toBe('2020-05-11');
    expect(calendar.after('2020-05-07', 2)).toBe('2020-05-13');
    expect(calendar.before('2020-05-11')).toBe('2020-05-07');
    expect(calendar.following('2020-05-07')).toBe('2020-05-07');
  });
});

describe('a coupon schedule', () => {
  it('includes maturity in the last period and pays it on the next business day', () => {
    expect(new CouponSchedule('2009-02-20', '2010-03-20', WEEKDAYS).periods).toEqual([
      { start: '2008-12-22', end: '2009-03-20', payment: '2009-03-20' },
      { start: '2009-03-20', end: '2009-06-22', payment: '2009-06-22' },
      { start: '2009-06-22', end: '2009-09-21', payment: '2009-09-21' },
      { start: '2009-09-21', end: '2009-12-21', payment: '2009-12-21' },
      { start: '2009-12-21', end: '2010-03-21', payment: '2010-03-22' },
    ]);
  });

  it('finds the accrual start after adjusting, and never at maturity', () => {
    const schedule = new CouponSchedule('2009-02-20', '2010-03-20', WEEKDAYS);
    expect(schedule.accrualStart('2009-06-20')).toBe('2009-03-20');
    expect(schedule.accrualStart('2009-06-22')).toBe('2009-06-22');
    expect(schedule.accrualStart('2010-03-20')).toBe('2009-12-21');
  });

  it('pays semi-annual coupons in June and December', () => {
    const { periods } = new CouponSchedule('2008-03-20', '2009-06-20', WEEKDAYS, 6);
    expect(periods.map((period) => period.payment)).toEqual(['2008-06-20', '2008-12-22', '2009-06-22']);
  });
});
