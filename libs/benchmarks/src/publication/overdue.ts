import { type IsoDate, Refusal } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { entityName, nextScheduledRoll, pendingOn, type Series, SeriesDrafted, seriesName } from '@rollbook/indices';
import { type Basis, trackedOf } from '../calculation/basis';
import { type Day } from '../calculation/day';
import { type TrackedSeries } from '../calculation/tracked-series';
import { isReturnMethod } from '../definition/benchmark';

/** The day planned in the next series' draft replaces the scheduled one. */
function nextRollDue(facts: Facts, newest: Series): IsoDate | undefined {
  const draft = facts.find(SeriesDrafted, { family: newest.family, series: newest.series + 1 });
  return draft?.data.date ?? nextScheduledRoll(facts, newest);
}

/** Refuses a day past a roll that should have been recorded, as its level would only be restated. */
export function requireRollsRecorded(facts: Facts, { terms, series: tracked }: Basis, through: IsoDate): void {
  for (const family of terms.families) {
    const newest = tracked.get(family)?.at(-1)?.series;
    const due = newest && nextRollDue(facts, newest);
    // A total or excess return level already bears the roll's cost on the roll date itself.
    if (!newest || due === undefined || through < due || (through === due && !isReturnMethod(terms.method))) continue;
    throw new Refusal(
      'roll-overdue',
      `The level of ${through} cannot be published: the roll of ${family} into series ${newest.series + 1} was due on ${due}. ` +
        'Record it with RollSeries, or its postponement as the date of its draft, with DraftSeries.',
      { field: 'through' },
    );
  }
}

function requireAuctionsOf(facts: Facts, { series, heldRemovals }: TrackedSeries, heldOn: IsoDate): void {
  for (const { entity, creditEvent, outcome } of pendingOn(facts, series, heldOn)) {
    const due = creditEvent.announcedAuctionDate;
    if (outcome || due === undefined || heldOn <= due) continue;
    if (heldRemovals.some(({ removal, date }) => removal.entity === entity && date <= due)) continue;
    throw new Refusal(
      'auction-overdue',
      `The level of ${heldOn} cannot be published: the auction of ${entityName(facts, entity)}, in ${seriesName(series)}, ` +
        `was announced for ${due}. Record it with SetAuctionRecovery, or its new date with AnnounceAuction.`,
      { field: 'through' },
    );
  }
}

/** Refuses a day past an announced auction that has not been recorded, in any series held on those days. */
export function requireAuctionsRecorded(facts: Facts, basis: Basis, days: readonly Day[]): void {
  const lastHeld = new Map<TrackedSeries, IsoDate>();
  for (const { earnings, date } of days) {
    for (const { before } of earnings) lastHeld.set(trackedOf(basis, before.closing), date);
  }
  for (const [tracked, date] of lastHeld) requireAuctionsOf(facts, tracked, date);
}
