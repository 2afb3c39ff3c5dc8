import { type DecimalString, type IsoDate, type Tenor } from '@rollbook/conventions';
import { type Fact, type Facts, type Remedy } from '@rollbook/declarations';
import { requireEntity, requireSeries, seriesName, type Tier, versionOn } from '@rollbook/indices';
import { lookBack } from './look-back';
import { type OptionQuote, OptionQuoteRecorded } from './options/option-quotes';
import { strikeName } from './options/strike';
import { type Volatility, VolatilityRecorded } from './options/volatilities';
import { type TenorKey } from './quotes/of-tenor';
import { findQuote, type Quote } from './quotes/quotes';
import { findSingleNameQuote } from './quotes/single-name-quotes';
import { findFixing } from './rates/fixings';
import { type BaseCorrelation, BaseCorrelationRecorded } from './tranches/base-correlations';
import { type TrancheQuote, TrancheQuoteRecorded } from './tranches/tranche-quotes';

/** How far back the last value is looked for. */
const DAYS_LOOKED_BACK = 92;

/** One figure of market data that has not been entered. Its remedy lacks only that figure. */
export interface WantedInput extends Remedy {
  /** "CDX.NA.IG 42 5Y" or "ESTR" */
  readonly name: string;
  readonly date: IsoDate;
  /** The field of the command that takes the figure. */
  readonly valueField: string;
  readonly last: { readonly date: IsoDate; readonly value: DecimalString } | undefined;
}

/** The values that one input has had. */
interface InputHistory {
  readonly name: string;
  /** The fields that can hold its value. The first serves where it has never had one. */
  readonly valueFields: readonly [string, ...string[]];
  /** Fields to set, or to leave out, in its remedy. */
  readonly fields?: Remedy['fields'];
  on(date: IsoDate): Fact<{ readonly date: IsoDate }> | undefined;
}

const tenorName = (key: TenorKey): string => `${seriesName(key)} ${key.tenor}`;
const isQuotedInPrice = (facts: Facts, key: TenorKey): boolean => requireSeries(facts, key).quotedIn === 'price';

function indexQuotes(facts: Facts, key: Quote): InputHistory {
  const version = key.version === versionOn(facts, key, key.date).version ? undefined : key.version;
  return {
    name: version === undefined ? tenorName(key) : `${tenorName(key)} version ${version}`,
    valueFields: isQuotedInPrice(facts, key) ? ['price', 'spreadBp'] : ['spreadBp', 'price'],
    fields: { version },
    on: (date) => findQuote(facts, key, key.tenor, date, version),
  };
}

/** By the command that enters the input. Each takes that command's fields. */
const HISTORIES: Readonly<Record<string, (facts: Facts, key: never) => InputHistory>> = {
  RecordQuote: indexQuotes,
  RecordFixing: (facts, { name }: { name: string }) => ({
    name,
    valueFields: ['value'],
    on: (date) => findFixing(facts, name, date),
  }),
  RecordSingleNameQuote(facts, { entity, tier, tenor }: { entity: string; tier: Tier; tenor: Tenor }) {
    const key = { entity: requireEntity(facts, entity).id, tier, tenor };
    return {
      name: `${entity} ${tier} ${tenor}`,
      valueFields: ['spreadBp'],
      on: (date) => findSingleNameQuote(facts, key, date),
    };
  },
  RecordTrancheQuote: (facts, key: TrancheQuote) => ({
    name: `${tenorName(key)} ${key.tranche}`,
    valueFields: isQuotedInPrice(facts, key) ? ['price', 'upfrontPct'] : ['upfrontPct', 'price'],
    on: (date) => facts.find(TrancheQuoteRecorded, { ...key, date }),
  }),
  RecordBaseCorrelation: (facts, key: BaseCorrelation) => ({
    name: `${tenorName(key)} correlation at ${key.detachPct}`,
    valueFields: ['correlationPct'],
    on: (date) => facts.find(BaseCorrelationRecorded, { ...key, date }),
  }),
  RecordVolatility: (facts, key: Omit<Volatility, 'of'> & Partial<Volatility>) => ({
    name: `${tenorName(key)} volatility ${strikeName(key)}`,
    valueFields: ['volatilityPct'],
    fields: { of: key.of ?? (key.strikePrice === undefined ? 'spread' : 'price') },
    on: (date) => facts.find(VolatilityRecorded, { ...key, date }),
  }),
  RecordOptionQuote: (facts, key: OptionQuote) => ({
    name: `${tenorName(key)} ${key.kind} ${strikeName(key)}`,
    valueFields: ['premiumBp'],
    on: (date) => facts.find(OptionQuoteRecorded, { ...key, date }),
  }),
};

/** The input that a remedy would enter. Undefined where it has been entered, or is not one figure, such as a roll. */
export function wantedInputOf(facts: Facts, { command, fields }: Remedy): WantedInput | undefined {
  const history = HISTORIES[command]?.(facts, fields as never);
  if (!history) return undefined;
  const date = fields.date as IsoDate;
  const last = lookBack(date, DAYS_LOOKED_BACK, (day) => history.on(day))?.data;
  if (last?.date === date) return undefined;
  const values: Partial<Record<string, DecimalString>> = { ...last };
  const valueField = history.valueFields.find((field) => values[field] !== undefined) ?? history.valueFields[0];
  const value = values[valueField];
  const withoutValue = Object.fromEntries(history.valueFields.map((field) => [field, undefined]));
  return {
    name: history.name,
    date,
    command,
    fields: { ...fields, ...history.fields, ...withoutValue },
    valueField,
    last: last && value !== undefined ? { date: last.date, value } : undefined,
  };
}
