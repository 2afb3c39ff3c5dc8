import { type IsoDate } from '@rollbook/conventions';
import { defineFact } from '@rollbook/declarations';

/** An entity's identity: the name under which it was first recorded. Renames and codes never change it. */
export type EntityId = string;

export interface OfEntity {
  readonly entity: EntityId;
}

/** Needed only for a name that no roll, draft or succession has brought in. */
export const EntityRegistered = defineFact({
  type: 'EntityRegistered',
  keyBy: ['entity'],
  describe: ({ entity }: OfEntity) => `the entity ${entity}`,
});

export const RedCodeAssigned = defineFact({
  type: 'RedCodeAssigned',
  keyBy: ['entity'],
  describe: ({ entity }: OfEntity & { readonly redCode: string }) => `the RED code of ${entity}`,
});

export const AliasAdded = defineFact({
  type: 'AliasAdded',
  keyBy: ['alias'],
  describe: ({ entity, alias }: OfEntity & { readonly alias: string }) => `the alias ${alias} of ${entity}`,
});

export const EntityRenamed = defineFact({
  type: 'EntityRenamed',
  groupBy: ['entity'],
  keyBy: ['date'],
  describe: ({ entity, date }: OfEntity & { readonly date: IsoDate; readonly name: string }) =>
    `the renaming of ${entity} on ${date}`,
});
