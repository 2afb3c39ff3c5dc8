import { ledgerWith, lines, NAMES, read, refusalOf, roll, ROLLS } from '../../testing/importing';

const IG_43 = { family: 'CDX.NA.IG', series: 43 };
const annex = (options, ...rows) => read(ledgerWith(ROLLS), 'annex', lines(...rows), options);
const weightsOf = ({ inputs }) => inputs[0].constituents.map(({ weightPct }) => weightPct);

it('settles the unit of weights from their sum', async () => {
  expect(weightsOf(await annex(IG_43, 'Name,Weight', 'A,0.25', 'B,0.75'))).toEqual(['25', '75']);
  expect(weightsOf(await annex(IG_43, 'Name,Weight', 'A,0.25', 'B,99.75'))).toEqual(['0.25', '99.75']);
});

it('leaves equal weights that were rounded to the roll, and says so', async () => {
  const result = await annex(IG_43, 'Name,Weight', 'A,33.33', 'B,33.33', 'C,33.33');
  expect(weightsOf(result)).toEqual([undefined, undefined, undefined]);
  expect(result.notes).toContainEqual(expect.stringContaining('sum to 99.99'));
});

it('skips a total in any order of columns, but not a company named Total', async () => {
  expect((await annex(IG_43, 'Weight,Name', '40,A', '60,B', '100,Total')).skips).toEqual(['4: A total']);
  expect(weightsOf(await annex(IG_43, 'Weight,Name', '40,A', '60,Total'))).toEqual(['40', '60']);
});

it('rolls on the scheduled day where the file has no roll date, and says so', async () => {
  const next = await annex(IG_43, 'Name', ...NAMES);
  expect(next.inputs).toMatchObject([{ type: 'RollSeries', ...IG_43, date: '2024-09-20' }]);
  expect(next.notes).toEqual([expect.stringContaining('rolls on 2024-09-20, as scheduled')]);
  const basket = await annex({}, 'date,index_ticker,index_series,name', '2021-01-15,ITRAXX-FINSEN,34,A');
  expect(basket.inputs).toMatchObject([{ family: 'iTraxx.SenFin', series: 34, date: '2020-09-21' }]);
  expect(await refusalOf(annex({ family: 'LCDX', series: 9 }, 'Name', 'A'))).toMatch(/Give --date/);
});

it('fills a draft, which RollSeries then launches', async () => {
  const ledger = ledgerWith(ROLLS);
  ledger.given(
    (await read(ledger, 'annex', lines('Name', 'Elm SA', ...NAMES.slice(1)), { ...IG_43, draft: true })).inputs,
  );
  expect(() => ledger.show('constituents', IG_43)).toThrow('has not been rolled');
  ledger.given({ type: 'RollSeries', ...IG_43, date: '2024-09-20' });
  expect(ledger.show('constituents', IG_43).map(({ entity }) => entity)).toEqual([...NAMES.slice(1), 'Elm SA']);
});

it('changes nothing in a series rolled with the same names on terms of its own', async () => {
  const terms = { couponBp: 45, recoveryPct: 35, tenors: ['5Y'], tranches: [{ tranche: '0-10', couponBp: 500 }] };
  const ledger = ledgerWith(roll('CDX.NA.IG', 43, '2024-10-07', terms));
  const { inputs } = await read(ledger, 'annex', lines('Name', ...NAMES), IG_43);
  expect(ledger.when(inputs[0])).toEqual([]);
});

it('picks one series from a file of several, and otherwise asks', async () => {
  const rows = ['Index,Series,Name', 'CDX.NA.IG,43,A', 'CDX.NA.HY,43,A'];
  expect(await refusalOf(annex({}, ...rows))).toMatch(/^several-series: .*--family/);
  expect((await annex(IG_43, ...rows)).skips).toEqual(['3: Not of family CDX.NA.IG']);
});

it('gives the line of a bad RED code', async () => {
  const rows = ['Name,RED Code', 'Acme,1A2B3C', 'Elm,4D5E'];
  expect(await refusalOf(annex(IG_43, ...rows))).toMatch(/^invalid-field: Line 3: redCode must be/);
});

it('refuses a name listed twice, and the annex of a later version', async () => {
  expect(await refusalOf(annex(IG_43, 'Name', 'Acme', 'Elm', 'ACME'))).toMatch(/Line 4: "ACME" is also on line 2/);
  expect(await refusalOf(annex(IG_43, 'Version,Name', '2,Acme'))).toMatch(/^later-version/);
});
