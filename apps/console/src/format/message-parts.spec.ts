import { messageParts } from './message-parts';

const NAMES = { commands: new Set(['RecordQuote', 'Void']), others: new Set(['QuoteRecorded', 'redCode']) };
const worded = (message) =>
  messageParts(message, NAMES)
    .map(({ text }) => text)
    .join('');

test.each([
  ['Enter it with RecordQuote.', 'Enter it with Record quote.'],
  ['Position 7 is a QuoteRecorded. Give a log position.', 'Event 7 is a Quote recorded. Give an event.'],
  [
    'redCode is wrong, and so is tradeDate. Give --date-order.',
    'RED code is wrong, and so is trade date. Give “Date order”.',
  ],
  ['OpenText Corp left iTraxx.Europe, and "RecordQuote at position 3" is its book.', undefined],
])('%s', (message, expected) => {
  expect(worded(message)).toBe(expected ?? message);
});

test('the commands and events that a message names are marked, to become links', () => {
  const parts = messageParts('Use Void on position 12.', NAMES);
  expect(parts.filter((part) => part.command ?? part.event)).toEqual([
    { text: 'Void', command: 'Void' },
    { text: 'event 12', event: '12' },
  ]);
});
