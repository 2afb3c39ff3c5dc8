import { listed } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { entityName } from '../entities/entities';
import { type VersionStep } from './timeline';

/** "removal of Acme Corp on 2020-05-07" */
export function stepText(facts: Facts, { removals, effectiveDate }: VersionStep): string {
  const names = listed(removals.map(({ entity }) => entityName(facts, entity)));
  return `${names === '' ? 'reissue' : `removal of ${names}`} on ${effectiveDate}`;
}
