import { createHash } from 'node:crypto';
import { GENESIS_HASH, hashOf } from './envelope';
import { eventsAfter } from './testing/events';

const id = '00000000-0000-4000-8000-000000000001';
const { hash: _, ...content } = eventsAfter([], 1, { id, data: { note: 'Société', amounts: ['0.10', 2] } })[0]!;

describe('hashOf', () => {
  it.each([GENESIS_HASH, 'ab'.repeat(32)])('hashes %s and then the canonical JSON of the content', (previous) => {
    const canonical =
      '{"actor":"operator-1","approver":null,"commandId":null,"data":{"amounts":["0.10",2],"note":"Société"},' +
      '"format":1,"id":"00000000-0000-4000-8000-000000000001","inputDigest":null,"position":1,"reason":null,' +
      '"recordedAt":"2024-03-20T09:00:00.000Z","schemaVersion":1,"supersedes":null,"type":"NoteTaken"}';
    const hash = createHash('sha256').update(previous).update(canonical, 'utf8').digest('hex');
    expect(hashOf(content, previous)).toBe(hash);
  });

  it('gives the same hash whatever the order of fields, and ignores those that JSON would drop', () => {
    const data = { left: undefined, amounts: ['0.10', 2], note: 'Société' };
    expect(hashOf({ ...content, data }, GENESIS_HASH)).toBe(hashOf(content, GENESIS_HASH));
  });
});
