import { type Column, type EventSummary, type Row } from '@rollbook/client';
import { useMemo } from 'react';
import { labelOf } from '../format/words';
import { columnOf } from '../table/columns';
import { Grid } from '../table/grid';

const COLUMNS = {
  position: { kind: 'position', description: 'Its place in the log.' },
  type: { kind: 'text', description: "The event's type." },
  subject: { kind: 'text', description: 'The fact that it records, corrects or voids.' },
  detail: { kind: 'text', description: 'The start of its data.' },
  supersedes: { kind: 'position', description: 'The event that it corrects or voids.' },
  actor: { kind: 'text', description: 'Who entered it.' },
  approver: { kind: 'text', description: 'Who approved it.' },
  recordedAt: { kind: 'instant', description: 'When it was recorded.' },
  reason: { kind: 'text', description: 'The reason given.' },
} satisfies Record<string, Column>;

const NOT_YET_RECORDED = ['type', 'subject', 'detail', 'supersedes'] as const;
const MOST_VALUES = 5;

/** A decimal is always shown, since its digits may match a series or a day in the subject by chance. */
const isDecimal = (value: string | number): boolean => typeof value === 'string' && /^-?[\d.]+$/.test(value);

const spaced = (text: string | number): string =>
  ` ${String(text)
    .toLowerCase()
    .replace(/[(),:]/g, ' ')} `;

/** The values that the subject leaves out, such as the spread of a quote. */
function detailOf({ data, subject }: EventSummary): string {
  const values = Object.entries(data as Record<string, unknown>).flatMap(([name, value]) => {
    if (name === 'occurrence' || (typeof value !== 'string' && typeof value !== 'number')) return [];
    if (!isDecimal(value) && spaced(subject).includes(spaced(value))) return [];
    const { label, unit } = labelOf(name);
    return [[label, value, unit].join(' ').trim()];
  });
  return (values.length > MOST_VALUES ? [...values.slice(0, MOST_VALUES), '…'] : values).join(' · ');
}

interface EventsProps {
  readonly label: string;
  readonly events: readonly EventSummary[];
  readonly isRecorded?: boolean;
  readonly selected?: number;
}

export function EventsGrid({ label, events, isRecorded = true, selected }: EventsProps) {
  const { rows, columns } = useMemo(() => {
    const rows = events.map((event): Row => {
      const { data, ...cells } = event;
      return { ...cells, detail: detailOf(event) || null };
    });
    const names = isRecorded ? (Object.keys(COLUMNS) as (keyof typeof COLUMNS)[]) : NOT_YET_RECORDED;
    const filled = names.filter((name) => rows.some((row) => row[name] !== null));
    return { rows, columns: filled.map((name) => columnOf(name, COLUMNS[name], rows)) };
  }, [events, isRecorded]);
  const isSelected = selected === undefined ? undefined : (row: Row) => row.position === selected;
  return <Grid label={label} columns={columns} items={rows} isSelected={isSelected} />;
}
