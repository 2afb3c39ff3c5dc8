import { announce, auction, declare, ledgerWith, names, pick, positivePoll, roll, voidLast } from '../testing/commands';
import { findIndexByRedCode } from './index-red-codes';
import { isQuotable } from './versions';

const key = { family: 'iTraxx.Crossover', series: 42 };
const [A, B, C, D] = names(4);
const series = roll(key.family, key.series, '2024-09-20', names(5));
const defaults = (entity, date) => [declare(entity, '2024-11-12'), auction(entity, date, 20)];
const [december, february, april] = [defaults(A, '2024-12-10'), defaults(B, '2025-02-11'), defaults(C, '2025-04-01')];
const version = (number, entities, more) => announce(key, number, entities, more);
const numbers = (ledger, keys = key) => pick(ledger.show('versions', keys), 'version', 'entity').slice(1);
const conflicts = (ledger, asOf = '2025-06-02') => ledger.agenda(asOf).filter(({ kind }) => kind === 'version');
const reason = 'As published';

describe('an announced number', () => {
  test('may skip, and later versions count on whenever they were entered', () => {
    const ledger = ledgerWith(series, february, december, version(5, [A]));
    expect(ledger.warnings).toEqual([expect.stringContaining('2 becomes 6')]);
    expect(numbers(ledger.given(april))).toEqual([
      [5, A],
      [6, B],
      [7, C],
    ]);
  });

  test('gives way to the default again when it is voided', () => {
    const ledger = ledgerWith(series, december, february, version(5, [A]), april);
    expect(numbers(ledger.given(voidLast(ledger, 'VersionAnnounced')))).toEqual([
      [2, A],
      [3, B],
      [4, C],
    ]);
  });

  test('may be that of an unannounced version, earlier or later, which then counts on', () => {
    expect(numbers(ledgerWith(series, february, december, version(2, [A])))).toEqual([
      [2, A],
      [3, B],
    ]);
    expect(numbers(ledgerWith(series, february, december, version(3, [B])))).toEqual([
      [2, A],
      [3, B],
    ]);
  });

  test('puts the versions of one day in order', () => {
    const ledger = ledgerWith(series, december, defaults(B, '2024-12-10'), version(2, [B]));
    expect(numbers(ledger)).toEqual([
      [2, B],
      [3, A],
    ]);
    expect(numbers(ledger.given(version(3, [A])))).toEqual([
      [2, B],
      [3, A],
    ]);
  });

  test('takes back the number of a voided version, which is then no longer listed as withdrawn', () => {
    const ledger = ledgerWith(series, february);
    ledger.given(voidLast(ledger, 'AuctionRecoverySet'), december, version(2, [A]));
    expect(numbers(ledger, { ...key, withdrawn: true })).toEqual([[2, A]]);
  });

  test('is corrected with a reason, and keeps its code', () => {
    const ledger = ledgerWith(series, december, version(4, [A], { redCode: '7Q41XRAB0' }));
    expect(ledger.when(version(4, [A], { redCode: '7q41xrab0' }))).toEqual([]);
    expect(ledger.refusal(version(5, [A])).code).toBe('reason-required');
    ledger.given(version(5, [A], { redCode: '7Q41XRAB0', reason }));
    expect(findIndexByRedCode(ledger.facts, '7q41xrab0')).toEqual({ ...key, version: 5 });
    expect(numbers(ledger)).toEqual([[5, A]]);
  });
});

test('names announced together make one row, as the dry run shows', () => {
  const ledger = ledgerWith(series, december, declare(B, '2024-11-18'), auction(B, '2024-12-10', 35));
  const [versions] = ledger.preview(version(2, [B, A]));
  expect(versions.changes.map(({ after }) => after)).toEqual(
    expect.arrayContaining([
      null,
      expect.objectContaining({ version: 2, entity: `${A}; ${B}`, factor: '0.6', weightPct: '40', recoveryPct: null }),
    ]),
  );
});

test('a version announced before its auction has an annex and a factor, but is not in force', () => {
  const ledger = ledgerWith(series, december[0], version(2, [A], { annexDate: '2024-11-15' }));
  expect(pick(ledger.show('annex', { ...key, version: 2 }).slice(0, 2), 'weightPct', 'annexDate')).toEqual([
    ['0', '2024-11-15'],
    ['20', '2024-11-15'],
  ]);
  expect(ledger.explain('factor', { ...key, version: 2 })).toMatchObject({ value: '0.8', sources: [1, 2, 3] });
  expect(numbers(ledger)).toEqual([]);
  expect(ledger.notes).toEqual([`Version 2 is announced, and takes effect after the auction of ${A}.`]);
  expect(ledger.refusal(voidLast(ledger, 'CreditEventDeclared')).code).toBe('has-dependents');
});

test('a first day on which the market is closed gets a warning', () => {
  const warningsFor = (effectiveDate) => ledgerWith(series, version(2, [], { effectiveDate })).warnings;
  expect(warningsFor('2024-11-09')).toEqual([expect.stringContaining('not a business day')]);
  expect(warningsFor('2024-11-11')).toEqual([]);
});

test('a reissue is a version with the same factor', () => {
  const ledger = ledgerWith(series, december, version(2, undefined, { effectiveDate: '2024-10-15' }));
  expect(pick(ledger.show('versions', key), 'version', 'factor', 'cause')).toEqual([
    [1, '1', 'roll'],
    [2, '1', 'reissue'],
    [3, '0.8', 'auction'],
  ]);
});

test("version 1 takes its code with no date or with the roll's, which are the same fact", () => {
  const ledger = ledgerWith(series, version(1, undefined, { redCode: '7Q41XRAA2' }));
  expect(ledger.when(version(1, [], { redCode: '7Q41XRAA2', effectiveDate: '2024-09-20' }))).toEqual([]);
  expect(pick(ledger.show('versions', key), 'redCode')).toEqual([['7Q41XRAA2']]);
});

test('an announcement that cannot be true is refused', () => {
  const ledger = ledgerWith(
    series,
    { type: 'DefineEntity', entity: 'Zenith' },
    december,
    february,
    april,
    version(6, [C], { redCode: '7Q41XRAB0' }),
    declare(D, '2025-05-06', 'restructuring'),
    auction(D, '2025-06-10', 70),
  );
  const refused = [
    [version(2, [B]), 'no-room-for-version', 'version'],
    [version(5, [A]), 'no-room-for-version', 'version'],
    [version(7, [A]), 'version-out-of-order', 'version'],
    [version(5, [D]), 'version-out-of-order', 'version'],
    [version(1, [A]), 'version-out-of-order', 'version'],
    [version(2, [A, B]), 'different-days', 'entities'],
    [version(2, [A, 'name 001']), 'duplicate-name', 'entities'],
    [version(7, [C, D]), 'already-announced', 'entities'],
    [version(9, ['Zenith']), 'not-a-constituent', 'entities'],
    [version(9, ['Name 005']), 'no-credit-event', 'entities'],
    [version(9, undefined), 'term-required', 'effectiveDate'],
    [version(1, [], { effectiveDate: '2024-09-23' }), 'wrong-effective-date', 'effectiveDate'],
    [version(2, [], { effectiveDate: '2024-09-19' }), 'wrong-effective-date', 'effectiveDate'],
    [version(2, [A], { effectiveDate: '2024-12-11' }), 'wrong-effective-date', 'effectiveDate'],
    [version(7, [D], { effectiveDate: '2025-05-05' }), 'wrong-effective-date', 'effectiveDate'],
    [version(7, [D], { effectiveDate: '2025-06-12' }), 'wrong-effective-date', 'effectiveDate'],
    [version(2, [A], { redCode: '7Q41XRAB0' }), 'red-code-conflict', 'redCode'],
    [version(2, [A], { redCode: '7Q41XR' }), 'invalid-field', 'redCode'],
  ];
  const answers = refused.map(([command]) => [command, ledger.refusal(command).code, ledger.refusal(command).field]);
  expect(answers).toEqual(refused);
});

test('a coming version needs room after those that must come before it', () => {
  const ledger = ledgerWith(series, december, declare(B, '2025-01-14'));
  expect(ledger.refusal(version(2, [B])).code).toBe('no-room-for-version');
  expect(ledger.when(version(3, [B]))).toHaveLength(1);
});

describe('an auction that contradicts an announcement is recorded, with a warning and an agenda item', () => {
  test('where names announced together leave on different days', () => {
    const ledger = ledgerWith(series, december[0], february[0], version(2, [A, B]), december[1]);
    expect([ledger.warnings, conflicts(ledger, '2024-12-10')]).toEqual([[], []]);
    expect(pick(conflicts(ledger), 'detail')).toEqual([[expect.stringContaining(`${B} still awaits its auction`)]]);
    ledger.given(february[1]);
    expect(ledger.warnings).toEqual([expect.stringContaining(`${B} leaves on 2025-02-12`)]);
    expect(numbers(ledger)).toEqual([
      [2, A],
      [3, B],
    ]);
    expect(conflicts(ledger)).toMatchObject([{ command: 'AnnounceVersion', fields: { ...key, version: 2 } }]);
    expect(conflicts(ledger.given(version(2, [A], { reason })))).toEqual([]);
  });

  test('where it comes before the first day announced for a restructuring', () => {
    const restructured = declare(A, '2024-11-12', 'restructuring');
    const ledger = ledgerWith(series, restructured, version(2, [A], { effectiveDate: '2024-12-23' }), december[1]);
    expect(ledger.warnings).toEqual([expect.stringMatching(/announced for 2024-12-23, but .* on 2024-12-11/)]);
    expect(conflicts(ledger)).toHaveLength(1);
    expect(conflicts(ledger.given(version(2, [A], { effectiveDate: '2024-11-13', reason })))).toEqual([]);
  });

  test('where it finds no number free, and then keeps the one that it is given', () => {
    const ledger = ledgerWith(series, february, version(2, [B]), december);
    expect(ledger.warnings).toEqual([expect.stringContaining('leaves it no lower number')]);
    expect(numbers(ledger.given(april))).toEqual([
      [3, A],
      [2, B],
      [4, C],
    ]);
    expect(conflicts(ledger)).toHaveLength(1);
    expect(conflicts(ledger.given(version(3, [B], { reason })))).toEqual([]);
    expect(numbers(ledger)).toEqual([
      [2, A],
      [3, B],
      [4, C],
    ]);
  });

  test('where announced numbers would fall', () => {
    const ledger = ledgerWith(
      series,
      december[0],
      february[0],
      version(2, [B]),
      version(3, [A]),
      december[1],
      february[1],
    );
    expect(ledger.warnings).toEqual([expect.stringContaining('follows the announced version 3')]);
    expect(conflicts(ledger)).toHaveLength(1);
  });
});

test('after a poll, the older version can be quoted until the auction is effective', () => {
  const { facts } = ledgerWith(series, positivePoll(key.family, A, '2024-11-12'), december);
  const quotable = (date) => [1, 2].filter((number) => isQuotable(facts, key, number, date));
  expect(['2024-11-11', '2024-12-10', '2024-12-11'].map(quotable)).toEqual([[1], [1, 2], [2]]);
});
