import { auction, declare, ledgerWith, names, pick, roll } from '../testing/commands';

const holiday = (date, centre = 'London') => ({ type: 'AddHoliday', centre, date });
const series = roll('CDX.NA.HY', 34, '2020-03-27', names(4));

test('an added holiday closes the families of its centre, and no others', () => {
  const ledger = ledgerWith();
  expect(ledger.when(holiday('2020-03-27', 'new york'))).toEqual([
    { type: 'HolidayAdded', data: { centre: 'NewYork', date: '2020-03-27' } },
  ]);
  expect(ledger.refusal(series).code).toBe('not-a-business-day');
  expect(ledger.when({ ...series, family: 'iTraxx.Crossover' })).toHaveLength(1);
  expect(pick(ledger.show('holidays', { centre: 'NewYork', year: 2020 }).slice(2, 4), 'date', 'added')).toEqual([
    ['2020-02-17', false],
    ['2020-03-27', true],
  ]);
});

test('it moves a version that was to take effect on it, as its dry run shows', () => {
  const ledger = ledgerWith(series, declare('Name 001', '2020-04-01'), auction('Name 001', '2020-05-05', 7));
  const [versions] = ledger.preview(holiday('2020-05-06'));
  expect(versions.changes.map(({ before, after }) => [before.effectiveDate, after.effectiveDate])).toEqual([
    ['2020-05-06', '2020-05-07'],
  ]);
});

test('a roll on that day stands, and can be repeated', () => {
  const ledger = ledgerWith(series, holiday('2020-03-27'));
  expect(ledger.warnings).toEqual(['CDX.NA.HY 34 rolled on 2020-03-27, and that date stands.']);
  expect(ledger.when(series)).toEqual([]);
});

test('a day that is already closed adds nothing', () => {
  expect(ledgerWith().when(holiday('2020-12-25'))).toEqual([]);
});

describe('OpenDay', () => {
  const opening = (date, centre = 'London') => ({ type: 'OpenDay', centre, date });
  const onMemorialDay = (family) => roll(family, 55, '2031-05-26', names(4));

  test('opens a day for one centre, and leaves the others closed', () => {
    const ledger = ledgerWith(opening('2031-05-26'));
    expect(ledger.refusal(onMemorialDay('CDX.NA.IG')).code).toBe('not-a-business-day');
    expect(ledger.when(onMemorialDay('iTraxx.Europe'))).toHaveLength(1);
    expect(ledger.when(opening('2031-05-26'))).toEqual([]);
    expect(ledger.refusal(holiday('2031-05-26')).code).toBe('day-opened');
  });

  test('opens an added holiday too, as its dry run shows', () => {
    const [{ title, changes }] = ledgerWith(holiday('2031-06-03')).preview(opening('2031-06-03'));
    expect([title, changes]).toMatchObject(['Holidays of 2031', [{ before: { date: '2031-06-03' }, after: null }]]);
  });

  test('records nothing for an open day, and refuses a weekend', () => {
    expect(ledgerWith().when(opening('2031-05-27'))).toEqual([]);
    expect(ledgerWith().refusal(opening('2031-05-25')).code).toBe('not-a-weekday');
  });
});
