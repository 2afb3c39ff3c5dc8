import {
  type Centre,
  CENTRES,
  CURRENCIES,
  type Currency,
  type DecimalString,
  isIsoDate,
  Refusal,
  type Tenor,
} from '@rollbook/conventions';
import {
  choice,
  decimal,
  defineCommand,
  type Facts,
  Field,
  flag,
  formatted,
  list,
  Optional,
  tenor,
  text,
  whole,
} from '@rollbook/declarations';
import { assumedRecovery, couponInBp, familyField } from '../fields';
import { ladderOfPoints } from '../series/ladder';
import { inTenorOrder } from '../series/roll-terms';
import { BUILT_IN_FAMILIES } from './built-in-families';
import { FamilyDefined, findFamily, requireFamily } from './families';
import {
  CREDIT_EVENT_KINDS,
  type CreditEventKind,
  type Family,
  type QuotedIn,
  type Tier,
  TIERS,
  UNIVERSAL_KINDS,
} from './family';

const springDay = formatted('a day from January to June written MM-DD', (day) =>
  isIsoDate(`2001-${day}`) && day < '07' ? day : undefined,
);

class DefineFamily {
  @Field(text({ maxLength: 60 }), 'The name of the new family.')
  family!: string;

  @Optional(familyField(), 'A family from which to copy every term that is not given, its parent aside.')
  like?: string;

  @Optional(choice(CURRENCIES), 'The currency. Needed unless like is given.')
  currency?: Currency;

  @Optional(
    list(choice(CENTRES), { max: CENTRES.length }),
    'The centres that are open on a business day. Needed unless like is given.',
  )
  centres?: Centre[];

  @Optional(whole({ min: 1, max: 2000 }), 'The number of names. By default, any.')
  size?: number;

  @Optional(flag(), 'Whether names have their own weights. By default they weigh the same.')
  ownWeights?: boolean;

  @Optional(couponInBp(), 'The coupon in basis points. By default each roll gives it.')
  couponBp?: DecimalString;

  @Optional(assumedRecovery(), 'The recovery assumed in pricing, in percent. By default each roll gives it.')
  recoveryPct?: DecimalString;

  @Optional(choice(['spread', 'price']), 'How it is quoted. By default in spread.')
  quotedIn?: QuotedIn;

  @Optional(list(tenor(), { max: 40 }), 'The tenors. By default 5Y.')
  tenors?: Tenor[];

  @Optional(
    list(decimal({ min: 0, max: 100 }), { min: 0, max: 50 }),
    'The tranche points of an autumn roll, in percent. By default none.',
  )
  tranchePoints?: DecimalString[];

  @Optional(familyField(), 'The family of which it is a sub-index. By default none.')
  parent?: string;

  @Optional(springDay, 'The scheduled spring roll as MM-DD; the autumn roll is six months later. By default 03-20.')
  springRoll?: string;

  @Optional(
    list(choice(CREDIT_EVENT_KINDS), { min: 0, max: 20 }),
    'The credit events that trigger it, besides bankruptcy and failure-to-pay.',
  )
  kinds?: CreditEventKind[];

  @Optional(choice(TIERS), 'The tier of debt. By default senior.')
  tier?: Tier;
}

/** Whether a family is the one named, or a sub-index of it at any depth. */
function isWithin(facts: Facts, { family, parent }: Family, name: string): boolean {
  return family === name || (parent !== undefined && isWithin(facts, requireFamily(facts, parent), name));
}

function parentOf(facts: Facts, family: string, name: string): string {
  const parent = requireFamily(facts, name, 'parent');
  if (!isWithin(facts, parent, family)) return parent.family;
  const message = `With the parent ${name}, ${family} would be its own sub-index. Give another.`;
  throw new Refusal('circular-parent', message, { field: 'parent' });
}

function required<Value>(value: Value | undefined, field: string): Value {
  if (value !== undefined) return value;
  throw new Refusal('term-required', `${field} is missing. Give it, or name a family to copy in like.`, { field });
}

export const defineFamily = defineCommand({
  type: 'DefineFamily',
  summary: 'Define a family of your own. A change to its terms leaves the series already rolled as they are.',
  fields: DefineFamily,
  example: { family: 'CDX.NA.IG.EUR', like: 'CDX.NA.IG', currency: 'EUR', centres: ['London', 'TARGET'] },
  decide(facts, command) {
    const known = findFamily(facts, command.family);
    if (known && BUILT_IN_FAMILIES.includes(known)) {
      const message = `${known.family} is built in. Choose another name, or override its terms in the roll.`;
      throw new Refusal('built-in-family', message, { field: 'family' });
    }
    const family = known?.family ?? command.family;
    const like = command.like === undefined ? undefined : requireFamily(facts, command.like, 'like');
    const centres = required(command.centres ?? like?.centres, 'centres');
    const kinds = [...UNIVERSAL_KINDS, ...(command.kinds ?? like?.kinds ?? [])];
    const tranchePoints = command.tranchePoints ?? like?.tranchePoints ?? [];
    ladderOfPoints(tranchePoints, 'tranchePoints');
    return [
      FamilyDefined.of({
        family,
        size: command.size ?? like?.size,
        ownWeights: (command.ownWeights ?? like?.ownWeights) === true,
        currency: required(command.currency ?? like?.currency, 'currency'),
        couponBp: command.couponBp ?? like?.couponBp,
        recoveryPct: command.recoveryPct ?? like?.recoveryPct,
        quotedIn: command.quotedIn ?? like?.quotedIn ?? 'spread',
        tenors: inTenorOrder(command.tenors ?? like?.tenors ?? ['5Y']),
        tranchePoints,
        parent: command.parent === undefined ? undefined : parentOf(facts, family, command.parent),
        springRoll: command.springRoll ?? like?.springRoll ?? '03-20',
        centres: CENTRES.filter((centre) => centres.includes(centre)),
        kinds: CREDIT_EVENT_KINDS.filter((kind) => kinds.includes(kind)),
        tier: command.tier ?? like?.tier ?? 'senior',
      }),
    ];
  },
});
