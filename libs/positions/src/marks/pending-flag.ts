import { type IsoDate, listed } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { type EntityId, entityName } from '@rollbook/indices';

/** The models take a name that awaits its auction to be alive, which a reader must be told. */
export function pendingFlag(facts: Facts, pending: readonly { readonly entity: EntityId }[], date: IsoDate): string[] {
  const names = [...new Set(pending.map(({ entity }) => entityName(facts, entity, date)))];
  return names.length === 0 ? [] : [`${listed(names)}: pending an auction, and alive in the model until then.`];
}
