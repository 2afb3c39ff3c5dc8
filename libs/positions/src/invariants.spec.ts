import { addDays } from '@rollbook/conventions';
import fc from 'fast-check';
import { auction, CROSSOVER, declare, ledgerWith, lines, NAMES, trade, unwind } from './testing/ledger';

const END = '2024-12-31';
const check = (property) => fc.assert(property, { seed: 20_260_101, numRuns: 40 });

/** Often on or beside a coupon date or the 3Y maturity, where the rules have their edges. */
const day = fc.oneof(
  fc.nat(1170).map((days) => addDays('2018-10-01', days)),
  fc
    .tuple(fc.constantFrom('2019-03-20', '2019-06-20', '2021-12-16'), fc.integer({ min: -3, max: 3 }))
    .map(([date, days]) => addDays(date, days)),
);

/** For some of the names, a credit event and then its auction. */
const history = (...kinds) =>
  fc
    .array(fc.record({ date: day, wait: fc.nat(40), eighths: fc.nat(840), kind: fc.constantFrom(...kinds) }), {
      minLength: 1,
      maxLength: 10,
    })
    .map((events) =>
      events.map(({ date, wait, eighths, kind }, index) => [
        declare(NAMES[index], date, kind),
        auction(NAMES[index], addDays(date, wait), String(eighths / 8)),
      ]),
    );

const terms = fc.record({
  tradeDate: day,
  tenor: fc.constantFrom('3Y', '5Y'),
  accrual: fc.constantFrom('inclusive', 'exclusive'),
});
const deal = fc.record({ terms, tranche: fc.constantFrom(undefined, '0-10', '20-35', '35-100'), unwoundOn: day });
const laterDay = (a, b) => (a > b ? a : b);

const dealCommands = ({ terms, tranche, unwoundOn }, id, protection = 'buy') => [
  trade({ ...terms, tranche, trade: id, protection, notional: '7654321.09', price: '97.125' }),
  unwind(laterDay(unwoundOn, terms.tradeDate), { trade: id, notional: '1234567', price: '101.5' }),
];

function centsBy(rows, keyOf) {
  const sums = new Map();
  for (const row of rows) sums.set(keyOf(row), (sums.get(keyOf(row)) ?? 0) + Math.round(row.amount * 100));
  return [...sums.values()];
}

it('makes a whole ladder of tranches pay what the index pays', () => {
  const LADDER = { '0-10': '1000000', '10-20': '1000000', '20-35': '1500000', '35-100': '6500000' };
  check(
    fc.property(history('bankruptcy', 'failure-to-pay'), terms, (events, terms) => {
      const ladder = Object.entries(LADDER).map(([tranche, notional]) =>
        trade({ ...terms, trade: tranche, tranche, notional }),
      );
      const ledger = ledgerWith(
        CROSSOVER,
        events.flat(),
        ladder,
        trade({ ...terms, protection: 'sell', notional: '10000000' }),
      );
      // Five roundings of half a cent each.
      for (const cents of centsBy(ledger.show('cashflows', {}, END), ({ flow }) => flow))
        expect(Math.abs(cents)).toBeLessThanOrEqual(2);
    }),
  );
});

it('nets a buyer and a seller to zero', () => {
  check(
    fc.property(history('bankruptcy', 'restructuring'), deal, (events, deal) => {
      const ledger = ledgerWith(CROSSOVER, events.flat(), dealCommands(deal, 'B'), dealCommands(deal, 'S', 'sell'));
      const sums = centsBy(
        ledger.show('cashflows', {}, END),
        ({ trade, date, flow }) => `${trade.slice(1)} ${date} ${flow}`,
      );
      expect(sums.filter((cents) => cents !== 0)).toEqual([]);
    }),
  );
});

it('makes an unwind pay what the opposite new trade would', () => {
  check(
    fc.property(history('bankruptcy', 'restructuring'), deal, (events, deal) => {
      const [booked, { date, notional, price }] = dealCommands(deal, 'T');
      const mirror = [
        { ...booked, trade: 'M', protection: 'sell' },
        { ...booked, trade: 'N', tradeDate: date, notional, price },
      ];
      const rows = ledgerWith(CROSSOVER, events.flat(), dealCommands(deal, 'T'), mirror).show('cashflows', {}, END);
      for (const cents of centsBy(rows, (row) => `${row.trade.slice(1)} ${row.date} ${row.entity}`))
        expect(Math.abs(cents)).toBeLessThanOrEqual(3);
    }),
  );
});

it('lets the order of entry change no amount', () => {
  check(
    fc.property(
      history('bankruptcy', 'restructuring'),
      fc.array(deal, { minLength: 1, maxLength: 3 }),
      fc.infiniteStream(fc.nat()),
      (events, deals, picks) => {
        const chains = [...events, ...deals.map((each, index) => dealCommands(each, `T${index}`))];
        const waiting = chains.map((chain) => [...chain]);
        const shuffled = [];
        while (waiting.length > 0) {
          const at = picks.next().value % waiting.length;
          shuffled.push(waiting[at].shift());
          if (waiting[at].length === 0) waiting.splice(at, 1);
        }
        const [first, second] = [chains.flat(), shuffled].map((commands) => ledgerWith(CROSSOVER, commands));
        expect(second.show('positions', {}, '2021-12-01')).toEqual(
          expect.arrayContaining(first.show('positions', {}, '2021-12-01')),
        );
        // Names that leave a pool on one day share a tranche's loss in the order of their commands.
        const days = events.map(([, { auctionDate }]) => auctionDate);
        const isApart = days.every((date, index) =>
          days.every((other, at) => at === index || other > addDays(date, 5) || other < addDays(date, -5)),
        );
        const amounts = (ledger) =>
          lines(
            ledger
              .show('cashflows', {}, END)
              .filter(({ trade, entity }) => isApart || entity === null || !deals[trade[1]].tranche),
            'trade',
            'flow',
            'date',
            'amount',
          ).sort();
        expect(amounts(second)).toEqual(amounts(first));
      },
    ),
  );
});
