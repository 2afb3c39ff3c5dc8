import { Writable } from 'node:stream';
import { LONGEST_STALL_MS, MAX_BACKLOG_BYTES, Subscriber } from './subscriber';

/** A connection that takes one write each time that it is told to. */
function readerByHand() {
  const offered = [];
  const reader = { taken: [], dropped: 0, take: () => offered.shift()?.() };
  const write = (chunk, _, done) => offered.push(() => (reader.taken.push(chunk), done(), true));
  const connection = new Writable({ highWaterMark: 1, write });
  return Object.assign(reader, { connection, subscriber: new Subscriber(connection, () => reader.dropped++) });
}

function pass(milliseconds, { subscriber }) {
  jest.advanceTimersByTime(milliseconds);
  subscriber.tick(Date.now());
}

beforeEach(() => jest.useFakeTimers({ doNotFake: ['nextTick'] }));
afterEach(() => jest.useRealTimers());

it('keeps a reader who takes a long message slowly but steadily, and sends the next after it', () => {
  const reader = readerByHand();
  const messages = [Buffer.alloc(2 * MAX_BACKLOG_BYTES, 'a'), Buffer.from('b')];
  for (const message of messages) reader.subscriber.send(message);
  while (reader.take()) pass(5000, reader);
  expect(Buffer.concat(reader.taken).equals(Buffer.concat(messages))).toBe(true);
  expect(reader.dropped).toBe(0);
});

it('drops a reader who takes nothing for long', () => {
  const reader = readerByHand();
  reader.subscriber.send(Buffer.from('a'));
  pass(LONGEST_STALL_MS, reader);
  expect(reader.dropped).toBe(0);
  pass(1, reader);
  expect([reader.dropped, reader.connection.destroyed]).toEqual([1, true]);
});

it('drops a reader behind whom too much has gathered', () => {
  const reader = readerByHand();
  for (const size of [1, MAX_BACKLOG_BYTES, 1]) reader.subscriber.send(Buffer.alloc(size));
  expect(reader.dropped).toBe(0);
  reader.subscriber.send(Buffer.alloc(1));
  expect([reader.dropped, reader.connection.destroyed]).toEqual([1, true]);
});

it('sends a comment down a quiet connection', () => {
  const reader = readerByHand();
  pass(11_000, reader);
  reader.take();
  expect(reader.taken.join('')).toBe(':\n\n');
});
