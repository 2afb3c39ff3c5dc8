import { capitalised, type DecimalString } from '@rollbook/conventions';
import { type Fact, type Facts } from '@rollbook/declarations';
import { type Day } from '../calculation/day';
import { historyThrough, stopMessage } from '../calculation/history';
import { BenchmarkDefined } from '../definition/benchmark';
import { publishedForm } from '../levels/places';
import { type BenchmarkDate, PortfolioRebalanced } from '../rebalancing/rebalance-facts';
import { stillHolds } from '../rebalancing/rebalance-record';
import { LevelPublished, LevelRestated, publishedOn, RULES_VERSION } from './publications';

export interface PublicationFault {
  readonly position: number;
  readonly fault: string;
}

type Stamped = BenchmarkDate & { readonly rulesVersion: number };

/** Recalculates the day from the facts given, and asks `compare` what is wrong with the record. */
function against(
  known: Facts,
  data: Stamped,
  compare: (day: Day | undefined) => string | undefined,
): string | undefined {
  const { benchmark, date, rulesVersion } = data;
  if (rulesVersion !== RULES_VERSION)
    return `is stamped with rules version ${rulesVersion}, which this release does not have.`;
  if (!known.find(BenchmarkDefined, data)) return 'is of a benchmark that was not defined.';
  const { basis, days, stop } = historyThrough(known, benchmark, date);
  if (stop) return `could not have been calculated: ${stopMessage(basis, stop)}`;
  const last = days.at(-1);
  return compare(last?.date === date ? last : undefined);
}

function levelFault(recorded: DecimalString | null, day: Day | undefined): string | undefined {
  const level = day ? publishedForm(day.level) : null;
  return level === recorded
    ? undefined
    : `is ${recorded ?? 'withdrawn'}, but the facts known then give ${level ?? 'no level'}.`;
}

function faultOf(facts: Facts, event: Fact): string | undefined {
  const known = (): Facts => facts.at(event.position - 1);
  if (LevelPublished.is(event)) {
    if (event.previous) return 'replaces an earlier publication with no restatement.';
    return against(known(), event.data, (day) => levelFault(event.data.level, day));
  }
  if (LevelRestated.is(event)) {
    const { benchmark, date, oldLevel, newLevel } = event.data;
    const stood = publishedOn(known(), benchmark, date)?.level ?? null;
    if (stood !== oldLevel)
      return `gives the old level as ${oldLevel ?? 'none'}, but ${stood ?? 'none'} stood published.`;
    return against(known(), event.data, (day) => levelFault(newLevel, day));
  }
  if (!PortfolioRebalanced.is(event)) return undefined;
  return against(known(), event.data, (day) =>
    stillHolds(event.data, day) ? undefined : 'is not what the facts known then give.',
  );
}

/** Holds every publication, restatement and recorded rebalance against its recalculation as known just before it. */
export function checkPublications(facts: Facts): PublicationFault[] {
  const faults: PublicationFault[] = [];
  for (let position = 1; position <= facts.position; position++) {
    const event = facts.event(position);
    const fault = event && faultOf(facts, event);
    if (event && fault) faults.push({ position, fault: `${capitalised(facts.describe(event))} ${fault}` });
  }
  return faults;
}
