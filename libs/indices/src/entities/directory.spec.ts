import fc from 'fast-check';
import { distance } from 'fastest-levenshtein';
import { ledgerWith, names, pick, roll, voidLast } from '../testing/commands';
import { findEntity } from './entities';
import { SimilarNames } from './similar-names';

const define = (entity) => ({ type: 'DefineEntity', entity });
const areClose = (a, b) => new SimilarNames([a]).closeTo(b).length > 0;

test.each([
  ['Zenith Entmt Oper Co Inc', 'Zenith Entertainment Operating Company, Inc.', true],
  ['TX Norvale Elec Hldgs Co LLC', 'Texas Norvale Electric Holdings Company LLC', true],
  ['Bk of Quillon', 'Bank of Quillon National Association', true],
  ['Dunmore Tire & Rubr Co', 'The Dunmore Tire and Rubber Company', true],
  ['Wexford Inc', 'Wexford Holdings Inc', true],
  ['Wexford AG', 'Wexford Aktiengesellschaft', true],
  ['Wexford Gp PLC', 'WEXFORD GROUP PUBLIC LIMITED COMPANY', true],
  ['ELMA S p A', 'Elma S.p.A.', true],
  ['1st Quillon Corp', 'First Quillon Corporation', true],
  ['U S Cinder Corp', 'United States Cinder Corporation', true],
  ['N Y Quillon Co', 'The New York Quillon Company', true],
  ['R R Dunmore & Sons Co', 'R.R. Dunmore and Sons Company', true],
  ['Bk of Kestrel', 'Bank of Kestrel National Association', true],
  ['Transcon Inc', 'Transcontinental Inc', true],
  ['Wexford Steel Corp', 'Dunmore Steel Corp', false],
  ['General Mills', 'General Motors', false],
  ['Acme Corp', 'Acme East Inc', false],
  ['Ash', 'Ashland', false],
  ['Norvale Fdg 1', 'Norvale Funding 2', false],
])('%s is close to %s: %s', (a, b, expected) => {
  expect([areClose(a, b), areClose(b, a)]).toEqual([expected, expected]);
});

test('the index misses no long name that is within two slips', () => {
  const letters = fc.string({ unit: fc.constantFrom(...'bcdfg'), maxLength: 1 });
  const slip = fc.record({ at: fc.nat(20), drops: fc.nat(1), adds: letters });
  const word = fc.string({ unit: fc.constantFrom(...'bcdfghjk'), minLength: 14, maxLength: 20 });
  fc.assert(
    fc.property(word, slip, slip, (name, ...slips) => {
      const typed = slips.reduce(
        (text, { at, drops, adds }) => text.slice(0, at) + adds + text.slice(at + drops),
        name,
      );
      expect([distance(name, typed) <= 2, areClose(name, typed)]).toEqual([true, true]);
    }),
    { seed: 20_240_927, numRuns: 300 },
  );
});

test('a new entity reads no more facts in a ledger of many than in one of few', () => {
  const factsRead = (count) => {
    const ledger = ledgerWith(names(count).map(define));
    const all = jest.spyOn(ledger.book.table('EntityRegistered'), 'all');
    ledger.given(define('Acme'), { type: 'AddAlias', entity: 'Acme', alias: 'ACM' }, define('Borealis'));
    return all.mock.results.reduce((sum, { value }) => sum + value.length, 0);
  };
  expect(factsRead(200)).toBe(factsRead(2));
});

test('it follows dry runs, voids and reads of the past', () => {
  const ledger = ledgerWith(define('Acme'));
  ledger.preview(define('Borealis'));
  ledger.given(define('Cinder'));
  const earlier = ledger.facts;
  ledger.given(voidLast(ledger, 'EntityRegistered'));
  const known = (facts) => ['Acme', 'Borealis', 'Cinder'].filter((name) => findEntity(facts, name));
  expect([ledger.facts, earlier, ledger.facts].map(known)).toEqual([['Acme'], ['Acme', 'Cinder'], ['Acme']]);
});

test("consumers' views know a name in a draft only once the series is launched", () => {
  const draft = { family: 'CDX.NA.HY', series: 35 };
  const ledger = ledgerWith(
    roll('CDX.NA.HY', 34, '2020-03-27', ['Acme']),
    { type: 'DraftSeries', ...draft },
    { type: 'IncludeName', ...draft, entity: 'Newcomer Holdings' },
    { ...define('Newcomer Holdings'), redCode: '0A1B2C' },
    { type: 'AddAlias', entity: 'Newcomer Holdings', alias: 'NEWCO' },
  );
  expect(pick(ledger.show('entities'), 'entity')).toEqual([['Acme']]);
  for (const view of ['entities', 'credit-events']) {
    for (const entity of ['Newcomer Holdings', 'Newcomer Holdngs', '0A1B2C', 'NEWCO']) {
      expect(() => ledger.show(view, { entity })).toThrow(`No entity is known as ${entity}. The entities view lists`);
    }
  }
  ledger.given({ type: 'RollSeries', ...draft, date: '2020-09-28', size: 2 });
  expect(ledger.show('entities', { entity: 'NEWCO' })).toHaveLength(1);
});
