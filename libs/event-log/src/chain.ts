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

export function brokenAt(logPosition: number, fault: string): Refusal {
  return new Refusal('damaged-ledger', `The log is broken at position ${logPosition}: ${fault}.`);
}

export const missingAt = (logPosition: number): Refusal => brokenAt(logPosition, 'the event is missing');

/** Follows a log from its first event, and refuses the first that does not belong. */
export class ChainChecker {
  logPosition = 0;
  hash = GENESIS_HASH;
  #recordedAt = '';

  /** Takes the log up to this event on trust, so that the next to be checked is the one after it. */
  continueFrom(logPosition: number, hash: string): void {
    this.logPosition = logPosition;
    this.hash = hash;
  }

  accept(candidate: unknown): Envelope {
    const logPosition = this.logPosition + 1;
    const envelope = asEnvelope(candidate, logPosition);
    const { hash, ...content } = envelope;
    if (envelope.position !== logPosition) {
      throw brokenAt(
        logPosition,
        `the event there says position ${envelope.position}, so one was dropped, added or moved`,
      );
    }
    if (hashOf(content, this.hash) !== hash) {
      throw brokenAt(
        logPosition,
        'its hash does not follow from its content and the event before, so one of them was changed',
      );
    }
    if (envelope.recordedAt < this.#recordedAt)
      throw brokenAt(logPosition, 'it was recorded before the event ahead of it');
    [this.logPosition, this.hash, this.#recordedAt] = [logPosition, hash, envelope.recordedAt];
    return envelope;
  }
}

function asEnvelope(candidate: unknown, logPosition: number): Envelope {
  if (!isObject(candidate)) throw brokenAt(logPosition, 'it is not an event');
  const fields = candidate as Record<string, unknown>;
  if (typeof fields.format === 'number') requireKnownFormat(fields.format);
  for (const [name, passes] of CHECKS) {
    if (!passes(fields[name])) throw brokenAt(logPosition, `its field ${name} is missing or malformed`);
  }
  return candidate as Envelope;
}
