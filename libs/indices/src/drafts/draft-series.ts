import { compareText, type IsoDate, Refusal } from '@rollbook/conventions';
import { day, defineCommand, Optional } from '@rollbook/declarations';
import { Identifier } from '../entities/identify';
import { idRecorded } from '../entities/merges';
import { requireFamily } from '../families/families';
import { SeriesFields } from '../fields';
import { candidateFrom, type ConstituentInput, constituentList, requireListedOnce } from '../series/candidates';
import { previousSeries } from '../series/carried-over';
import { requireBusinessDay, requireInSequence } from '../series/roll-rules';
import { nextScheduledRoll } from '../series/roll-schedule';
import { seriesName } from '../series/series-rolled';
import { addedToDraft } from './draft';
import { SeriesDrafted } from './draft-facts';

class DraftSeries extends SeriesFields {
  @Optional(day(), 'The day planned for the roll. By default the scheduled one.')
  date?: IsoDate;

  @Optional(constituentList(1), "A provisional annex to start from. By default the previous series' latest version.")
  constituents?: ConstituentInput[];
}

export const draftSeries = defineCommand({
  type: 'DraftSeries',
  summary: 'Open the draft of the next series, for RollSeries to launch.',
  fields: DraftSeries,
  example: { family: 'CDX.NA.HY', series: 35 },
  decide(facts, command, { warn }) {
    const family = requireFamily(facts, command.family);
    const key = { family: family.family, series: command.series };
    const standing = facts.find(SeriesDrafted, key)?.data;
    const previous = previousSeries(facts, key);
    const date = command.date ?? standing?.date ?? (previous && nextScheduledRoll(facts, previous));
    if (date === undefined) {
      const message = `date is missing. No roll is scheduled for ${seriesName(key)}, so give the day that is planned.`;
      throw new Refusal('term-required', message, { field: 'date' });
    }
    if (date !== standing?.date) {
      requireBusinessDay(facts, family, date);
      requireInSequence(facts, key, date);
    }
    const identifier = new Identifier(facts, warn);
    const recorded = new Set(standing?.constituents?.map(({ entity }) => entity));
    const constituents = command.constituents
      ?.map((input) => candidateFrom(input, identifier, 'constituents'))
      .map((name) => ({ ...name, entity: idRecorded(facts, name.entity, (id) => recorded.has(id)) }))
      .sort((a, b) => compareText(a.entity, b.entity));
    requireListedOnce(constituents ?? [], 'constituents');
    return [...identifier.newFacts, addedToDraft(facts, SeriesDrafted.of({ ...key, date, constituents }))];
  },
});
