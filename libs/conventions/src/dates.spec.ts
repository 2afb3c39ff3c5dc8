import fc from 'fast-check';
import { addMonths, fromDayNumber, isIsoDate, toDayNumber, weekdayOf } from './dates';
import { parseInstant } from './instants';

describe('dates', () => {
  it("agree with the engine's own calendar", () => {
    fc.assert(
      fc.property(fc.integer({ min: -25_567, max: 84_005 }), (day) => {
        const expected = new Date(day * 86_400_000);
        const date = fromDayNumber(day);
        expect(date).toBe(expected.toISOString().slice(0, 10));
        expect(toDayNumber(date)).toBe(day);
        expect(weekdayOf(date) % 7).toBe(expected.getUTCDay());
      }),
      { seed: 1, numRuns: 3000 },
    );
  });

  it.each(['2021-02-30', '2100-02-29', '2021-13-01', '2021-1-01', '0021-01-01', '2021-01-01T00:00Z', 20210101])(
    'exclude %s',
    (text) => {
      expect(isIsoDate(text)).toBe(false);
    },
  );

  it('stop at the end of a shorter month', () => {
    expect([addMonths('2020-01-31', 1), addMonths('2020-03-31', -4)]).toEqual(['2020-02-29', '2019-11-30']);
  });
});

describe('instants', () => {
  it('are turned to UTC', () => {
    expect(parseInstant('2021-01-01T00:30+01:00')).toBe('2020-12-31T23:30:00.000Z');
    expect(parseInstant('2021-01-01T09:30:05.12Z')).toBe('2021-01-01T09:30:05.120Z');
  });

  it('need an offset', () => {
    expect(parseInstant('2021-01-01T09:30:00')).toBeUndefined();
  });
});
