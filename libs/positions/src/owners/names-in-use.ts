import { getOrCreate, nameKey, nearestTo } from '@rollbook/conventions';
import { deriveIncrementally, type Fact, type Facts, type Warn } from '@rollbook/declarations';
import { OptionBooked } from '../options/option-facts';
import { TradeBooked } from '../trades/trade-facts';
import { type Owner, TradeTransferred } from './owner';

const FIELDS = ['book', 'counterparty', 'externalId'] as const;
type NameField = (typeof FIELDS)[number];

type Naming = Fact<Partial<Record<NameField, string>> & { readonly trade: string }>;

const isNaming = (fact: Fact): boolean => TradeBooked.is(fact) || OptionBooked.is(fact) || TradeTransferred.is(fact);

type Namings = Record<NameField, Map<string, Naming[]>>;

/**
 * An index from each book, counterparty and external id to the facts that have used it, so that booking a trade does
 * not read all the others. It keeps facts that were since corrected or voided, which `stillGives` filters out.
 */
const namings = deriveIncrementally<[], Namings>((facts, earlier) => {
  const byField: Namings = earlier?.value ?? { book: new Map(), counterparty: new Map(), externalId: new Map() };
  const added = earlier
    ? (earlier.changes.filter(isNaming) as Naming[])
    : [...facts.all(TradeBooked), ...facts.all(OptionBooked), ...facts.all(TradeTransferred)];
  for (const fact of added as Naming[]) {
    for (const field of FIELDS) {
      const name = fact.data[field];
      if (name !== undefined) getOrCreate(byField[field], name, (): Naming[] => []).push(fact);
    }
  }
  return byField;
});

function stillGives(facts: Facts, fact: Fact, field: NameField, name: string): boolean {
  return (facts.standingFor(fact) as Naming | undefined)?.data[field] === name;
}

const RECENT_TRADES = 200;

/**
 * Most trades name the same book and counterparty as a recent one. Checking those first saves a new process from
 * indexing every trade.
 */
function isRecent(facts: Facts, field: NameField, name: string): boolean {
  const table = facts.book.table(TradeBooked.type);
  let event = table.lastEventAt(facts.logPosition);
  for (let count = 0; event && count < RECENT_TRADES; count++) {
    if (TradeBooked.is(event) && event.data[field] === name && stillGives(facts, event, field, name)) return true;
    event = table.lastEventAt(event.logPosition - 1);
  }
  return false;
}

/** A standing fact that gives a name, of any trade but `except`. */
function useOf(facts: Facts, field: NameField, name: string, except?: string): Naming | undefined {
  const uses = namings(facts)[field].get(name);
  return uses?.findLast((fact) => fact.data.trade !== except && stillGives(facts, fact, field, name));
}

function namesInUse(facts: Facts, field: keyof Owner): string[] {
  return [...namings(facts)[field].keys()].filter((name) => useOf(facts, field, name));
}

const FEWEST_LETTERS = 4;

/** Numbered names such as desk-1 and desk-2, and short ones such as IG and HY, are meant to be close. */
function mayBeSlipFor(name: string, known: string): boolean {
  if (nameKey(name) === nameKey(known)) return true;
  const [own, other] = [nameKey(name).replace(/\d+/g, '0'), nameKey(known).replace(/\d+/g, '0')];
  return own !== other && Math.max(own.length, other.length) >= FEWEST_LETTERS;
}

/** A slip in a name would open a new book, or split one payment in two. */
export function warnOfNewNames(facts: Facts, owner: Partial<Owner>, warn: Warn): void {
  for (const field of ['book', 'counterparty'] as const) {
    const name = owner[field];
    if (name === undefined || isRecent(facts, field, name) || useOf(facts, field, name)) continue;
    const close = nearestTo(
      name,
      namesInUse(facts, field).filter((known) => mayBeSlipFor(name, known)),
    );
    if (close !== undefined) warn(`The ${field} ${name} is new, and close to ${close}. Check that it is another.`);
  }
}

export function warnOfSharedExternalId(
  facts: Facts,
  { trade, externalId }: { readonly trade: string; readonly externalId?: string },
  warn: Warn,
): void {
  const other = externalId === undefined ? undefined : useOf(facts, 'externalId', externalId, trade);
  if (!other) return;
  warn(
    `${other.data.trade} (position ${other.logPosition}) has the externalId ${externalId ?? ''} too. Check that ${trade} is not the same trade.`,
  );
}
