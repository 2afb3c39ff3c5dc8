import { auction, declare, ledgerWith, pick, roll } from '../testing/commands';
import { isIsin, isRedCode } from './codes';
import { findEntity } from './entities';

const first = roll('CDX.NA.HY', 34, '2020-03-27', [{ entity: 'Acme Corp', redCode: '0a1b2c' }, 'Borealis Energy Inc']);
const second = (...constituents) => roll('CDX.NA.HY', 35, '2020-09-28', constituents);
const rename = { type: 'RenameEntity', entity: 'Acme Corp', name: 'Zenith Inc', date: '2020-07-01' };

describe('check digits', () => {
  // Caterpillar's codes, as printed in Markit's 2008 credit indices primer.
  test.each(['15DA35', '15DA35AD9', '15DA35AC1', '15DA35AA5', '15DA35AB3'])('%s is a RED code', (code) => {
    expect(isRedCode(code)).toBe(true);
  });

  test('a RED code may hold I and O, and has just one right check digit', () => {
    expect([...'0123456789'].filter((digit) => isRedCode(`2I65BOAA${digit}`))).toHaveLength(1);
    expect(['15DA35AD8', '15DA3', '15DA35A', '15DA3!'].filter(isRedCode)).toEqual([]);
  });

  test('an ISIN has its check digit', () => {
    expect(['US149123BJ96', 'US149123BM26', 'US149123BJ95', 'US149123BJ9'].map(isIsin)).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  test.each([{ redCode: '15DA35AD8' }, { isin: 'US149123BJ95' }, { obligation: 'US149123BJ95' }])(
    'a roll is refused for %j',
    (wrong) => {
      const { message } = ledgerWith().refusal(second({ entity: 'Acme Corp', ...wrong }));
      expect(message).toContain('check digit');
      expect(message).toContain(Object.values(wrong)[0]);
    },
  );
});

describe('identity', () => {
  test('a roll records a RED code the first time that it is given', () => {
    const ledger = ledgerWith();
    expect(ledger.when(first)[0]).toEqual({
      type: 'RedCodeAssigned',
      data: { entity: 'Acme Corp', redCode: '0A1B2C' },
    });
    expect(pick(ledger.when(second({ entity: 'ACME CORP', redCode: '0A1B2C' })), 'type')).toEqual([['SeriesRolled']]);
  });

  test('an entity is found by any spelling, alias, name or code', () => {
    const { facts } = ledgerWith(first, rename, { type: 'AddAlias', entity: 'Zenith Inc', alias: 'ZNTH' });
    for (const name of ['acme  corp', 'AcmeCorp', 'Zenith Inc', 'znth', '0a1b2c'])
      expect(findEntity(facts, name).id).toBe('Acme Corp');
  });

  test('a credit event under the new name reaches the series rolled under the old', () => {
    const ledger = ledgerWith(
      first,
      rename,
      second('Zenith Inc'),
      declare('0A1B2C', '2020-10-01'),
      auction('Zenith Inc', '2020-10-20', 10),
    );
    for (const series of [34, 35])
      expect(ledger.show('versions', { family: 'CDX.NA.HY', series })[1].entity).toBe('Zenith Inc');
    expect(ledger.show('constituents', { family: 'CDX.NA.HY', series: 34 }, '2020-06-30')[0].entity).toBe('Acme Corp');
    expect(ledger.show('entities', { entity: 'Acme Corp' }, '2020-09-30')).toEqual([
      {
        entity: 'Zenith Inc',
        redCode: '0A1B2C',
        otherNames: 'Acme Corp',
        families: 'CDX.NA.HY',
        liveSeries: 2,
        lastCreditEvent: null,
      },
    ]);
  });

  test.each([
    [[{ entity: 'Acme Corp', redCode: '999999' }], 'its code is 0A1B2C'],
    [[{ entity: 'Other Ltd', redCode: '0A1B2C' }], 'the code of Acme Corp'],
    [
      [
        { entity: 'One Ltd', redCode: '111111' },
        { entity: 'Two Ltd', redCode: '111111' },
      ],
      'the code of One Ltd',
    ],
  ])('a name and a code that conflict are refused: %j', (constituents, why) => {
    expect(ledgerWith(first).refusal(second(...constituents))).toMatchObject({
      code: 'red-code-conflict',
      message: expect.stringContaining(why),
    });
  });

  test('one entity under two names is listed twice', () => {
    expect(ledgerWith(first, rename).refusal(second('Acme Corp', 'Zenith Inc')).code).toBe('duplicate-name');
  });

  test("an alias or a new name cannot be another entity's", () => {
    const ledger = ledgerWith(first);
    expect(ledger.refusal({ ...rename, name: 'borealis energy inc' }).code).toBe('name-taken');
    expect(ledger.refusal({ type: 'AddAlias', entity: 'Borealis Energy Inc', alias: '0A1B2C' }).code).toBe(
      'name-taken',
    );
  });

  test.each([
    ['Acme Corporation', 1],
    ['Boraelis Energy, Inc.', 1],
    ['Acre Corp', 0],
    ['Borealis Energy 2 Inc', 0],
  ])('the new name %s gets %i warnings of a near miss', (name, count) => {
    expect(ledgerWith(first, { type: 'DefineEntity', entity: name }).warnings).toHaveLength(count);
  });
});

test('DefineEntity records a new entity, and corrects a code only with a reason', () => {
  const ledger = ledgerWith(first);
  const define = { type: 'DefineEntity', entity: 'Cobalt Ltd', redCode: '15DA35AD9' };
  expect(ledger.when(define)).toEqual([
    { type: 'EntityRegistered', data: { entity: 'Cobalt Ltd' } },
    { type: 'RedCodeAssigned', data: { entity: 'Cobalt Ltd', redCode: '15DA35' } },
  ]);
  expect(ledger.when(define)).toEqual([]);
  expect(ledger.refusal({ ...define, redCode: '0A1B2C' }).code).toBe('red-code-conflict');
  expect(ledger.refusal({ ...define, redCode: '222222' }).code).toBe('reason-required');
  expect(ledger.when({ ...define, redCode: '222222', reason: 'Mistyped' })).toHaveLength(1);
});
