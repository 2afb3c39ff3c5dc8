import { declare, ledgerWith, names, pick, roll, voidLast } from '../testing/commands';

const key = { family: 'CDX.NA.IG', series: 10 };
const on = (type, fields = {}) => ({ type, ...key, ...fields });
const previous = roll('CDX.NA.IG', 9, '2007-09-20', [
  { entity: 'Name 001', obligation: 'N1 5% 2017' },
  'Name 002',
  'Name 003',
]);
const exclusion = on('ExcludeName', { entity: 'Name 003', ground: 'rating' });
const inclusion = on('IncludeName', { entity: 'Name 004', redCode: '15DA35AD9', isin: 'US149123BJ96' });
const submit = (dealer, couponBp, tenor = '5Y') => on('SubmitCoupon', { dealer, couponBp, tenor });
const vote = (votesFor, fields) => on('RecordMembersVote', { date: '2008-03-10', members: 12, votesFor, ...fields });
const launch = on('RollSeries', { date: '2008-03-20' });
const drafted = (...commands) => ledgerWith(previous, on('DraftSeries'), ...commands);

test('each step of a draft is one fact', () => {
  const ledger = ledgerWith(previous);
  expect(
    [on('DraftSeries'), exclusion, inclusion, submit('Dealer A', 155), vote(9)].flatMap((step) => ledger.when(step)),
  ).toEqual([
    { type: 'SeriesDrafted', data: { ...key, date: '2008-03-20' } },
    { type: 'NameExcluded', data: { ...key, entity: 'Name 003', ground: 'rating' } },
    { type: 'RedCodeAssigned', data: { entity: 'Name 004', redCode: '15DA35' } },
    { type: 'NameIncluded', data: { ...key, entity: 'Name 004', pairCode: '15DA35AD9', isin: 'US149123BJ96' } },
    { type: 'CouponSubmitted', data: { ...key, tenor: '5Y', dealer: 'Dealer A', couponBp: '155' } },
    { type: 'MembersVoted', data: { ...key, date: '2008-03-10', members: 12, votesFor: 9 } },
  ]);
  expect(
    pick(
      ledger.show('drafts'),
      'status',
      'names',
      'size',
      'excluded',
      'included',
      'withoutObligation',
      'couponsBp',
      'vote',
    ),
  ).toEqual([['open', 3, 3, 1, 1, 1, '5Y 155', 'carried, 9 of 12']]);
});

test('RollSeries launches the draft, with its obligations in the annex and its grounds in the changes', () => {
  const ledger = drafted(
    exclusion,
    inclusion,
    on('AssignObligation', { entity: 'Name 002', obligation: 'N2 6% 2018' }),
    launch,
  );
  expect(ledger.warnings).toEqual([expect.stringContaining("the family's size is 125")]);
  expect(pick(ledger.show('annex', key), 'entity', 'weightPct', 'redCode', 'obligation', 'isin')).toEqual([
    ['Name 001', '33.334', null, 'N1 5% 2017', null],
    ['Name 002', '33.333', null, 'N2 6% 2018', null],
    ['Name 004', '33.333', '15DA35AD9', null, 'US149123BJ96'],
  ]);
  expect(pick(ledger.show('series-changes', key), 'entity', 'change', 'ground')).toEqual([
    ['Name 003', 'excluded', 'rating'],
    ['Name 004', 'included', null],
  ]);
});

test("the coupon is the median of the dealers', tenor by tenor, unless the roll gives one", () => {
  const submissions = [
    submit('A', 150),
    submit('B', 900),
    submit('C', 155),
    submit('A', 140, '10Y'),
    submit('B', 145, '10Y'),
  ];
  const coupons = (command) => pick(drafted(submissions, command).show('tenors', key), 'tenor', 'couponBp').slice(3);
  expect(coupons(launch)).toEqual([
    ['5Y', '155'],
    ['7Y', '100'],
    ['10Y', '142.5'],
  ]);
  expect(coupons({ ...launch, couponBp: { '10Y': 140 } })).toEqual([
    ['5Y', '155'],
    ['7Y', '100'],
    ['10Y', '140'],
  ]);
});

test('a dealer counts once in any spelling, and may submit for every tenor at once', () => {
  const ledger = drafted(submit('Dealer A', 150, null));
  expect(ledger.show('draft-coupons', key)).toHaveLength(6);
  expect(ledger.refusal(submit('dealer a', 160)).code).toBe('reason-required');
});

test('a change that gets under 75% of the members falls, until a later vote carries it', () => {
  const ledger = drafted(exclusion, vote(8, { entity: 'Name 003' }));
  const row = () => pick(ledger.show('draft-names', key), 'entity', 'inSeries', 'change', 'vote')[2];
  expect(row()).toEqual(['Name 003', true, 'exclusion', 'lost, 8 of 12']);
  ledger.given(vote(9, { entity: 'Name 003', date: '2008-03-11' }));
  expect(row()).toEqual(['Name 003', false, 'exclusion', 'carried, 9 of 12']);
});

test('a draft cannot be launched when it is voted down or short of names', () => {
  expect(drafted(vote(8)).refusal(launch).code).toBe('draft-voted-down');
  expect(drafted(exclusion, inclusion, vote(8, { entity: 'Name 004' })).refusal(launch).code).toBe('wrong-size');
});

test('a first series can be drafted from a provisional annex', () => {
  const ledger = ledgerWith(on('DraftSeries', { date: '2008-03-20', constituents: names(3) }), exclusion, {
    ...launch,
    size: 2,
  });
  expect(pick(ledger.show('constituents', key), 'entity')).toEqual([['Name 001'], ['Name 002']]);
  expect(ledger.show('drafts')[0].status).toBe('launched');
});

test('after the launch its steps can be repeated, but none added', () => {
  const steps = [on('DraftSeries'), exclusion, inclusion, submit('Dealer A', 155), vote(12), launch];
  const ledger = ledgerWith(previous, steps);
  expect(steps.flatMap((step) => ledger.when(step))).toEqual([]);
  expect(ledger.refusal(submit('Dealer B', 150)).code).toBe('draft-closed');
});

test.each([
  [on('ExcludeName', { series: 11, entity: 'Name 001', ground: 'poll' }), 'unknown-draft'],
  [on('DraftSeries', { series: 8, date: '2009-03-20' }), 'roll-out-of-order'],
  [on('ExcludeName', { entity: 'Other Ltd', ground: 'liquidity' }), 'not-a-constituent'],
  [on('IncludeName', { entity: 'Name 001' }), 'duplicate-name'],
  [on('IncludeName', { entity: 'Other Ltd' }), 'awaiting-auction'],
  [on('AssignObligation', { entity: 'Name 001' }), 'no-obligation'],
  [on('AssignObligation', { entity: 'Other Ltd', obligation: 'O 5%' }), 'not-a-constituent'],
  [vote(13), 'too-many-votes'],
  [vote(9, { entity: 'Name 001' }), 'nothing-to-vote-on'],
])('%j is refused', (command, code) => {
  const ledger = drafted(roll('CDX.NA.HY', 9, '2007-09-27', ['Other Ltd']), declare('Other Ltd', '2008-03-03'));
  expect(ledger.refusal(command).code).toBe(code);
});

test('a draft cannot be voided from under its steps', () => {
  const ledger = drafted(exclusion);
  expect(ledger.refusal(voidLast(ledger, 'SeriesDrafted')).code).toBe('has-dependents');
});

test("the agenda follows a draft's planned day", () => {
  const ledger = ledgerWith(previous, on('DraftSeries', { date: '2008-03-27' }));
  expect(pick(ledger.agenda('2008-03-21', '2008-03-31'), 'due', 'detail')).toEqual([
    ['2008-03-27', 'Launch the draft.'],
  ]);
});

describe('after a name is merged into another', () => {
  const merge = (entity) => [
    { type: 'DefineEntity', entity: 'Zenith' },
    { type: 'MergeEntities', entity, into: 'Zenith' },
  ];
  const obligation = on('AssignObligation', { entity: 'Name 002', obligation: 'N2 6% 2018' });

  test.each([exclusion, inclusion, obligation])('$type is still a repeat', (step) => {
    expect(drafted(step, merge(step.entity)).when(step)).toEqual([]);
  });

  test('a provisional annex is still a repeat', () => {
    const opening = on('DraftSeries', { constituents: names(3) });
    expect(ledgerWith(previous, opening, merge('Name 001')).when(opening)).toEqual([]);
  });

  test('an exclusion that was voted down does not come back by being entered again', () => {
    const ledger = drafted(exclusion, vote(3, { entity: 'Name 003' }), merge('Name 003'), exclusion);
    expect(pick(ledger.show('drafts'), 'names', 'excluded')).toEqual([[3, 0]]);
  });

  test('its exclusion keeps its ground', () => {
    const ledger = drafted(exclusion, inclusion, launch, merge('Name 003'));
    expect(pick(ledger.show('series-changes', key), 'entity', 'change', 'ground')[0]).toEqual([
      'Zenith',
      'excluded',
      'rating',
    ]);
  });
});
