import { type Agenda } from '@rollbook/declarations';
import { entityName } from '../entities/entities';
import { allPolls } from './polls';

export const pollsOpen: Agenda = (facts, asOf, through) =>
  allPolls(facts).flatMap(({ family, entity, date, result }) =>
    date === undefined || date > through || result
      ? []
      : {
          due: date,
          kind: 'poll',
          subject: `${entityName(facts, entity, asOf)} in ${family}`,
          detail: 'Voting closes at 16:00 in London. Record the result by 17:00.',
          command: 'RecordPollResult',
        },
  );
