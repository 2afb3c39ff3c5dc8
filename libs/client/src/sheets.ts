import type { Column, ColumnKind, ExplainedFigure, RowChange, Table, Verification, ViewDiff } from './wire';

/** Rows and their columns, as a CSV file or a workbook holds them. */
export type Sheet = Pick<Table, 'name' | 'columns' | 'rows'>;

const column = (kind: ColumnKind, description: string): Column => ({ kind, description });

const kindOf = ({ before, after }: RowChange): string => (before ? (after ? 'changed' : 'removed') : 'added');

/** A changed row is two rows, the old and then the new. */
export function sheetOfDiff({ name, columns, changes }: ViewDiff): Sheet {
  const rows = changes.flatMap((change) =>
    (['before', 'after'] as const).flatMap((side) =>
      change[side] ? [{ row: kindOf(change), known: side, ...change[side] }] : [],
    ),
  );
  const own = { row: column('text', 'What happened to the row.'), known: column('text', 'before or after.') };
  return { name, columns: { ...own, ...columns }, rows };
}

const EXPLANATION_COLUMNS = {
  row: column('text', 'figure, term, event or note.'),
  part: column('text', 'What a term belongs to, or the type of an event.'),
  name: column('text', 'The figure, the term, or the subject of the event.'),
  value: column('decimal', 'Its value.'),
  detail: column('text', 'How a term is worked out, the reason given for an event, or the note.'),
  position: column('position', "The event's place in the log."),
  recordedAt: column('instant', 'When it was recorded.'),
  actor: column('text', 'Who entered it.'),
  approver: column('text', 'Who approved it.'),
};

/** The figure, then its terms, the events behind it and any notes. */
export function sheetOfExplanation({ figure, value, terms, events, notes }: ExplainedFigure): Sheet {
  const rows: Sheet['rows'] = [
    { row: 'figure', name: figure, value },
    ...terms.map(({ part = null, name, value, detail = null }) => ({ row: 'term', part, name, value, detail })),
    ...events.map(({ type, subject, reason, position, recordedAt, actor, approver }) => {
      return { row: 'event', part: type, name: subject, detail: reason, position, recordedAt, actor, approver };
    }),
    ...notes.map((detail) => ({ row: 'note', detail })),
  ];
  return { name: 'explanation', columns: EXPLANATION_COLUMNS, rows };
}

const VERIFICATION_COLUMNS = {
  events: column('whole', 'How many events were checked.'),
  head: column('text', 'The hash of the last event.'),
  givenHeadPosition: column('position', 'Where the hash noted earlier stands, if one was given.'),
  digest: column('text', 'The digest of every view.'),
  asOf: column('date', 'The date as of which the views were read.'),
};

export function sheetOfVerification({ events, head, givenHeadPosition, digest, asOf }: Verification): Sheet {
  return {
    name: 'verification',
    columns: VERIFICATION_COLUMNS,
    rows: [{ events, head, givenHeadPosition, digest, asOf }],
  };
}
