import { B, define, ledgerWith, levels, market, publish, term, voiding } from '../testing/market';

const NOTICE = { ...B, parameter: 'bidOffer5Y', noticeDate: '2023-05-22' };
const announce = (more = {}) => ({
  type: 'AnnounceParameterChange',
  ...NOTICE,
  value: 0.014,
  statement: 'Wider markets',
  ...more,
});
const withdraw = (date) => ({ type: 'WithdrawParameterChange', ...NOTICE, date, statement: 'Material concerns' });
const respond = (date) => ({
  type: 'RecordConsultationResponse',
  ...NOTICE,
  respondent: 'Dealer A',
  date,
  response: 'Too wide',
});
const benchmark = (method = 'steepener') =>
  ledgerWith(market('2023-05-25', '2023-06-06'), define(method, '2023-05-25'));

describe('a parameter change', () => {
  it.each([
    ['2023-05-22', '2023-05-31', '2023-06-01'],
    ['2023-05-24', '2023-06-07', '2023-06-08'],
    ['2024-06-10', '2024-06-20', '2024-06-21'],
  ])('noticed on %s is consulted on through %s, and applies from %s', (noticeDate, consultationEnds, effectiveDate) => {
    expect(benchmark().when(announce({ noticeDate }))).toEqual([
      {
        type: 'ParameterChangeAnnounced',
        data: { ...NOTICE, noticeDate, value: '0.014', statement: 'Wider markets', consultationEnds, effectiveDate },
      },
    ]);
  });

  it('applies from its day, and leaves earlier levels alone', () => {
    const ledger = benchmark();
    const [earlier, cost] = [levels(ledger, '2023-05-31'), term(ledger, '2023-06-01', 'trading cost', 'CDX.NA.IG 5Y')];
    ledger.given(announce());
    expect(levels(ledger, '2023-05-31')).toEqual(earlier);
    expect(term(ledger, '2023-06-01', 'trading cost', 'CDX.NA.IG 5Y') / cost).toBeCloseTo(2, 6);
    const valueOn = (date) =>
      ledger.show('parameters', B, date).find(({ parameter }) => parameter === 'bidOffer5Y').value;
    expect(['2023-05-31', '2023-06-01'].map(valueOn)).toEqual(['0.007', '0.014']);
    const statusOn = (date) => ledger.show('parameter-changes', {}, date)[0].status;
    expect(['2023-05-31', '2023-06-01'].map(statusOn)).toEqual(['in-consultation', 'effective']);
  });

  it('sets a new leverage at the close of its day', () => {
    const ledger = benchmark('excess-return');
    const returns = () => ['2023-06-01', '2023-06-02'].map((date) => term(ledger, date, 'return'));
    const [first, second] = returns();
    ledger.given(announce({ parameter: 'leverage', value: 3 }));
    expect(returns()).toEqual([first, expect.closeTo(3 * second, 12)]);
  });

  it('takes responses and a withdrawal only during its consultation', () => {
    const ledger = benchmark();
    const before = levels(ledger);
    expect(ledger.refusal(respond('2023-05-23')).code).toBe('unknown-notice');
    ledger.given(announce(), respond('2023-05-23'));
    expect([respond('2023-06-01'), withdraw('2023-06-01')].map((late) => ledger.refusal(late).code)).toEqual([
      'consultation-closed',
      'consultation-closed',
    ]);
    expect(ledger.when(withdraw('2023-05-31'))).toEqual([
      { type: 'ParameterChangeWithdrawn', data: { ...NOTICE, date: '2023-05-31', statement: 'Material concerns' } },
    ]);
    expect(levels(ledger)).toEqual(before);
    expect(ledger.show('parameter-changes')).toMatchObject([{ status: 'withdrawn', responses: 1 }]);
    expect(ledger.show('consultation-responses')).toMatchObject([{ respondent: 'Dealer A', response: 'Too wide' }]);
    expect(ledger.refusal(announce({ value: 0.01, reason: 'Second try' })).code).toBe('notice-withdrawn');
  });

  it('never reaches back to a published level', () => {
    expect(benchmark().given(publish('2023-06-01')).refusal(announce()).code).toBe('already-published');
    const ledger = benchmark().given(publish('2023-05-31'), announce(), publish('2023-06-01'));
    expect(ledger.when(announce())).toEqual([]);
    expect(ledger.refusal(announce({ value: 0.01, reason: 'Typo' })).code).toBe('already-published');
    expect(ledger.refusal(withdraw('2023-05-30')).code).toBe('already-published');
    expect(ledger.refusal(voiding(ledger, 'ParameterChangeAnnounced')).code).toBe('not-voidable');
  });

  it("must be of the benchmark's own method, and in range", () => {
    expect(benchmark().refusal(announce({ parameter: 'rollCostPct' })).code).toBe('unknown-parameter');
    expect(benchmark().refusal(announce({ value: 7 })).message).toBe(
      'value of bidOffer5Y must be a number that is at least 0 and at most 1, not "7".',
    );
  });
});
