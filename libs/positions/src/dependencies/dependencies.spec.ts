import {
  auction,
  corrected,
  CROSSOVER,
  declare,
  exercise,
  ledgerWith,
  lines,
  option,
  rate,
  refused,
  trade,
  trigger,
  unwind,
  voidLast,
} from '../testing/ledger';

const RESTRUCTURED = declare('Ash', '2019-03-01', 'restructuring');
const holiday = (date) => ({ type: 'AddHoliday', centre: 'London', date });
const stranding = (words) => refused('has-dependents', undefined, words);

describe('a late new fact', () => {
  const unwound = (date, ...before) =>
    ledgerWith(CROSSOVER, trade(), RESTRUCTURED, ...before, unwind(date, { trade: 'T/Ash' }));

  it.each([
    ['an earlier default', '2019-03-12', [], declare('Ash', '2019-02-20', 'failure-to-pay')],
    [
      'a succession',
      '2019-03-12',
      [],
      { type: 'RecordSuccession', entity: 'Ash', successors: ['Ash', 'Larch'], date: '2019-02-01' },
    ],
    ['a holiday that puts off the spin-off', '2019-03-04', [], holiday('2019-03-04')],
    ['an auction that had settled the name', '2019-04-10', [trigger('2019-03-05')], auction('Ash', '2019-04-01', '60')],
    ['a notice that had settled the name', '2019-04-10', [auction('Ash', '2019-04-01', '60')], trigger('2019-03-05')],
  ])('may not strand an unwind by %s', (_, date, before, late) => {
    expect(unwound(date, before).refusal(late)).toEqual(stranding('the unwind of T/Ash'));
  });

  it('may not strand a notice', () => {
    const ledger = ledgerWith(CROSSOVER, trade(), RESTRUCTURED, trigger('2019-03-05'));
    expect(ledger.refusal(unwind('2019-02-01'))).toEqual(stranding('the triggering of T/Ash'));
  });

  it('is taken where everything still holds', () => {
    expect(unwound('2019-03-12').when(auction('Ash', '2019-04-01', '60'))).toHaveLength(1);
  });
});

describe('a holiday', () => {
  it('leaves an exercise resting on its rate', () => {
    const ledger = ledgerWith(
      CROSSOVER,
      rate('2019-05-16'),
      option({ strikeBp: '300' }),
      exercise('2019-05-16'),
      holiday('2019-05-16'),
    );
    expect(ledger.refusal(voidLast(ledger, 'FixingRecorded'))).toEqual(stranding('the exercise of O'));
  });

  it('leaves a trade resting on its tranche', () => {
    const ledger = ledgerWith(CROSSOVER, trade({ tranche: '0-10', tradeDate: '2018-09-26' }), holiday('2018-09-24'));
    expect(ledger.refusal(corrected(CROSSOVER, { tranches: ['0-12', '12-100'] }))).toEqual(stranding('the trade T'));
  });
});

it('keeps an exercise within the face and the expiry of its option', () => {
  const ledger = ledgerWith(CROSSOVER, option(), { ...exercise(), notional: '4000000' });
  expect(ledger.refusal(corrected(option({ notional: '3000000' })))).toEqual(stranding('the exercise of O'));
  expect(ledger.refusal(corrected(option({ expiry: '2019-05-13' })))).toEqual(
    refused('has-dependents', 'expiry', 'the exercise of O'),
  );
});

it('reads no other trade to correct one', () => {
  const ids = Array.from({ length: 20 }, (_, index) => `T${index}`);
  const ledger = ledgerWith(
    CROSSOVER,
    ids.flatMap((id) => [trade({ trade: id }), unwind('2019-02-01', { trade: id })]),
  );
  const table = ledger.book.table('TradeUnwound');
  const [all, within] = [jest.spyOn(table, 'all'), jest.spyOn(table, 'within')];
  ledger.when(corrected(trade({ trade: 'T7', price: '99' })));
  expect(all).not.toHaveBeenCalled();
  expect(new Set(within.mock.calls.map(([key]) => key.trade))).toEqual(new Set(['T7']));
});

describe('a ledger that the first release let go wrong', () => {
  /** Adds a fact with no check, as that release could. */
  function forced(ledger, type, data) {
    ledger.book.evolve({ type, data }, { recordedAt: ledger.now, actor: 'tester', approver: null, reason: null });
    return ledger;
  }
  const faults = (ledger, kind) => ledger.agenda('2019-06-28').filter((item) => item.kind === kind);

  it('names an unreadable trade, and shows the others', () => {
    const ledger = ledgerWith(CROSSOVER, trade());
    forced(ledger, 'TradeBooked', { ...ledger.facts.head.data, trade: 'BAD', tranche: '0-7' });
    for (const view of ['books', 'positions', 'cashflows', 'payments']) {
      expect(ledger.show(view, {}, '2019-06-28').length).toBeGreaterThan(0);
      expect(ledger.notes).toEqual([expect.stringMatching(/^BAD is left out.* no tranche 0-7/)]);
    }
    expect(lines(ledger.show('trades'), 'trade', 'position')).toEqual(['BAD 3', 'T 2']);
    expect(faults(ledger, 'unreadable')).toMatchObject([{ detail: expect.stringContaining('BAD') }]);
    expect(ledger.preview(declare('Ash', '2019-02-01'), auction('Ash', '2019-03-01', '25')).length).toBeGreaterThan(0);
    expect(faults(ledger.given(corrected(trade({ trade: 'BAD', tranche: '0-10' }))), 'unreadable')).toEqual([]);
  });

  it('has a stranded unwind on the agenda until it is voided', () => {
    const ledger = ledgerWith(CROSSOVER, trade(), RESTRUCTURED, unwind('2019-03-12', { trade: 'T/Ash' }));
    forced(ledger, 'TradeUnwound', { ...ledger.facts.head.data, notional: '900000' });
    const [{ command, fields }] = faults(ledger, 'stranded');
    expect(faults(ledger.given({ type: command, ...fields, reason: 'Too large' }), 'stranded')).toEqual([]);
  });
});
