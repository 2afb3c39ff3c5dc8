import { addDays, compareText } from '@rollbook/conventions';
import {
  type Agenda,
  column,
  defineView,
  dueStatus,
  Optional,
  type ViewDeclaration,
  whole,
} from '@rollbook/declarations';

const DEFAULT_DAYS_AHEAD = 14;

class AgendaKeys {
  @Optional(whole({ max: 366 }), `How many calendar days to look ahead. Default ${DEFAULT_DAYS_AHEAD}.`)
  days?: number;
}

export function agendaView(sources: readonly Agenda[]): ViewDeclaration<AgendaKeys> {
  return defineView({
    name: 'agenda',
    summary: 'What is overdue, due or coming: rolls, auctions, coupons, expiries, rebalances and missing inputs.',
    keys: AgendaKeys,
    example: { days: 30 },
    columns: {
      due: column.date('When it falls due.'),
      status: column.text('overdue, due or upcoming.'),
      kind: column.text('What kind of work it is.'),
      subject: column.text('What it concerns.'),
      detail: column.text('What to do.'),
      command: column.text('The command that deals with it.'),
    },
    rowKey: ['kind', 'subject', 'due'],
    rows: (facts, { days = DEFAULT_DAYS_AHEAD }, { asOf }) =>
      sources
        .flatMap((source) => source(facts, asOf, addDays(asOf, days)))
        .sort((a, b) => compareText(a.due, b.due) || compareText(a.kind, b.kind) || compareText(a.subject, b.subject))
        .map(({ due, kind, subject, detail, command = null }) => ({
          due,
          status: dueStatus(due, asOf),
          kind,
          subject,
          detail,
          command,
        })),
    everyKey: () => [{}],
  });
}
