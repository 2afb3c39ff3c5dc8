import { ChainChecker } from './chain';
import { type Envelope, GENESIS_HASH } from './envelope';
import { eventsAfter, seal } from './testing/events';
import { failure } from './testing/stores';

const log = eventsAfter([], 4);
const [first, second, third, fourth] = log as [Envelope, Envelope, Envelope, Envelope];

function check(events: readonly unknown[]) {
  const checker = new ChainChecker();
  for (const event of events) checker.accept(event);
  return checker;
}

const resealed = ({ hash, ...content }: Envelope, changes: object, previous: Envelope) =>
  seal({ ...content, ...changes }, previous.hash);

const brokenAt = (position: number, fault: string) =>
  failure('damaged-ledger', new RegExp(`^The log is broken at position ${position}: .*${fault}`));

describe('ChainChecker', () => {
  it('follows an untouched log to its head', () => {
    expect(check([])).toMatchObject({ logPosition: 0, hash: GENESIS_HASH });
    expect(check(JSON.parse(JSON.stringify(log)))).toMatchObject({ logPosition: 4, hash: fourth.hash });
  });

  it.each(
    Object.entries({
      id: first.id,
      type: 'NoteWithdrawn',
      schemaVersion: 2,
      recordedAt: '2024-03-20T09:00:00.001Z',
      actor: 'operator-2',
      approver: 'operator-2',
      reason: 'Added later',
      commandId: 'retry-1',
      inputDigest: first.hash,
      supersedes: 1,
      data: { note: 'Note 3' },
      hash: first.hash,
      extra: 'a field that was not there',
    }),
  )('catches an edit of %s', (field, value) => {
    expect(() => check([first, { ...second, [field]: value }, third])).toThrow(brokenAt(2, 'hash does not follow'));
  });

  it.each([
    ['dropped', [first, third, fourth], 2],
    ['dropped from the start', [second, third], 1],
    ['moved', [first, second, fourth, third], 3],
    ['repeated', [first, second, second], 3],
  ])('catches an event that was %s', (_, events, position) => {
    expect(() => check(events)).toThrow(brokenAt(position, 'dropped, added or moved'));
  });

  it('catches a drop that was hidden by renumbering', () => {
    expect(() => check([first, { ...third, position: 2 }])).toThrow(brokenAt(2, 'hash does not follow'));
  });

  it('catches a forgery with a true hash of its own at the event after it', () => {
    const forged = resealed(second, { data: { note: 'Forged' } }, first);
    expect(() => check([first, forged, third])).toThrow(brokenAt(3, 'hash does not follow'));
  });

  it('passes a log that was rewritten to its end, which only its head gives away', () => {
    const rewritten = check([first, ...eventsAfter([first], 3, { actor: 'operator-2' })]);
    expect(rewritten.logPosition).toBe(4);
    expect(rewritten.hash).not.toBe(fourth.hash);
  });

  it('catches time running backwards', () => {
    const backdated = resealed(second, { recordedAt: '2024-03-20T08:59:59.999Z' }, first);
    expect(() => check([first, backdated])).toThrow(brokenAt(2, 'recorded before'));
  });

  it.each(Object.keys(first))('names %s when it is missing', (field) => {
    expect(() => check([{ ...first, [field]: undefined }])).toThrow(brokenAt(1, `field ${field} is missing`));
  });

  it.each([
    ['id', 'not-a-uuid'],
    ['position', '2'],
    ['recordedAt', '2024-02-30T09:00:00.000Z'],
    ['supersedes', 0],
    ['data', null],
  ])('names a malformed %s, even under a true hash', (field, value) => {
    expect(() => check([first, resealed(second, { [field]: value }, first)])).toThrow(brokenAt(2, `field ${field}`));
  });

  it.each([null, 7, 'text'])('refuses %p as not an event', (value) => {
    expect(() => check([value])).toThrow(brokenAt(1, 'not an event'));
  });

  it('asks for an upgrade at a newer format, whatever its other fields', () => {
    expect(() => check([first, { format: 2 }])).toThrow(failure('newer-ledger', /format 2.*Upgrade/));
  });
});
