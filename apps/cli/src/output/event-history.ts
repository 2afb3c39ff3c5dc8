import { type EventSummary, LOG_COLUMNS } from '@rollbook/back-office';
import { textTable } from './text-table';

/** Events as the log shows them: position, time, people, subject and reason. */
export function eventHistory(events: readonly EventSummary[]): string {
  return textTable(
    LOG_COLUMNS,
    events.map(({ data, ...row }) => row),
  );
}
