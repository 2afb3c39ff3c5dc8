import { withLabels } from './wording';

test.each([
  ['tradeDate must be a real date, not "tradeDate".', 'Trade date must be a real date, not "tradeDate".'],
  ['Give price, spreadBp or redCode for iTraxx.', 'Give price, spread or RED code for iTraxx.'],
])('%s', (message, worded) => {
  expect(withLabels(message, ['tradeDate', 'price', 'spreadBp', 'redCode'])).toBe(worded);
});
