import { type Agenda } from '@rollbook/declarations';
import { entityName } from '../entities/entities';
import { allPolls } from './polls';

export const pollsOpen: Agenda = (facts, asOf, through) =>
  allPolls(facts).flatMap(({ family, entity, date, result }) => {
    if (date === undefined || date > through || result) return [];
    const name = entityName(facts, entity, asOf);
    return {
      due: date,
      kind: 'poll',
      subject: `${name} in ${family}`,
      detail: 'Voting closes at 16:00 in London. Record the result by 17:00.',
      command: 'RecordPollResult',
      fields: { family, entity: name, date },
    };
  });
