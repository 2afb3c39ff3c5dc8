import { isDeepStrictEqual } from 'node:util';
import { type Fact, FactVoided, isRecord, supersededBy } from '@rollbook/declarations';

/** One field of a fact, before and after an event. Null stands for no value. */
export interface FieldChange {
  /** Such as "recoveryPct", or "constituents[3].weightPct" inside a list, counted from 1. */
  readonly field: string;
  readonly before: unknown;
  readonly after: unknown;
}

function changesWithin(field: string, before: unknown, after: unknown): FieldChange[] {
  if (isDeepStrictEqual(before, after)) return [];
  if (Array.isArray(before) && Array.isArray(after) && before.length === after.length) {
    return before.flatMap((item, index) => changesWithin(`${field}[${index + 1}]`, item, after[index]));
  }
  if (!isRecord(before) || !isRecord(after)) return [{ field, before: before ?? null, after: after ?? null }];
  return Object.keys({ ...before, ...after }).flatMap((name) =>
    changesWithin(field === '' ? name : `${field}.${name}`, before[name], after[name]),
  );
}

/** For a correction, the fields that differ. For a new fact or a voiding, every field. */
export function fieldChangesOf(event: Fact): FieldChange[] {
  const before = supersededBy(event) === undefined ? {} : event.previous?.data;
  return changesWithin('', before, FactVoided.is(event) ? {} : event.data);
}
