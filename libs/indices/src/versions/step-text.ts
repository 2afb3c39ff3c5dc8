import { listed } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { entityName } from '../entities/entities';
import { type Step } from './timeline';

/** "removal of Acme Corp on 2020-05-07" */
export function stepText(facts: Facts, { departures, effectiveDate }: Step): string {
  const names = listed(departures.map(({ entity }) => entityName(facts, entity)));
  return `${names === '' ? 'reissue' : `removal of ${names}`} on ${effectiveDate}`;
}
