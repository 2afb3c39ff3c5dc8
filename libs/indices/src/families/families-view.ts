import { column, defineView } from '@rollbook/declarations';
import { FamilyFilter } from '../fields';
import { onTheRun } from '../series/on-the-run';
import { nextScheduledRoll } from '../series/roll-schedule';
import { BUILT_IN_FAMILIES } from './built-in-families';
import { familiesNamed, FamilyRetired } from './families';

export const familiesView = defineView({
  name: 'families',
  summary: 'The index families, with the terms that a roll takes by default.',
  keys: FamilyFilter,
  example: {},
  openToConsumers: true,
  columns: {
    family: column.text('Its name.'),
    onTheRun: column.whole('The newest series rolled by the as-of date.'),
    nextRoll: column.date('When the series after that one is scheduled.'),
    size: column.whole('The number of names; empty where it may be any.'),
    ownWeights: column.flag('Whether names have their own weights.'),
    currency: column.text('The currency.'),
    couponBp: column.decimal('The coupon in basis points; empty where the roll gives it.'),
    recoveryPct: column.decimal('The recovery assumed in pricing, in percent; empty where the roll gives it.'),
    quotedIn: column.text('spread or price.'),
    tenors: column.text('The tenors.'),
    tranchePoints: column.text('The tranche points of an autumn roll, in percent.'),
    tier: column.text('The tier of debt.'),
    parent: column.text('The family of which it is a sub-index.'),
    centres: column.text('The centres that are open on a business day.'),
    kinds: column.text('The credit events that trigger it.'),
    builtIn: column.flag('Whether it comes with Rollbook.'),
    retiredOn: column.date('The day from which it rolls no more.'),
  },
  rowKey: ['family'],
  rows: (facts, keys, { asOf }) =>
    familiesNamed(facts, keys.family).map((family) => {
      const current = onTheRun(facts, family.family, asOf);
      return {
        family: family.family,
        onTheRun: current?.series ?? null,
        nextRoll: (current && nextScheduledRoll(facts, current)) ?? null,
        size: family.size ?? null,
        ownWeights: family.ownWeights ?? false,
        currency: family.currency,
        couponBp: family.couponBp ?? null,
        recoveryPct: family.recoveryPct ?? null,
        quotedIn: family.quotedIn,
        tenors: family.tenors.join(' '),
        tranchePoints: family.tranchePoints.join(' ') || null,
        tier: family.tier,
        parent: family.parent ?? null,
        centres: family.centres.join(' '),
        kinds: family.kinds.join(' '),
        builtIn: BUILT_IN_FAMILIES.includes(family),
        retiredOn: facts.find(FamilyRetired, family)?.data.date ?? null,
      };
    }),
  everyKey: () => [{}],
});
