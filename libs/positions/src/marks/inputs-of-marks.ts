import { addDays, getOrCreate, type IsoDate } from '@rollbook/conventions';
import { type Fact, type Facts, type Remedy } from '@rollbook/declarations';
import {
  BaseCorrelationRecorded,
  MissingInput,
  OptionQuoteRecorded,
  TrancheQuoteRecorded,
  VolatilityRecorded,
} from '@rollbook/market-data';
import { type Contract } from '../contracts/contract';
import { namesHeld } from '../contracts/names-held';
import { versionHeld } from './index-mark';
import { quoteRemedy } from './index-quote';
import { orRefusal } from './mark';
import { isOption, type Markable, openMarkables } from './markable';
import { Marks, type UnitValue } from './marks';
import { nameQuoteRemedy } from './name-quotes';
import { quoteDay, type TenorAsOf } from './pricing-day';

const remedyIn = (result: unknown): Remedy[] => (result instanceof MissingInput ? [result.remedy] : []);

function nameQuotes(market: TenorAsOf, contract: Contract): Remedy[] {
  const { facts, asOf } = market;
  return namesHeld(facts, contract, asOf).map(({ entity }) => nameQuoteRemedy(market, contract, entity, asOf));
}

/** A model carries its last inputs forward, so they are asked for only where the business day before had them. */
function modelInputs({ facts, series, tenor, asOf: date }: TenorAsOf, item: Markable): Remedy[] {
  const dayBefore = { family: series.family, series: series.series, tenor, date: series.calendar.before(date) };
  const again = (command: string, recorded: readonly Fact<object>[]): Remedy[] =>
    recorded.map(({ data }) => ({ command, fields: { ...data, date } }));
  const isUnexpired = ({ data }: Fact<{ readonly expiry: IsoDate }>): boolean => data.expiry > date;
  return isOption(item)
    ? [
        ...again('RecordVolatility', facts.within(VolatilityRecorded, dayBefore).filter(isUnexpired)),
        ...again('RecordOptionQuote', facts.within(OptionQuoteRecorded, dayBefore).filter(isUnexpired)),
      ]
    : [
        ...again('RecordTrancheQuote', facts.within(TrancheQuoteRecorded, dayBefore)),
        ...again('RecordBaseCorrelation', facts.within(BaseCorrelationRecorded, dayBefore)),
      ];
}

function inputsOf(facts: Facts, item: Markable, { awaited }: UnitValue, asOf: IsoDate): Remedy[] {
  const { contract } = item;
  const date = contract.series.calendar.before(addDays(asOf, 1));
  if (date >= contract.maturity || date < item.opensOn) return remedyIn(awaited);
  const market = { facts, series: contract.series, tenor: contract.tenor, asOf: date };
  const rate = remedyIn(orRefusal(() => quoteDay(market, date)));
  if (contract.name) return [...nameQuotes(market, contract), ...rate];
  if (!isOption(item) && !contract.tranche) return [quoteRemedy(market, versionHeld(facts, contract, date)), ...rate];
  // A model asks for what it lacks on the day of the index's last quote, which this day's quote will replace.
  const waitedFor = remedyIn(awaited).map(({ command, fields }) => ({ command, fields: { ...fields, date } }));
  return [quoteRemedy(market), ...rate, ...modelInputs(market, item), ...waitedFor];
}

/** The inputs that mark every open position afresh on its last business day by `asOf`. Some may have been entered. */
export function inputsOfMarks(facts: Facts, asOf: IsoDate): Remedy[] {
  const marks = new Marks(facts, asOf);
  const byUnit = new Map<UnitValue, Remedy[]>();
  for (const { item } of openMarkables(facts, {}, asOf)) {
    const unit = marks.of(item);
    getOrCreate(byUnit, unit, () => inputsOf(facts, item, unit, asOf));
  }
  return [...byUnit.values()].flat();
}
