import { addDays, isIsoDate } from '@rollbook/conventions';
import fc from 'fast-check';
import { settleDateOrder } from './date-order';
import { DATE_ORDERS, parseDate } from './dates';

describe('parseDate', () => {
  it.each([
    ['2016-04-01', '2016-04-01'],
    ['2016/4/1', '2016-04-01'],
    ['20160401', '2016-04-01'],
    ['2016-04-01 00:00:00', '2016-04-01'],
    ['2016-04-01T23:30:00-05:00', '2016-04-01'],
    ['1-Apr-2016', '2016-04-01'],
    ['01APR2016', '2016-04-01'],
    ['16-OCT-14', '2014-10-16'],
    ['16-OCT-98', '1998-10-16'],
    ['4th November 2005', '2005-11-04'],
    ['November 28, 2006', '2006-11-28'],
    ['Fri, 9 Sept 2011', '2011-09-09'],
    ['42461', '2016-04-01'],
    [42461.75, '2016-04-01'],
  ])('reads %j', (cell, date) => expect(parseDate(cell)).toBe(date));

  it.each(['2023-02-29', '31-Apr-2016', '1-Ju-2016', '1-Foo-2016', '2016-04', '2016', '104.25', '01/02/2024', ''])(
    'finds no date in %j',
    (cell) => expect(parseDate(cell)).toBeUndefined(),
  );

  it('reads back any date in the order that it was written in', () => {
    const dates = fc.integer({ min: 0, max: 30_000 }).map((days) => addDays('1980-01-01', days));
    const property = fc.property(dates, fc.constantFrom('/', '.', '-'), (date, mark) => {
      const [year, month, day] = date.split('-');
      expect(parseDate([day, month, year].join(mark), 'day-first')).toBe(date);
      expect(parseDate([+month, +day, year].join(mark), 'month-first')).toBe(date);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it('gives a real date or nothing, whatever the text', () => {
    const piece = fc.constantFrom(...'0 1 13 31 00 99 2024 9999 - / . , T : Apr May th Z ２ é'.split(' '), ' ');
    const cells = fc.oneof(fc.string({ unit: piece, maxLength: 7 }), fc.string({ unit: 'binary' }), fc.double());
    const property = fc.property(cells, fc.constantFrom(...DATE_ORDERS), (cell, order) => {
      const date = parseDate(cell, order);
      return date === undefined || isIsoDate(date);
    });
    fc.assert(property, { seed: 2, numRuns: 20_000 });
  });
});

describe('settleDateOrder', () => {
  const settle = (...cells) => {
    const { order, doubt } = settleDateOrder(cells, 'column "Date"');
    if (doubt) throw doubt;
    return order;
  };

  it.each([
    ['24/04/15', '24/04/16', '24/04/17'],
    ['24-Apr-15', '24-Apr-16', '24-Apr-17'],
  ])('doubts %s, where short years first would make a run of days', (...cells) => {
    expect(() => settle(...cells)).toThrow('--date-order year-first');
  });

  it('does not doubt a short year after a run of days', () => {
    expect(settle('15/04/24', '16/04/24', '17/04/24')).toBe('day-first');
    expect(settle('15-Apr-24', '16-Apr-24', '17-Apr-24')).toBeUndefined();
  });

  it('is settled by one date anywhere in the column', () => {
    expect(settle('01/02/2024', '02/02/2024', '13/02/2024')).toBe('day-first');
    expect(settle('1/2/24', '1/3/24', '1/13/24')).toBe('month-first');
  });

  it('needs no order where each gives the same dates', () => {
    expect(settle('2024-01-02', '1-Apr-2016')).toBeUndefined();
    expect(parseDate('03/03/2024', settle('03/03/2024'))).toBe('2024-03-03');
  });

  it('refuses with the flags that would settle it', () => {
    expect(() => settle('01/02/2024', '02/02/2024')).toThrow(
      'The dates in column "Date" are ambiguous: "01/02/2024" could be 2024-02-01 or 2024-01-02. Give --date-order day-first or --date-order month-first.',
    );
    expect(() => settle('13/01/2024', '01/14/2024')).toThrow('ambiguous');
    expect(() => settle('24-03-15')).toThrow('--date-order day-first or --date-order year-first');
  });
});
