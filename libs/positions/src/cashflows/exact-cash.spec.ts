import { addDays, daysBetween } from '@rollbook/conventions';
import fc from 'fast-check';
import { CROSSOVER, defaults, ledgerWith, NAMES, trade, unwind } from '../testing/ledger';

const POINTS = { index: [0n, 100n], '0-10': [0n, 10n], '20-35': [20n, 35n], '35-100': [35n, 100n] };

/** The pool counts in parts of 8,000: a name is 800, and an eighth of a point of its recovery is one. */
const [POOL, NAME] = [8000n, 800n];
const clamp = (value, most) => (value < 0n ? 0n : value > most ? most : value);

/** In whole numbers only. Each amount is a numerator and a denominator, in cents. */
function exactCash({ tranche, face, unwound, sixteenths, couponBp, eighths, days }) {
  const [attach, detach] = POINTS[tranche].map((point) => (point * POOL) / 100n);
  const [width, open] = [detach - attach, BigInt(face - unwound) * 100n];
  const coupon = (cents, share, count) => [-cents * share * BigInt(couponBp * count), width * 10_000n * 360n];
  const cash = {
    upfront: [BigInt(face) * 100n * BigInt(sixteenths - 1600), 1600n],
    accrued: coupon(BigInt(-face) * 100n, width, 22),
  };
  let [loss, pool, paid, left] = [0n, POOL, 0n, width];
  eighths.forEach((recovery, index) => {
    const [paidBefore, leftBefore] = [paid, left];
    [loss, pool] = [loss + NAME - BigInt(recovery), pool - NAME];
    [paid, left] = [clamp(loss - attach, width), clamp(detach - loss, pool) - clamp(attach - loss, pool)];
    cash[`protection:${NAMES[index]}`] = [open * (paid - paidBefore), width];
    cash[`default-accrual:${NAMES[index]}`] = coupon(
      open,
      leftBefore - left,
      daysBetween('2018-12-20', '2019-01-14') + days + 1,
    );
  });
  return { ...cash, 'coupon:2019-03': coupon(open, left, 90), 'coupon:2019-06': coupon(open, left, 92) };
}

const isTie = ([over, under]) => over % under !== 0n && (2n * over) % under === 0n;
const rounded = ([over, under]) => (2n * over + (over < 0n ? -under : under)) / (2n * under);

it('gives the cash that whole-number arithmetic gives, half-cent ties included', () => {
  const deal = fc
    .record({
      tranche: fc.constantFrom(...Object.keys(POINTS)),
      unwound: fc.constantFrom(1000, 9_000_000, 5_000_000_000),
      kept: fc.constantFrom(9, 63, 117, 900, 4500, 81_900, 2_250_000),
      sixteenths: fc.integer({ min: 1400, max: 1800 }),
      couponBp: fc.constantFrom(25, 100, 500),
      eighths: fc.array(fc.nat(800), { minLength: 1, maxLength: 6 }),
      days: fc.nat(20),
    })
    .map(({ kept, ...terms }) => ({ ...terms, face: terms.unwound + kept }));
  let ties = 0;
  const property = fc.property(deal, (terms) => {
    const { tranche, face, unwound, sixteenths, couponBp, eighths, days } = terms;
    const ledger = ledgerWith(
      CROSSOVER,
      trade({ tranche: tranche === 'index' ? undefined : tranche, notional: face, price: sixteenths / 16, couponBp }),
      unwind('2019-01-11', { notional: unwound }),
      eighths.flatMap((recovery, index) =>
        defaults(NAMES[index], addDays('2019-01-14', days), '2019-02-14', recovery / 8),
      ),
    );
    const exact = Object.entries(exactCash(terms));
    ties += exact.filter(([, amount]) => isTie(amount)).length;
    const rows = ledger.show('cashflows', {}, '2019-06-30').filter(({ kind }) => !kind.startsWith('unwind'));
    expect(rows.map(({ flow, amount }) => `${flow} ${BigInt(amount.replace('.', ''))}`).sort()).toEqual(
      exact.flatMap(([flow, amount]) => (rounded(amount) === 0n ? [] : `${flow} ${rounded(amount)}`)).sort(),
    );
  });
  fc.assert(property, { seed: 20_260_102, numRuns: 150 });
  expect(ties).toBeGreaterThan(30);
});
