import { confirm, CROSSOVER, INDEX, ledgerWith, lines, refused, roll, trade } from '../testing/ledger';

const NORTH = { counterparty: 'Northgate Bank' };
const DOLLARS = { family: 'CDX.NA.HY', series: 31 };

/** In one book: euros and dollars with a counterparty, and euros with none. */
const api = () =>
  ledgerWith(
    CROSSOVER,
    roll(DOLLARS.family, DOLLARS.series, '2018-09-27'),
    trade({ ...INDEX, ...NORTH }),
    trade({ trade: 'U', ...NORTH, protection: 'sell', notional: '3600000', tradeDate: '2019-03-15' }),
    trade({ trade: 'V', ...NORTH, ...DOLLARS }),
    trade({ trade: 'W' }),
  );

describe('a payment', () => {
  it('opens to exactly its flows, even before they are dated', () => {
    const ledger = api().given(confirm('2019-03-20', { trade: 'U', kind: 'accrued' }));
    const payments = ledger.show('payments', {}, '2019-03-18');
    expect(payments).toHaveLength(6);
    for (const { settlementDate, book, counterparty, currency, flows, net } of payments) {
      const keys = { settlementDate, book, counterparty: counterparty ?? '(none)', currency, settled: false };
      const rows = ledger.show('cashflows', keys, '2019-03-18');
      expect([rows.length, rows.reduce((sum, row) => sum + Number(row.amount), 0)]).toEqual([flows, Number(net)]);
    }
  });
});

describe("an agenda item's command", () => {
  it('confirms that item and no other', () => {
    const cash = (ledger) => ledger.agenda('2019-03-20').filter(({ command }) => command === 'ConfirmSettlement');
    const items = cash(api());
    expect(lines(items, 'due', 'kind', 'subject')).toEqual([
      '2019-01-15 payment main EUR',
      '2019-01-15 payment main with Northgate Bank EUR',
      '2019-01-15 payment main with Northgate Bank USD',
      '2019-03-20 coupon main EUR',
      '2019-03-20 payment main with Northgate Bank EUR',
      '2019-03-20 coupon main with Northgate Bank USD',
    ]);
    for (const item of items) {
      expect(cash(api().given({ type: item.command, ...item.fields }))).toEqual(items.filter((each) => each !== item));
    }
  });
});

describe('a confirmation that states its amount', () => {
  const coupon = (more) => confirm('2019-03-20', { since: '2019-03-20', trade: 'T', ...more });

  it.each([
    [{ amount: '-90000.01' }, 'amount-differs', 'amount', '-90000.00 EUR'],
    [{ amount: '90000' }, 'amount-differs', 'amount', 'Turn the sign'],
    [{ trade: undefined, amount: '1' }, 'mixed-currencies', 'currency', 'EUR and USD'],
    [{ since: '2019-03-21' }, 'invalid-field', 'since', 'after through'],
  ])('is refused with %j', (more, code, field, text) => {
    expect(api().refusal(coupon(more))).toEqual(refused(code, field, text));
  });

  it('is refused once a colleague has confirmed the same flows', () => {
    const ledger = api();
    expect(ledger.when(coupon({ amount: '-90000' }))).toMatchObject([{ data: { flow: 'coupon:2019-03', ...NORTH } }]);
    expect(ledger.refusal(coupon({ amount: '-90000' }))).toEqual(
      refused('amount-differs', 'amount', 'no unconfirmed flow'),
    );
  });
});
