import { type DecimalString, type IsoDate, nameKey, Refusal, type Tenor } from '@rollbook/conventions';
import { choice, day, decimal, defineCommand, Field, Optional, tenor, text, whole } from '@rollbook/declarations';
import { calendarOf, familyField, onTheRun } from '@rollbook/indices';
import { fixingField, standardNameOf } from '@rollbook/market-data';
import { PARAMETERS } from '../parameters/parameters';
import { BenchmarkDefined, benchmarkNames, type MethodName, METHODS, type Protection } from './benchmark';
import { requireBusinessDay } from './benchmark-days';
import { methodTerms } from './method-terms';

class DefineBenchmark {
  @Field(text({ maxLength: 100 }), 'A name for the benchmark.')
  benchmark!: string;

  @Field(choice(METHODS), 'How its levels are calculated.')
  method!: MethodName;

  @Field(day(), 'Its first day, a business day. It starts in the series then on the run, at no cost.')
  baseDate!: IsoDate;

  @Optional(decimal({ min: 0.01, max: 1e9 }), 'Its level on the base date. By default, 100.')
  baseLevel?: DecimalString;

  @Optional(
    whole({ max: 366 }),
    'How many calendar days old a value may be to stand in for a missing one. By default, 0.',
  )
  carryDays?: number;

  @Optional(familyField(), 'The family tracked. Needed for total and excess return only.')
  family?: string;

  @Optional(tenor(), 'The tenor tracked. Needed for total and excess return only.')
  tenor?: Tenor;

  @Optional(choice(['sell', 'buy']), 'For total and excess return: the side of protection held. By default, sell.')
  protection?: Protection;

  @Optional(
    decimal(PARAMETERS.leverage.range),
    'For total and excess return: notional per point of level. By default, 1.',
  )
  leverage?: DecimalString;

  @Optional(fixingField(), 'The fixing that cash earns. By default EONIA then ESTR, or in USD, FEDFUNDS then SOFR.')
  overnight?: string;
}

export const defineBenchmark = defineCommand({
  type: 'DefineBenchmark',
  summary: 'Define a total return, excess return, steepener or flattener benchmark.',
  fields: DefineBenchmark,
  example: {
    benchmark: 'ig-5y-total-return',
    method: 'total-return',
    family: 'CDX.NA.IG',
    tenor: '5Y',
    baseDate: '2024-03-20',
  },
  decide(facts, command, { warn }) {
    const { benchmark, method, baseDate, baseLevel = '100', carryDays = 0 } = command;
    const twin = benchmarkNames(facts).find((name) => name !== benchmark && nameKey(name) === nameKey(benchmark));
    if (twin !== undefined) {
      const message = `There is already a benchmark ${twin}. Spell it so to correct it, or choose another name.`;
      throw new Refusal('name-taken', message, { field: 'benchmark' });
    }
    const standing = facts.find(BenchmarkDefined, { benchmark })?.data;
    // If the recorded definition uses another name of the same fixing, that name is kept, so that a repeat is not taken
    // for a correction.
    const asStored = standing?.overnight.find(({ name }) => standardNameOf(name) === command.overnight)?.name;
    // eslint-disable-next-line @typescript-eslint/no-misused-spread -- A class of fields has no methods to lose.
    const terms = methodTerms(facts, { ...command, overnight: asStored ?? command.overnight });
    if (standing?.baseDate !== baseDate) {
      requireBusinessDay(calendarOf(facts, terms.centres), baseDate, 'baseDate');
    }
    for (const family of terms.families.filter((each) => !onTheRun(facts, each, baseDate))) {
      warn(`${family} has no series on ${baseDate}. ${benchmark} has no levels until RollSeries records one.`);
    }
    return [BenchmarkDefined.of({ benchmark, method, baseDate, baseLevel, carryDays, ...terms })];
  },
});
