import { type Decimal, type IsoDate } from '@rollbook/conventions';
import { type Fact } from '@rollbook/declarations';
import { type EntityId, entityName } from '@rollbook/indices';
import { findSingleNameQuote, latestInLife, missingOn } from '@rollbook/market-data';
import { type Contract } from '../contracts/contract';
import { namesHeld, tierHeld } from '../contracts/names-held';
import { type TenorAsOf } from './pricing-day';

/** One name of a spun-off contract, which has several after a succession. */
export interface QuotedName {
  readonly name: string;
  /** Its share of the contract's face. */
  readonly weight: Decimal;
  readonly quote: Fact<{ readonly date: IsoDate; readonly spreadBp: string }>;
  readonly remedy: ReturnType<typeof nameQuoteRemedy>;
}

export function nameQuoteRemedy({ facts, tenor }: TenorAsOf, contract: Contract, entity: EntityId, date: IsoDate) {
  const fields = { entity: entityName(facts, entity, date), tier: tierHeld(facts, contract, entity), tenor, date };
  return { command: 'RecordSingleNameQuote', fields } as const;
}

/** The names of a spun-off contract on a date, each with its quote of that day, or its latest by then. */
export function quotedNames(market: TenorAsOf, contract: Contract, date: IsoDate, when: 'on' | 'by'): QuotedName[] {
  const { facts, series, tenor } = market;
  return namesHeld(facts, contract, date).map(({ entity, weight }) => {
    const tier = tierHeld(facts, contract, entity);
    const quoteOn = (day: IsoDate) => findSingleNameQuote(facts, { entity, tier, tenor }, day);
    const quote = when === 'on' ? quoteOn(date) : latestInLife(series, tenor, date, quoteOn);
    const remedy = nameQuoteRemedy(market, contract, entity, date);
    const name = remedy.fields.entity;
    if (!quote) throw missingOn(date, 0, `${tenor} ${tier} quote of ${name}`, remedy);
    return { name, weight, quote, remedy };
  });
}
