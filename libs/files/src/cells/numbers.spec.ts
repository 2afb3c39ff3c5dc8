import fc from 'fast-check';
import { convert, DECIMAL_MARKS, parseFigure, unitStatedBy, weighMarks } from './numbers';

describe('parseFigure', () => {
  it.each([
    ['1,234,567.5', 'point', '1234567.5', undefined],
    ['1.234.567,5', 'comma', '1234567.5', undefined],
    ['1\u202f234,5', 'comma', '1234.5', undefined],
    ["10'000'000", 'point', '10000000', undefined],
    ['−0,551', 'comma', '-0.551', undefined],
    ['(4.125)', 'point', '-4.125', undefined],
    ['1.5E+2', 'point', '150', undefined],
    ['4.35%', 'point', '4.35', 'percent'],
    ['435 bps', 'point', '435', 'bp'],
    [0.1 + 0.2, 'comma', '0.3', undefined],
  ])('reads %j with a decimal %s', (cell, mark, value, unit) => {
    expect(parseFigure(cell, mark)).toEqual({ value, unit });
  });

  it.each(['1,23', '0,551', '12,34,567', '1.2.3', 'about 5', '5x', 'Infinity', '0x10', '--1', '(-1)', '%', ''])(
    'finds no number with a decimal point in %j',
    (cell) => expect(parseFigure(cell, 'point')).toBeUndefined(),
  );

  it.each([
    ['10mm', { value: '10', scale: 'millions' }],
    ['USD 5,000,000', { value: '5000000', currency: 'USD' }],
    ['($42.5k)', { value: '-42.5', currency: '$', scale: 'thousands' }],
    ['1.5bn EUR', { value: '1.5', currency: 'EUR', scale: 'billions' }],
  ])('reads %s as money', (cell, figure) => expect(parseFigure(cell, 'point')).toEqual(figure));

  it('gives plain digits or nothing, whatever the text', () => {
    const piece = fc.constantFrom(..."0 1 000 25 . , ' - + e E % bp ( ) − ５".split(' '), ' ');
    const cells = fc.oneof(fc.string({ unit: piece, maxLength: 8 }), fc.string({ unit: 'binary' }));
    const property = fc.property(cells, fc.constantFrom(...DECIMAL_MARKS), (cell, mark) => {
      const figure = parseFigure(cell, mark);
      return figure === undefined || /^-?\d+(\.\d+)?$/.test(figure.value);
    });
    fc.assert(property, { seed: 3, numRuns: 20_000 });
  });

  it('reads back any amount as each country writes it', () => {
    const locales = fc.constantFrom(['en-US', 'point'], ['de-CH', 'point'], ['de-DE', 'comma'], ['fr-FR', 'comma']);
    const property = fc.property(fc.integer(), locales, (cents, [locale, mark]) => {
      expect(Number(parseFigure((cents / 100).toLocaleString(locale), mark).value)).toBe(cents / 100);
    });
    fc.assert(property, { seed: 4, numRuns: 500 });
  });
});

describe('weighMarks', () => {
  it('is settled by a cell that only one mark can read', () => {
    expect(weighMarks(['1,933', '-0,551']).mark).toBe('comma');
    expect(weighMarks(['1,250', '980.5']).mark).toBe('point');
    expect(weighMarks(['250,000', '10,000,000']).mark).toBe('point');
  });

  it('is settled where the other reading would be absurd', () => {
    expect(weighMarks(['1,933'], 999).mark).toBe('comma');
  });

  it('otherwise gives the doubtful cell', () => {
    expect(weighMarks(['500', '1,250'], 20_000)).toEqual({ mark: undefined, doubtful: '1,250' });
  });
});

it('converts between units exactly', () => {
  expect([convert('4.35', 'percent', 'bp'), convert('0.0435', 'fraction', 'percent')]).toEqual(['435', '4.35']);
});

it.each([
  ['spreadBp', 'bp'],
  ['SPREADBP', 'bp'],
  ['Spread (bps)', 'bp'],
  ['weightPct', 'percent'],
  ['Rate, %', 'percent'],
  ['GBP', undefined],
  ['BPSW5 Curncy', undefined],
])('finds the unit of the heading %s', (heading, unit) => expect(unitStatedBy(heading)).toBe(unit));
