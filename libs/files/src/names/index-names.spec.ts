import fc from 'fast-check';
import { allFamilies } from '@rollbook/indices';
import { ledgerWith } from '../testing/importing';
import { IndexNames } from './index-names';
import { VENDOR_NAMES } from './vendor-names';

const { facts } = ledgerWith();
const names = new IndexNames(facts);
const FAMILIES = allFamilies(facts).map(({ family }) => family);

it.each([
  ['CDX IG CDSI S17 5Y Corp', { family: 'CDX.NA.IG', series: 17, tenor: '5Y' }],
  ['CDX HY CDSI GEN 5Y SPRD Corp', { family: 'CDX.NA.HY', tenor: '5Y', quotedIn: 'spread' }],
  ['SNRFIN CDSI S40 10Y Corp', { family: 'iTraxx.SenFin', series: 40, tenor: '10Y' }],
  ['itrxebe  cbbt curncy', { family: 'iTraxx.Europe', tenor: '5Y', quotedIn: 'spread' }],
  ['CDX-NAIGS47V1-5Y', { family: 'CDX.NA.IG', series: 47, version: 1, tenor: '5Y' }],
  ['ITRAXX-EUROPES46V1-5Y', { family: 'iTraxx.Europe', series: 46, version: 1, tenor: '5Y' }],
  ['CDX-NAHYBBS9V12-5Y', { family: 'CDX.NA.HY.BB', series: 9, version: 12, tenor: '5Y' }],
  ['iTraxx Europe Crossover series 12 Version 4', { family: 'iTraxx.Crossover', series: 12, version: 4 }],
  ['Markit CDX.NA.HY.34 5 Yr', { family: 'CDX.NA.HY', series: 34, tenor: '5Y' }],
  ['IG42', { family: 'CDX.NA.IG', series: 42 }],
  ['Spread 10Y (bp)', { tenor: '10Y', quotedIn: 'spread' }],
  ['Last Price', {}],
])('reads %s', (text, name) => expect(names.read(text)).toEqual(name));

it.each([
  'CDX-NAIGFINS9V1-5Y',
  'USD ITRAXX-XOVERS12V4',
  'CDX IG S42 5Y 3-7',
  'CDX IG 5Y bid',
  'CDX IG 5Y 10Y',
  'Model Price',
])('does not take %s for an index', (text) => expect(names.read(text)).toBeUndefined());

it('finds an index in the name of a file, unless the name is in doubt', () => {
  expect(names.find('export CDX.NA.IG.S15.5Y.Formatted')).toEqual({ family: 'CDX.NA.IG', series: 15, tenor: '5Y' });
  expect(
    ['cdx_ig_20_03_2024', 'CDX.NA.IG.FIN.S9', 'main 5y', 'CDX IG S41 5Y tranches'].map((name) => names.find(name)),
  ).toEqual(Array(4).fill(undefined));
});

it("gives every vendor's spelling a family that exists", () => {
  expect(FAMILIES).toEqual(expect.arrayContaining([...VENDOR_NAMES.values()]));
});

it('reads back any contract of any family', () => {
  const property = fc.property(
    fc.constantFrom(...FAMILIES),
    fc.integer({ min: 1, max: 99 }),
    fc.constantFrom('1Y', '10Y'),
    (family, series, tenor) => {
      expect(names.read(`${family.toUpperCase()}S${series}V2-${tenor}`)).toEqual({ family, series, version: 2, tenor });
      expect(names.read(`${family}.${series} ${tenor}`)).toEqual({ family, series, tenor });
    },
  );
  fc.assert(property, { seed: 5, numRuns: 300 });
});

it('gives a known family or none, whatever the text', () => {
  const piece = fc.constantFrom(...'CDX IG HY itraxx S V Y 0 5 42 . - _ series constructor é'.split(' '), ' ');
  const property = fc.property(fc.oneof(fc.string({ unit: piece }), fc.string({ unit: 'binary' })), (text) =>
    [names.read(text), names.find(text)].every((name) => name?.family === undefined || FAMILIES.includes(name.family)),
  );
  fc.assert(property, { seed: 6, numRuns: 5000 });
});
