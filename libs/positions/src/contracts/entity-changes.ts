import { type IsoDate } from '@rollbook/conventions';
import { type FactType } from '@rollbook/declarations';
import { type EntityId, INDEX_FACTS, type Tier } from '@rollbook/indices';

interface Change {
  readonly entity: EntityId;
  readonly date: IsoDate;
}

function indexFact<Data extends Change>(name: string): FactType<Data, 'entity', 'date'> {
  const found = INDEX_FACTS.find(({ type }) => type === name);
  if (!found) throw new Error(`The indices declare no fact ${name}`);
  return found as FactType<Data, 'entity', 'date'>;
}

// A spun-off name is in no series any more, so it follows these facts by itself.
export const SuccessionRecorded = indexFact<Change & { readonly successors: readonly EntityId[] }>(
  'SuccessionRecorded',
);
export const LoanRepaid = indexFact<Change & { readonly tier: Tier }>('LoanRepaid');
