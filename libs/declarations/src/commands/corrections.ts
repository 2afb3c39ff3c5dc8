import { isDeepStrictEqual } from 'node:util';
import { listed, Refusal } from '@rollbook/conventions';
import { type Fact } from '../facts/fact-type';
import { type Facts } from '../facts/facts';
import { isRecord } from '../fields/field-type';

const scalar = (value: unknown): string | undefined => {
  if (value === undefined || value === null) return 'none';
  return typeof value === 'object' ? undefined : JSON.stringify(value).replaceAll('"', '');
};

/** How two versions of a fact's data differ, field by field: "recoveryPct 7 (not 8)". */
export function differences(recorded: unknown, given: unknown): string[] {
  if (!isRecord(recorded) || !isRecord(given)) return [];
  return Object.keys({ ...recorded, ...given })
    .filter((field) => !isDeepStrictEqual(recorded[field], given[field]))
    .map((field) => {
      const [was, now] = [scalar(recorded[field]), scalar(given[field])];
      return was === undefined || now === undefined ? `other ${field}` : `${field} ${was} (not ${now})`;
    });
}

export function reasonRequired(facts: Facts, standing: Fact, data: unknown): Refusal {
  return new Refusal(
    'reason-required',
    `Event ${standing.logPosition} already records ${facts.describe(standing)}, with ` +
      `${listed(differences(standing.data, data))}. To correct it, give a reason.`,
    { field: 'reason' },
  );
}
