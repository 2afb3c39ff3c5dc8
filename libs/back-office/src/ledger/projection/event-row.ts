import { type ArchivedEvent, type Fact } from '@rollbook/declarations';

/** An event as the projection stores it: a list, since names would take more room than the values. */
export type EventRow = readonly [
  hash: string,
  type: string,
  data: unknown,
  recordedAt: string,
  actor: string,
  approver: string | null,
  reason: string | null,
  origin: NonNullable<Fact['origin']> | null,
  previous: number | null,
];

export function rowOf(
  { type, data, recordedAt, actor, approver, reason, origin, previous }: Fact,
  hash: string,
): EventRow {
  return [hash, type, data, recordedAt, actor, approver, reason, origin ?? null, previous?.position ?? null];
}

export function eventOf(position: number, row: EventRow): ArchivedEvent {
  const [, type, data, recordedAt, actor, approver, reason, origin, previous] = row;
  return {
    position,
    type,
    data,
    recordedAt,
    actor,
    approver,
    reason,
    origin: origin ?? undefined,
    previous: previous ?? undefined,
  };
}
