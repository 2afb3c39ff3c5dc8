import { type IsoDate, listed } from '@rollbook/conventions';
import { type Agenda, type Facts, type Warn } from '@rollbook/declarations';
import { entityName } from '../entities/entities';
import { idsOf } from '../entities/merges';
import { allSeries } from '../series/series';
import { type Roll, seriesName } from '../series/series-rolled';
import { type Succession, SuccessionRecorded, successionsOf } from './succession';

const isTooEarlyFor = ({ date: rollDate, opening }: Roll, date: IsoDate): boolean =>
  opening ? date <= opening.date : date < rollDate;

/**
 * Whether a series was rolled, or loaded, too late for a succession to reach it, and yet lists the old name.
 * The same succession recorded again for a day that does reach the series mends it, as a corrected roll does.
 */
export function missesSuccession(facts: Facts, roll: Roll, { entity, date, successors }: Succession): boolean {
  if (!isTooEarlyFor(roll, date)) return false;
  const ids = idsOf(facts, entity);
  if (successors.some((id) => ids.includes(id)) || !roll.constituents.some((line) => ids.includes(line.entity)))
    return false;
  return !successionsOf(facts, entity).some(
    ({ data }) => !isTooEarlyFor(roll, data.date) && data.successors.join() === successors.join(),
  );
}

const commandOf = ({ opening }: Roll): string => (opening ? 'LoadSeries' : 'RollSeries');

function missed(facts: Facts, roll: Roll, { entity, date, successors }: Succession): string {
  const heirs = listed(successors.map((id) => entityName(facts, id)));
  return `${seriesName(roll)} still lists ${entityName(facts, entity)} after its succession by ${heirs} on ${date}, so it would miss a successor's default. Correct its names with ${commandOf(roll)} and a reason.`;
}

const successionsMissedBy = (facts: Facts, roll: Roll): Succession[] =>
  facts.all(SuccessionRecorded).flatMap(({ data }) => (missesSuccession(facts, roll, data) ? data : []));

export function warnOfSucceededNames(facts: Facts, roll: Roll, warn: Warn): void {
  for (const succession of successionsMissedBy(facts, roll)) warn(missed(facts, roll, succession));
}

export function warnOfLaterSeries(facts: Facts, succession: Succession, warn: Warn): void {
  for (const series of allSeries(facts)) {
    if (missesSuccession(facts, series, succession)) warn(missed(facts, series, succession));
  }
}

export const successionsMissed: Agenda = (facts, _asOf, through) =>
  allSeries(facts)
    .filter(({ knownFrom }) => knownFrom <= through)
    .flatMap((series) =>
      successionsMissedBy(facts, series).map((succession) => ({
        due: series.knownFrom,
        kind: 'succession',
        subject: `${entityName(facts, succession.entity)} in ${seriesName(series)}, succeeded on ${succession.date}`,
        detail: missed(facts, series, succession),
        command: commandOf(series),
        fields: { family: series.family, series: series.series, date: series.date },
      })),
    );
