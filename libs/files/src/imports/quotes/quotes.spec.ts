import { ledgerWith, lines, read, refusalOf, ROLLS } from '../../testing/importing';

const IG = { family: 'CDX.NA.IG', series: 42, tenor: '5Y' };
const HY = { ...IG, family: 'CDX.NA.HY' };
const quotes = (options, ...rows) => read(ledgerWith(ROLLS), 'quotes', lines(...rows), options);

describe('units', () => {
  it.each([
    [['Date,Spread', '2024-04-02,4.35%'], {}, '435'],
    [['Date,Spread (%)', '2024-04-02,4.35'], {}, '435'],
    [['Date,Spread', ',%', '2024-04-02,4.35'], {}, '435'],
    [['Date,spreadBp', '2024-04-02,4.35'], {}, '4.35'],
    [['Date,Spread', '2024-04-02,4.35'], { unit: 'percent' }, '435'],
    [['Date,Spread', '2024-04-02,0.0435'], { unit: 'fraction' }, '435'],
  ])('reads %j with %j as %s bp', async (rows, options, spreadBp) => {
    expect((await quotes({ ...IG, ...options }, ...rows)).inputs).toMatchObject([{ spreadBp }]);
  });

  it('refuses a spread that could be percent or basis points', async () => {
    expect(await refusalOf(quotes(IG, 'Date,Spread', '2024-04-02,4.35'))).toMatch(
      /^ambiguous-unit: .*4\.35.*--unit percent, --unit bp/,
    );
    expect(await refusalOf(quotes(IG, 'Date,Spread', '2024-04-02,4.35%', '2024-04-03,440'))).toMatch(/^ambiguous-unit/);
  });

  it('does not take spreads for prices in a family that is quoted in price', async () => {
    const rows = ['Date,PX_LAST', '2024-04-02,335'];
    expect(await refusalOf(quotes(HY, ...rows))).toMatch(/--quoted-in spread/);
    expect((await quotes({ ...HY, quotedIn: 'spread' }, ...rows)).inputs).toMatchObject([{ spreadBp: '335' }]);
  });

  it('refuses a number that could be one or a thousand', async () => {
    const rows = ['Date;Spread bp', '2024-04-02;1,250'];
    expect(await refusalOf(quotes(IG, ...rows))).toMatch(
      /--decimal point if "1,250" is 1250, or --decimal comma if it is 1.25/,
    );
    expect((await quotes({ ...IG, decimal: 'point' }, ...rows)).inputs).toMatchObject([{ spreadBp: '1250' }]);
  });
});

describe('which contract', () => {
  const PLAIN = ['Date,PX_LAST', '2024-04-02,52'];

  it('asks for what nothing gives', async () => {
    expect(await refusalOf(quotes({}, ...PLAIN))).toMatch(/Give --family\.\n.*Give --tenor\.$/);
    expect(await refusalOf(quotes({ family: 'cdx ig' }, ...PLAIN))).toMatch(/Give --tenor\.$/);
  });

  it("prefers an option to the file's name, and says so", async () => {
    const { values, notes } = await quotes({ fileName: 'CDX.NA.IG.S42.5Y.csv', series: 41 }, ...PLAIN);
    expect(values).toEqual(['CDX.NA.IG 41 5Y 2024-04-02 52']);
    expect(notes).toContain('"CDX.NA.IG.S42.5Y" says series 42, but series 41 is used.');
  });

  it('takes the series from a title before assuming the one on the run', async () => {
    const { values } = await quotes(
      { family: 'CDX.NA.IG' },
      'Closing levels of CDX.NA.IG Series 41 5Y, daily',
      ...PLAIN,
    );
    expect(values).toEqual(['CDX.NA.IG 41 5Y 2024-04-02 52']);
  });

  it('reads a column for each tenor, and skips one that the series lacks', async () => {
    const { values, skips } = await quotes({ family: 'CDX.NA.IG' }, 'Date,4Y,5Y,10Y', '2024-04-02,41,52,93');
    expect(values).toEqual(['CDX.NA.IG 42 5Y 2024-04-02 52', 'CDX.NA.IG 42 10Y 2024-04-02 93']);
    expect(skips).toEqual(['2: CDX.NA.IG 42 has no tenor 4Y']);
  });

  it('never gives the family of an option to a ticker of another', async () => {
    const rows = [
      'CDX IG CDSI S42 5Y Corp,,CDX HY CDSI S42 5Y Corp,,ITRX CEEMEA CDSI S9 5Y Corp,',
      'Date,PX_LAST,Date,PX_LAST,Date,PX_LAST',
    ];
    const { values, skips } = await quotes(IG, ...rows, '2024-04-02,52,2024-04-03,107,2024-04-04,200');
    expect(values).toEqual(['CDX.NA.IG 42 5Y 2024-04-02 52']);
    expect(skips).toEqual(['3: Not of family CDX.NA.IG']);
  });

  it('pairs each value with its own date where the dates follow', async () => {
    const rows = [
      ',CDX IG CDSI S41 5Y Corp,,CDX IG CDSI S42 5Y Corp',
      'PX_LAST,Date,PX_LAST,Date',
      '48,2024-03-19,52,2024-04-02',
    ];
    expect((await quotes({}, ...rows)).values).toEqual([
      'CDX.NA.IG 41 5Y 2024-03-19 48',
      'CDX.NA.IG 42 5Y 2024-04-02 52',
    ]);
  });

  it('refuses a row whose series is missing, or at odds with its name', async () => {
    const rows = ['Date,Name,Series,Term,Spread', '2024-04-02,CDX.NA.IG,,5Y,52', '2024-04-02,CDX.NA.IG.41,42,5Y,52'];
    expect(await refusalOf(quotes({}, ...rows))).toMatch(
      /Line 2: .*"Series" has no value.\nLine 3: .* has series 41, but the row gives 42/,
    );
  });

  it('asks which of several columns is the quote', async () => {
    const rows = ['Date,Bid,Ask', '2024-04-02,51,53'];
    expect(await refusalOf(quotes(IG, ...rows))).toMatch(/^ambiguous-column: .*--column.*"Bid" and "Ask"/);
    expect((await quotes({ ...IG, column: 'ask' }, ...rows)).inputs).toMatchObject([{ spreadBp: '53' }]);
  });

  it('reads a file with no headings from its first line', async () => {
    expect((await quotes(IG, '2024-04-02,52', '2024-04-03,53')).read).toMatchObject([{ count: 2, from: '2024-04-02' }]);
  });
});

describe('rows', () => {
  it('skips a repeat and a footnote', async () => {
    const { skips } = await quotes(IG, 'Date,Mid', '2024-04-02,52.5', '2024-04-02,52.50', 'Source: a vendor');
    expect(skips).toEqual(['3: The same as an earlier row', '4: A footnote']);
  });

  it('refuses two values for one day, a stray delimiter, a lost one and a missing date', async () => {
    const rows = ['Date,Mid', '2024-04-02,52', '2024-04-02,53', '2024-04-03,52,5', '2024-04-04 52', ',54'];
    expect((await refusalOf(quotes({ ...IG, reason: 'Corrected' }, ...rows))).split('\n')).toEqual([
      'bad-rows: The file has 4 bad rows:',
      'Line 3: CDX.NA.IG 42 5Y, 2024-04-02, is also on line 2, with another value. Keep one.',
      'Line 4: The row has 3 cells under 2 headings. Put quotes round any cell that holds ",".',
      'Line 5: The column "Date" has "2024-04-04 52", where it needs a date.',
      'Line 6: The column "Date" is empty, where it needs a date.',
    ]);
  });
});

describe("a value that is not the index's own quote", () => {
  it.each([
    ['Contract', 'Mezzanine'],
    ['Kind', 'Theoretical'],
  ])('is never recorded as one where a column %s has %s', async (heading, word) => {
    expect(await refusalOf(quotes(IG, `Date,Spread,${heading}`, `2024-04-02,255,${word}`))).toMatch(word);
  });

  it('is never recorded as one where only its own row has the points of a tranche', async () => {
    const rows = ['Date,Spread,Slice', '2024-04-02,55,idx', '2024-04-03,56,whole', '2024-04-04,257,3-7'];
    expect(await refusalOf(quotes(IG, ...rows))).toMatch(/line 4\)\. CDX\.NA\.IG 42 has no tranche 3-7/);
  });

  it('refuses a bare term of 60, which may count months', async () => {
    const refusal = await refusalOf(quotes({}, 'Date,Company,Term,Spread', '2024-04-02,Acme Corp,60,150'));
    expect(refusal).toMatch(/Line 2: The tenor must be a term such as 5Y, not "60"/);
  });
});

it('refuses a --family that names no family, for single names as for indices', async () => {
  const file = lines('Date,Entity,Tenor,Spread (bp)', '2024-04-15,Acme Corp,5Y,55');
  expect(await refusalOf(read(ledgerWith(ROLLS), 'quotes', file, { family: 'CDS' }))).toMatch(/^unknown-family/);
});
