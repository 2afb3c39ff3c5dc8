import { parseInstant, Refusal } from '@rollbook/conventions';
import { type Envelope, GENESIS_HASH, hashOf, requireKnownFormat } from './envelope';

const isText = (value: unknown): boolean => typeof value === 'string';
const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 1;
const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
const isTextOrNull = (value: unknown): boolean => value === null || isText(value);

/** The events of a batch share one time, which is then parsed once. */
let lastInstant: string | undefined;

function isInstant(value: unknown): boolean {
  if (typeof value !== 'string' || (value !== lastInstant && parseInstant(value) !== value)) return false;
  lastInstant = value;
  return true;
}

const FIELD_CHECKS: Readonly<Record<keyof Envelope, (value: unknown) => boolean>> = {
  format: isCount,
  position: isCount,
  id: (value) => typeof value === 'string' && /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(value),
  type: isText,
  schemaVersion: isCount,
  recordedAt: isInstant,
  actor: isText,
  approver: isTextOrNull,
  reason: isTextOrNull,
  commandId: isTextOrNull,
  inputDigest: isTextOrNull,
  supersedes: (value) => value === null || isCount(value),
  origin: (value) => value === undefined || (isObject(value) && Object.values(value).every(isText)),
  data: isObject,
  hash: isText,
};

const CHECKS = Object.entries(FIELD_CHECKS);

export function brokenAt(position: number, fault: string): Refusal {
  return new Refusal('damaged-ledger', `The log is broken at position ${position}: ${fault}.`);
}

export const missingAt = (position: number): Refusal => brokenAt(position, 'the event is missing');

/** Follows a log from its first event, and refuses the first that does not belong. */
export class ChainChecker {
  position = 0;
  hash = GENESIS_HASH;
  #recordedAt = '';

  accept(candidate: unknown): Envelope {
    const position = this.position + 1;
    const envelope = asEnvelope(candidate, position);
    const { hash, ...content } = envelope;
    if (envelope.position !== position) {
      throw brokenAt(
        position,
        `the event there says position ${envelope.position}, so one was dropped, added or moved`,
      );
    }
    if (hashOf(content, this.hash) !== hash) {
      throw brokenAt(
        position,
        'its hash does not follow from its content and the event before, so one of them was changed',
      );
    }
    if (envelope.recordedAt < this.#recordedAt)
      throw brokenAt(position, 'it was recorded before the event ahead of it');
    [this.position, this.hash, this.#recordedAt] = [position, hash, envelope.recordedAt];
    return envelope;
  }
}

function asEnvelope(candidate: unknown, position: number): Envelope {
  if (!isObject(candidate)) throw brokenAt(position, 'it is not an event');
  const fields = candidate as Record<string, unknown>;
  if (typeof fields.format === 'number') requireKnownFormat(fields.format);
  for (const [name, passes] of CHECKS) {
    if (!passes(fields[name])) throw brokenAt(position, `its field ${name} is missing or malformed`);
  }
  return candidate as Envelope;
}
