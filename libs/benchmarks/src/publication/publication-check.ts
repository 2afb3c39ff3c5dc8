import { type DecimalString } from '@rollbook/conventions';
import { type AnyFactType, type Fact, type Facts } from '@rollbook/declarations';
import { type Day } from '../calculation/day';
import { type FixingNames, stopMessage } from '../calculation/history';
import { BenchmarkDefined } from '../definition/benchmark';
import { publishedForm } from '../levels/places';
import { PortfolioRebalanced } from '../rebalancing/rebalance-facts';
import { stillHolds } from '../rebalancing/rebalance-record';
import { LevelPublished, LevelRestated, type OfLevel, publishedOn, RULES_VERSION } from './publications';
import { Recalculation } from './recalculation';

function levelFault(recorded: DecimalString | null, day: Day | undefined): string | undefined {
  const level = day ? publishedForm(day.level) : null;
  return level === recorded
    ? undefined
    : `is ${recorded ?? 'withdrawn'}, but the facts known then give ${level ?? 'no level'}.`;
}

export const PUBLICATION_TYPES: readonly AnyFactType[] = [LevelPublished, LevelRestated, PortfolioRebalanced];

/** Holds each publication, restatement and recorded rebalance against its recalculation as known just before it. */
export class PublicationCheck {
  readonly #recalculation = new Recalculation();

  /** What is wrong with an event, as the end of a sentence that names it. It is quickest given events in the log's order. */
  faultOf(facts: Facts, event: Fact): string | undefined {
    const known = (): Facts => facts.at(event.logPosition - 1);
    if (LevelPublished.is(event)) {
      if (event.previous) return 'replaces an earlier publication with no restatement.';
      return this.#against(known(), event.data, (day) => levelFault(event.data.level, day));
    }
    if (LevelRestated.is(event)) {
      const { benchmark, date, oldLevel, newLevel } = event.data;
      const stood = publishedOn(known(), benchmark, date)?.level ?? null;
      if (stood !== oldLevel)
        return `gives the old level as ${oldLevel ?? 'none'}, but ${stood ?? 'none'} stood published.`;
      return this.#against(known(), event.data, (day) => levelFault(newLevel, day));
    }
    if (!PortfolioRebalanced.is(event)) return undefined;
    return this.#against(known(), event.data, (day) =>
      stillHolds(event.data, day) ? undefined : 'is not what the facts known then give.',
    );
  }

  /** Call it after the last event. */
  finish(): void {
    this.#recalculation.confirmAll();
  }

  /** Recalculates the day from the facts given, and asks `compare` what is wrong with the record. */
  #against(known: Facts, data: OfLevel, compare: (day: Day | undefined) => string | undefined): string | undefined {
    const { benchmark, date, rulesVersion } = data;
    if (rulesVersion !== RULES_VERSION)
      return `is stamped with rules version ${rulesVersion}, which this release does not have.`;
    if (!known.find(BenchmarkDefined, data)) return 'is of a benchmark that was not defined.';
    const faultBy = (names: FixingNames): string | undefined => {
      const { basis, days, stop } = this.#recalculation.through(known, benchmark, date, names);
      if (stop) return `could not have been calculated: ${stopMessage(basis, stop)}`;
      const last = days.at(-1);
      return compare(last?.date === date ? last : undefined);
    };
    const fault = faultBy('every');
    // A record also passes if it follows from finding each fixing under one name only. See FIXING_NAMES.
    return fault === undefined || faultBy('one') === undefined ? undefined : fault;
  }
}
