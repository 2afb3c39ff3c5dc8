import { compareText, utcDateOf } from '@rollbook/conventions';
import { column, defineView } from '@rollbook/declarations';
import { entityName } from '../entities/entities';
import { familiesNamed } from '../families/families';
import { FamilyFilter } from '../fields';
import { barLiftsOn, pollClose, REQUESTS_TO_OPEN, resultDeadline, verdictOf } from './poll-rules';
import { allPolls } from './polls';

export const pollsView = defineView({
  name: 'polls',
  summary: 'Dealer polls to remove a name, from the first request to the result.',
  keys: FamilyFilter,
  example: {},
  columns: {
    family: column.text('The family.'),
    entity: column.text('The name.'),
    requestedAt: column.instant('The time of the first request.'),
    requestedBy: column.text('The market makers who asked, in order.'),
    status: column.text('requested, open, positive, negative or invalid.'),
    date: column.date('The day of the poll, once three have asked.'),
    closesAt: column.instant('The end of voting: 16:00 in London.'),
    resultDueAt: column.instant('When the result is due: 17:00 in London.'),
    marketMakers: column.whole('The number of market makers.'),
    votesFor: column.whole('The votes to remove the name.'),
    votesAgainst: column.whole('The votes to keep it.'),
    barLiftsOn: column.date('After an invalid poll, the day from which the first three may ask again.'),
    position: column.position('Where the result is recorded.'),
  },
  rowKey: ['family', 'entity', 'requestedAt'],
  rows(facts, keys, { asOf }) {
    const families = familiesNamed(facts, keys.family).map(({ family }) => family);
    const rows = allPolls(facts).flatMap((poll) => {
      const requests = poll.requests.filter(({ at }) => utcDateOf(at) <= asOf);
      if (requests.length === 0 || !families.includes(poll.family)) return [];
      const date = requests.length < REQUESTS_TO_OPEN ? undefined : poll.date;
      const result = date !== undefined && date <= asOf ? poll.result : undefined;
      const verdict = result && verdictOf(result.data);
      return {
        family: poll.family,
        entity: entityName(facts, poll.entity, asOf),
        requestedAt: poll.requests[0].at,
        requestedBy: requests.map(({ marketMaker }) => marketMaker).join(', '),
        status: verdict ?? (date ? 'open' : 'requested'),
        date: date ?? null,
        closesAt: date ? pollClose(date) : null,
        resultDueAt: date ? resultDeadline(date) : null,
        marketMakers: result?.data.marketMakers ?? null,
        votesFor: result?.data.votesFor ?? null,
        votesAgainst: result?.data.votesAgainst ?? null,
        barLiftsOn: date && verdict === 'invalid' ? barLiftsOn(date) : null,
        position: result?.logPosition ?? null,
      };
    });
    return rows.sort((a, b) => compareText(a.requestedAt, b.requestedAt));
  },
  everyKey: () => [{}],
});
