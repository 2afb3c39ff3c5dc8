import {
  type Currency,
  Decimal,
  type DecimalString,
  type IsoDate,
  ONE,
  Refusal,
  type Tenor,
} from '@rollbook/conventions';
import { type Ask, type Fact, type Facts } from '@rollbook/declarations';
import { type Removal, type Series, seriesName } from '@rollbook/indices';
import {
  type BidOffers,
  BidOffersRecorded,
  type SourcedCds,
  cdsOf,
  discountingOn,
  type OtherNames,
  type SpreadOrPrice,
  requireFixing,
  requireQuote,
  requireSingleNameQuote,
  swapFixingName,
} from '@rollbook/market-data';
import { type Parameter, parameterOn } from '../parameters/parameters';
import { type Basis } from './basis';
import { type ClosingPrice } from './day';
import { type TrackedSeries } from './tracked-series';

/** On a disrupted day an input may be up to a year old. */
const DAYS_CARRIED_IN_DISRUPTION = 366;
const STAND_IN_QUOTE = { spreadBp: '100' };

/**
 * Reads the market for one day's calculation, and keeps account of what it read. For a missing input
 * it gives a stand-in, so that the calculation goes on to find every other. That day is then discarded.
 */
export class Inputs {
  readonly sources: number[] = [];
  readonly carried: string[] = [];
  readonly missing: Refusal[] = [];
  #lastFx: { readonly eurusd: DecimalString; readonly fx: Decimal } | undefined;

  constructor(
    private readonly ask: Ask,
    readonly basis: Basis,
    private readonly otherNames?: OtherNames,
  ) {}

  quote({ series, versions }: TrackedSeries, tenor: Tenor, version: number, date: IsoDate): SpreadOrPrice {
    const read = (facts: Facts, days: number) =>
      dated(requireQuote(facts, series, tenor, date, version, days, versions));
    return this.#read(date, read, () => `${seriesName(series)} ${tenor}`)?.data ?? STAND_IN_QUOTE;
  }

  singleNameSpreadBp({ entity, tier }: Removal, tenor: Tenor, date: IsoDate): DecimalString {
    const read = (facts: Facts, days: number) =>
      dated(requireSingleNameQuote(facts, { entity, tier, tenor }, date, days));
    return (this.#read(date, read, () => `${entity} ${tenor}`)?.data ?? STAND_IN_QUOTE).spreadBp;
  }

  fixing(name: string, date: IsoDate): DecimalString {
    const read = (facts: Facts, days: number) => dated(requireFixing(facts, name, date, days, this.otherNames));
    return this.#read(date, read, () => name)?.data.value ?? '1';
  }

  cds(series: Series, tenor: Tenor, date: IsoDate): SourcedCds {
    const read = (facts: Facts, days: number) => discountingOn(facts, series.currency, date, days, this.otherNames);
    const discounting = this.#read(date, read, () => swapFixingName(series.currency));
    return cdsOf(series, tenor, date, discounting ?? { discount: 0, date, logPosition: 0 });
  }

  /** Only a steepener or flattener holds a second currency: dollars, in a benchmark of euros. */
  fx(currency: Currency, date: IsoDate): Decimal {
    if (currency === this.basis.terms.currency) return ONE;
    const eurusd = this.fixing('EURUSD', date);
    if (this.#lastFx?.eurusd !== eurusd) this.#lastFx = { eurusd, fx: ONE.div(eurusd) };
    return this.#lastFx.fx;
  }

  /** Undefined if no dealer quoted. That is not a missing input, as the rules have a default for it. */
  bidOffers({ family, series, tenor, date }: ClosingPrice): BidOffers | undefined {
    const quoted = this.ask((facts) => facts.find(BidOffersRecorded, { family, series, tenor, date }));
    if (quoted) this.sources.push(quoted.logPosition);
    return quoted?.data;
  }

  parameter(name: Parameter, date: IsoDate): Decimal {
    const { value, logPosition } = parameterOn(this.basis.parameters, name, date);
    this.sources.push(logPosition);
    return new Decimal(value);
  }

  #read<Found extends Dated>(
    date: IsoDate,
    read: (facts: Facts, days: number) => Found,
    name: () => string,
  ): Found | undefined {
    const disruption = this.basis.disruptions.get(date);
    try {
      const days = disruption ? DAYS_CARRIED_IN_DISRUPTION : this.basis.terms.carryDays;
      const found = this.ask((facts) => read(facts, days));
      this.sources.push(found.logPosition);
      if (found.date !== date) {
        const carried = `${name()} from ${found.date}`;
        if (!this.carried.includes(carried)) this.carried.push(carried);
        if (disruption) this.sources.push(disruption.logPosition);
      }
      return found;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (!this.missing.some(({ message }) => message === error.message)) this.missing.push(error);
      return undefined;
    }
  }
}

interface Dated {
  readonly date: IsoDate;
  readonly logPosition: number;
}

function dated<Data extends { readonly date: IsoDate }>({ data, logPosition }: Fact<Data>): Dated & { data: Data } {
  return { data, date: data.date, logPosition };
}
