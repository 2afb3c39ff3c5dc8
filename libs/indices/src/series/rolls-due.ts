import { type Agenda } from '@rollbook/declarations';
import { SeriesDrafted } from '../drafts/draft-facts';
import { allFamilies } from '../families/families';
import { nextScheduledRoll } from './roll-schedule';
import { isBeforeOpening, seriesOfFamily } from './series';
import { seriesName } from './series-rolled';

/** A draft's planned day replaces the scheduled one. A family whose series have all matured is not chased. */
export const rollsDue: Agenda = (facts, asOf, through) =>
  allFamilies(facts).flatMap(({ family }) => {
    const latest = seriesOfFamily(facts, family).at(-1);
    const draft = facts.within(SeriesDrafted, { family }).find(({ data }) => data.series > (latest?.series ?? 0))?.data;
    const due = draft?.date ?? (latest && latest.lastMaturity >= asOf ? nextScheduledRoll(facts, latest) : undefined);
    if (due === undefined || due > through || (latest && isBeforeOpening(latest, asOf))) return [];
    const fields = { family, series: draft?.series ?? (latest?.series ?? 0) + 1 };
    const detail = draft ? 'Launch the draft.' : 'Roll the series, or retire the family if it rolls no more.';
    return { due, kind: 'roll', subject: seriesName(fields), detail, command: 'RollSeries', fields };
  });
