import { announce, auction, declare, ledgerWith, pick, roll, voidLast } from '../testing/commands';

const [SHORT, LONG] = ['Zenith Entmt Co', 'Zenith Entertainment Company'];
const older = roll('CDX.NA.HY', 42, '2024-03-27', [SHORT, 'Borealis']);
const newer = roll('CDX.NA.HY', 43, '2024-09-27', [LONG, 'Borealis']);
const merge = (entity = SHORT, into = LONG) => ({ type: 'MergeEntities', entity, into });
const defaults = (entity) => [declare(entity, '2024-11-12'), auction(entity, '2024-12-10', 20)];
const factors = (ledger) => pick(ledger.show('series'), 'version', 'factor');
const BOTH_HIT = [
  [2, '0.5'],
  [2, '0.5'],
];

test.each([SHORT, LONG])('the default of %s reaches the series of both, until the merge is voided', (entity) => {
  const ledger = ledgerWith(older, newer, defaults(entity));
  const apart = factors(ledger);
  expect(pick(ledger.preview(merge()), 'title').flat()).toEqual(expect.arrayContaining(['Credit events', 'Entities']));
  expect(factors(ledger.given(merge()))).toEqual(BOTH_HIT);
  expect(pick(ledger.show('entities', { entity: SHORT }), 'entity', 'otherNames')).toEqual([[LONG, SHORT]]);
  expect(factors(ledger.given(voidLast(ledger, 'EntitiesMerged')))).toEqual(apart);
});

test('whatever was entered before a merge is a repeat after it', () => {
  const commands = [
    older,
    newer,
    { type: 'DefineEntity', entity: SHORT, redCode: '0A1B2C' },
    { type: 'RenameEntity', entity: SHORT, name: 'Zenith Leisure', date: '2024-05-01' },
    { type: 'RecordSuccession', entity: SHORT, successors: [SHORT, 'Offshoot'], date: '2024-06-03' },
    ...defaults(SHORT),
    announce({ family: 'CDX.NA.HY', series: 42 }, 2, [SHORT]),
    merge(),
  ];
  const ledger = ledgerWith(commands);
  expect(commands.flatMap((command) => ledger.when(command))).toEqual([]);
});

test('a default recorded for both is one, which either auction settles', () => {
  const ledger = ledgerWith(older, newer, declare(LONG, '2024-11-12'), declare(SHORT, '2024-11-12'), merge());
  expect(ledger.agenda('2024-11-20')).toHaveLength(1);
  expect(factors(ledger.given(auction(LONG, '2024-12-10', 20)))).toEqual(BOTH_HIT);
  expect(pick(ledger.show('credit-events'), 'entity', 'status')).toEqual([[LONG, 'auctioned']]);
  expect(ledger.refusal(auction(SHORT, '2024-12-10', 25)).code).toBe('reason-required');
});

test('a later roll excludes the entity by either name, and cannot list it twice', () => {
  const ledger = ledgerWith(older, { type: 'DefineEntity', entity: LONG }, merge());
  expect(ledger.refusal({ ...newer, constituents: [SHORT, LONG] }).code).toBe('duplicate-name');
  const [{ data }] = ledger.when({ ...newer, constituents: undefined, exclude: [LONG], include: ['Cinder'] });
  expect(pick(data.constituents, 'entity').flat()).toEqual(['Borealis', 'Cinder']);
});

test('two RED codes, a series that holds both, and one entity twice are refused', () => {
  const coded = (entity, redCode) => ({ type: 'DefineEntity', entity, redCode });
  const ledger = ledgerWith(older, newer, coded(SHORT, '0A1B2C'), coded(LONG, '3D4E5F'));
  expect([merge(), merge(SHORT, 'Borealis'), merge(SHORT, '0A1B2C')].map((each) => ledger.refusal(each).code)).toEqual([
    'red-code-conflict',
    'series-holds-both',
    'same-entity',
  ]);
});
