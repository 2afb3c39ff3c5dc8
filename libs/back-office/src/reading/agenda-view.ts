import { benchmarksModules } from '@rollbook/benchmarks';
import { addDays, compareText, type IsoDate } from '@rollbook/conventions';
import {
  type Agenda,
  type AgendaItem,
  column,
  defineView,
  dueStatus,
  type Facts,
  Optional,
  type ViewDeclaration,
  whole,
} from '@rollbook/declarations';
import { untilRefused } from './paced-rows';

const DEFAULT_DAYS_AHEAD = 14;

class AgendaKeys {
  @Optional(whole({ max: 366 }), `How many calendar days to look ahead. Default ${DEFAULT_DAYS_AHEAD}.`)
  days?: number;
}

const columns = {
  due: column.date('When it falls due.'),
  status: column.text('overdue, due or upcoming.'),
  kind: column.text('What kind of work it is.'),
  subject: column.text('What it concerns.'),
  detail: column.text('What to do.'),
  command: column.text('The command that deals with it.'),
};

const rowOf = ({ due, kind, subject, detail, command }: AgendaItem, asOf: IsoDate) => ({
  due,
  status: dueStatus(due, asOf),
  kind,
  subject,
  detail,
  command: command ?? null,
});

/** The agenda looks at the levels of every benchmark, which are slow to work out. */
function* prepareEveryBenchmark(facts: Facts, _keys: object, asOf: IsoDate): Iterable<void> {
  for (const view of benchmarksModules.flatMap(({ views }) => views)) {
    if (!view.prepare) continue;
    for (const keys of view.everyKey(facts)) yield* untilRefused(view.prepare(facts, keys, asOf));
  }
}

/** The agenda for people to read, and for programs to act on. */
export function agendaViews(sources: readonly Agenda[]): ViewDeclaration<AgendaKeys>[] {
  const itemsOf = (facts: Facts, { days = DEFAULT_DAYS_AHEAD }: AgendaKeys, asOf: IsoDate): AgendaItem[] =>
    sources
      .flatMap((source) => source(facts, asOf, addDays(asOf, days)))
      .sort((a, b) => compareText(a.due, b.due) || compareText(a.kind, b.kind) || compareText(a.subject, b.subject));
  const common = {
    keys: AgendaKeys,
    example: { days: 30 },
    rowKey: ['kind', 'subject', 'due'] as const,
    prepare: prepareEveryBenchmark,
  };
  return [
    defineView({
      ...common,
      name: 'agenda',
      summary: 'What is overdue, due or coming: rolls, auctions, coupons, expiries, rebalances and missing inputs.',
      columns,
      rows: (facts, keys, { asOf }) => itemsOf(facts, keys, asOf).map((item) => rowOf(item, asOf)),
      everyKey: () => [{}],
    }),
    defineView({
      ...common,
      name: 'agenda-commands',
      summary: 'The agenda, with the fields that each item settles of its command, for a form or a script.',
      columns: { ...columns, fields: column.text('A JSON object. The command may need more fields than these.') },
      rows: (facts, keys, { asOf }) =>
        itemsOf(facts, keys, asOf).map((item) => ({ ...rowOf(item, asOf), fields: JSON.stringify(item.fields ?? {}) })),
      // The digest of views leaves it out, as it has no figure that the agenda lacks.
      everyKey: () => [],
    }),
  ];
}
