import {
  Decimal,
  type DecimalString,
  type IsoDate,
  parseTenor,
  Refusal,
  type Tenor,
  tenorMonths,
} from '@rollbook/conventions';
import {
  choice,
  day,
  defineCommand,
  exactlyOneOf,
  type Facts,
  Field,
  formatted,
  Optional,
  type Warn,
} from '@rollbook/declarations';
import { requireSeries } from '@rollbook/indices';
import { type Contract } from '../contracts/contract';
import { DealFields, premiumField, priceField, spreadField } from '../fields';
import { warnOfNewNames, warnOfSharedExternalId } from '../owners/names-in-use';
import { type Side, SIDES, TradeBooked } from '../trades/trade-facts';
import { requireVersionHeld, requireWholeMinorUnits, warnOfOddDate } from '../trades/trade-rules';
import { lastExerciseDay } from './option';
import { OPTION_KINDS, OptionBooked, OptionExercised, type OptionTerms } from './option-facts';
import { checkExpiry, expiryOfTerm, requireSoundOption } from './option-rules';

const STRIKE_STEPS: Partial<Record<string, { field: 'strikeBp' | 'strikePrice'; step: DecimalString }>> = {
  'CDX.NA.IG': { field: 'strikeBp', step: '2.5' },
  'CDX.NA.HY': { field: 'strikePrice', step: '0.5' },
  'iTraxx.Europe': { field: 'strikeBp', step: '2.5' },
  'iTraxx.Crossover': { field: 'strikeBp', step: '12.5' },
};

class BookOption extends DealFields {
  @Field(choice(OPTION_KINDS), 'A payer is the right to buy protection at the strike; a receiver, to sell it.')
  kind!: OptionTerms['kind'];

  @Field(choice(SIDES), 'Whether the book buys or sells the option.')
  side!: Side;

  @Optional(day(), 'The expiry: a third Wednesday, or with a warning another business day. Give this or term.')
  expiry?: IsoDate;

  @Optional(
    formatted('a term such as 3M', parseTenor),
    'The term, such as 3M: it counts third Wednesdays after the trade date. Give this or expiry.',
  )
  term?: Tenor;

  @Optional(priceField(), 'The strike as a clean price, in percent of par. Give this or strikeBp.')
  strikePrice?: DecimalString;

  @Optional(spreadField(), 'The strike as a spread, in basis points. Give this or strikePrice.')
  strikeBp?: DecimalString;

  @Optional(
    premiumField(),
    'The premium, in basis points of current notional. Only an option that is carried in needs none.',
  )
  premiumBp?: DecimalString;
}

function warnOfOddStrike(terms: OptionTerms, warn: Warn): void {
  const standard = STRIKE_STEPS[terms.family];
  const strike = standard && terms[standard.field];
  if (standard && strike !== undefined && !new Decimal(strike).mod(standard.step).isZero()) {
    warn(`${standard.field} ${strike} is off the standard increment of ${terms.family}, which is ${standard.step}.`);
  }
}

/** After a correction of the expiry, any exercise must still fall on the expiry or the business day after it. */
function requireExerciseKept(facts: Facts, terms: OptionTerms, contract: Contract): void {
  const exercise = facts.find(OptionExercised, terms);
  if (!exercise || facts.find(OptionBooked, terms)?.data.expiry === terms.expiry) return;
  if ([terms.expiry, lastExerciseDay({ terms, contract })].includes(exercise.data.date)) return;
  const message = `The expiry ${terms.expiry} does not fit ${facts.describe(exercise)} (position ${exercise.logPosition}) on ${exercise.data.date}. Void that first.`;
  throw new Refusal('has-dependents', message, { field: 'expiry' });
}

export const bookOption = defineCommand({
  type: 'BookOption',
  summary: 'Book a European option on an index. It stays on the version in force on its trade date.',
  fields: BookOption,
  example: {
    trade: 'O-1',
    book: 'main',
    family: 'CDX.NA.HY',
    series: 33,
    tenor: '5Y',
    kind: 'receiver',
    side: 'buy',
    notional: '100000000',
    tradeDate: '2019-10-01',
    term: '3M',
    strikePrice: '107',
    premiumBp: '30.65',
  },
  decide(facts, command, context) {
    const expiryField = exactlyOneOf(command, 'expiry', 'term');
    exactlyOneOf(command, 'strikePrice', 'strikeBp');
    const { trade, book, counterparty, externalId, notional, tradeDate } = command;
    const { tenor, kind, side, strikePrice, strikeBp, premiumBp } = command;
    const taken = facts.find(TradeBooked, { trade });
    if (taken) {
      const message = `${trade} is already the id of a trade (position ${taken.logPosition}). Choose another.`;
      throw new Refusal('id-taken', message, { field: 'trade' });
    }
    const { family, series, currency } = requireSeries(facts, command);
    const expiry = command.expiry ?? expiryOfTerm(tradeDate, tenorMonths(command.term ?? '1M'));
    const deal = { trade, book, counterparty, externalId, notional, tradeDate };
    const terms = { ...deal, family, series, tenor, kind, side, expiry, strikePrice, strikeBp, premiumBp };
    requireWholeMinorUnits(notional, currency, 'notional');
    const contract = requireSoundOption(facts, terms, expiryField);
    checkExpiry(terms, contract, expiryField, context.warn);
    requireExerciseKept(facts, terms, contract);
    requireVersionHeld(facts, contract.series, tradeDate, command.version);
    warnOfOddDate(contract, tradeDate, 'tradeDate', context);
    warnOfNewNames(facts, terms, context.warn);
    warnOfSharedExternalId(facts, terms, context.warn);
    warnOfOddStrike(terms, context.warn);
    return [OptionBooked.of(terms)];
  },
});
