import { strToU8, zipSync } from 'fflate';
import { ledgerWith, lines, read, refusalOf, ROLLS } from '../testing/importing';

const IG_42 = { family: 'CDX.NA.IG', series: 42, tenor: '5Y' };
const imported = (kind, content, options) => read(ledgerWith(ROLLS), kind, content, options);
const trades = (options, ...rows) => imported('trades', lines(...rows), { ...IG_42, book: 'main', ...options });
const BOOKED = ['T-1 main CDX.NA.IG 42 5Y 2024-04-02 buy 5000000 55'];

it('reads a file whose headings it does not know, once the options say where they are and what they hold', async () => {
  const rows = ['Geschäfte', 'Stand: April', 'Nr,Seite,Betrag,Tag,Aufschlag', 'T-1,buy,5000000,2024-04-02,55'];
  const columns = { trade: 'Nr', protection: 'Seite', notional: 'C', tradeDate: 'tag', spreadBp: 'Aufschlag' };
  expect((await trades({ columns, headingRow: 3 }, ...rows)).values).toEqual(BOOKED);
});

it('lets a named column outrank a known heading, and refuses a name that the file lacks', async () => {
  const rows = ['Trade,Side,Notional,Face Dealt,Date,Spread', 'T-1,buy,4950000,5000000,2024-04-02,55'];
  const { values } = await trades({ columns: { notional: 'Face Dealt' }, ignore: ['Notional'] }, ...rows);
  expect(values).toEqual(BOOKED);
  expect(await refusalOf(trades({ columns: { notional: 'Face Delt' } }, ...rows))).toMatch(
    /^unknown-column: .*Did you mean Face Dealt/s,
  );
});

it('refuses every unknown column of a blotter at once, and leaves only those that are named', async () => {
  const rows = ['Trade,Side,Notional,Date,Spread,Leg,Basket', 'T-1,buy,5000000,2024-04-02,55,near,B7'];
  expect(await refusalOf(trades({}, ...rows))).toMatch(/^unsettled-column: .*--ignore Leg Basket\./);
  expect(await refusalOf(trades({ ignore: ['Leg'] }, ...rows))).toMatch(/--ignore Basket\./);
  expect((await trades({ ignore: ['Leg', 'Basket'] }, ...rows)).values).toEqual(BOOKED);
});

it.each([
  ['its cell', {}, 'Notional', [], '5mm'],
  ['its heading', {}, "Notional '000", [], '5000'],
  ['the row of units', {}, 'Notional', [',,millions,,bp'], '5'],
  ['the options', { units: { Notional: 'millions' } }, 'Notional', [], '5'],
])("takes a notional's scale from %s", async (_, options, heading, units, cell) => {
  const rows = [`Trade,Side,${heading},Date,Spread`, ...units, `T-1,buy,${cell},2024-04-02,55`];
  expect((await trades(options, ...rows)).values).toEqual(BOOKED);
});

it('fails where no row is read, and says why', async () => {
  const refusal = await refusalOf(imported('quotes', lines('Date,Spread', '2024-04-02,55'), { ...IG_42, series: 44 }));
  expect(refusal).toMatch(/^nothing-read: .*CDX\.NA\.IG 44 has not been rolled/s);
});

describe('formats', () => {
  const CSV = lines('Date,SOFR', '2024-04-02,5.31');

  it.each([
    ['a zip of one table', zipSync({ 'rates.csv': strToU8(CSV) })],
    ['a JSON array of rows', JSON.stringify([{ Date: '2024-04-02', SOFR: 5.31 }])],
  ])('reads %s', async (_, content) => {
    expect((await imported('fixings', content)).values).toEqual(['SOFR 2024-04-02 5.31']);
  });

  it.each([
    ['XML', '<?xml version="1.0"?><rates><rate date="2024-04-02">5.31</rate></rates>'],
    ['HTML', '<html><body><table><tr><td>Date</td></tr></table></body></html>'],
  ])('names %s for what it is', async (name, content) => {
    expect(await refusalOf(imported('fixings', content))).toMatch(name);
  });
});
