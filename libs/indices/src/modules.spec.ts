import { readFields, validateCommand } from '@rollbook/declarations';
import { indicesModules } from './modules';
import { auction, declare, ledgerWith, names, pick, positivePoll, roll } from './testing/commands';

const modules = indicesModules();
const history = [
  roll('CDX.NA.HY', 33, '2019-09-27', names(4)),
  roll('iTraxx.SenFin', 32, '2019-09-20', names(4, 'Bank')),
  declare('Name 001', '2019-11-12'),
];
const settled = auction('Name 001', '2019-12-10', 9.25);
const titles = (...commands) => pick(ledgerWith(history).preview(...commands), 'title').flat();

test.each(modules.flatMap(({ commands }) => commands))('the example of $type is valid', ({ type, example }) => {
  expect(validateCommand(ledgerWith().catalogue, { type, ...example }).declaration.type).toBe(type);
});

test.each(modules.flatMap(({ views }) => views))('$name has a valid example, and rows under its keys', (view) => {
  const ledger = ledgerWith(
    history,
    settled,
    positivePoll('iTraxx.SenFin', 'Bank 001', '2019-12-10'),
    { type: 'AddHoliday', centre: 'Tokyo', date: '2020-06-01' },
    { type: 'DraftSeries', family: 'CDX.NA.HY', series: 34 },
    { type: 'SubmitCoupon', family: 'CDX.NA.HY', series: 34, dealer: 'Dealer A', couponBp: 500 },
    roll('CDX.NA.HY', 34, '2020-03-27', names(4, 'Name', 2)),
  );
  expect(() => readFields(view.keys, view.example)).not.toThrow();
  expect(view.everyKey(ledger.facts).flatMap((keys) => ledger.show(view.name, keys))).not.toEqual([]);
});

describe('a dry run shows', () => {
  test('for an auction, the version, tranches and names of only the series touched', () => {
    const effects = ledgerWith(history).preview(settled);
    expect(pick(effects, 'title', 'total')).toEqual([
      ['Versions of CDX.NA.HY 33', 1],
      ['Tranches of CDX.NA.HY 33', 4],
      ['Constituents of CDX.NA.HY 33', 1],
      ['Credit events', 1],
    ]);
    expect(effects[0].changes).toMatchObject([{ before: null, after: { version: 2, factor: '0.75' } }]);
  });

  test('for a credit event, the name that becomes pending', () => {
    const [constituents] = ledgerWith(history).preview(declare('Bank 002', '2020-01-06'));
    expect(constituents.changes).toMatchObject([
      { before: { pending: false }, after: { entity: 'Bank 002', pending: true } },
    ]);
  });

  test('for a roll, its version, names and tenors', () => {
    expect(titles(roll('iTraxx.Japan', 1, '2020-03-23', names(2, 'Kaisha')))).toEqual([
      'Versions of iTraxx.Japan 1',
      'Constituents of iTraxx.Japan 1',
      'Tenors of iTraxx.Japan 1',
    ]);
  });

  test('for a later roll, first the names that go out and come in', () => {
    const [first] = ledgerWith(history).preview(roll('iTraxx.SenFin', 33, '2020-03-20', names(4, 'Bank', 2)));
    expect(first.title).toBe('Changes at the roll of iTraxx.SenFin 33');
    expect(first.changes.map(({ after }) => [after.entity, after.change])).toEqual([
      ['Bank 001', 'excluded'],
      ['Bank 005', 'included'],
    ]);
  });

  test('for a draft or an alias, its own tables', () => {
    expect(titles({ type: 'DraftSeries', family: 'iTraxx.SenFin', series: 33 })).toEqual([
      'Drafts',
      'Names in the draft of iTraxx.SenFin 33',
    ]);
    expect(titles({ type: 'AddAlias', entity: 'Bank 001', alias: 'B1' })).toEqual(['Entities']);
  });
});
