import { placePasted } from './paste';

const INPUTS = ['CDX.NA.IG 47 5Y', 'CDX.NA.IG 47 10Y', 'ESTR'].map((name, index) => ({ id: 'abc'[index], name }));

describe('cells pasted from a spreadsheet', () => {
  it('go down from the cell, and a blank keeps its place', () => {
    expect(placePasted('51\r\n\r\n2.1\r\n', 0, INPUTS)).toEqual({ values: { a: '51', c: '2.1' } });
    expect(placePasted('90\n2.1', 1, INPUTS)).toEqual({ values: { b: '90', c: '2.1' } });
  });

  it('are all refused where they would run past the last row', () => {
    expect(placePasted('51\n90\n2.1', 1, INPUTS)).toEqual({ values: {}, fault: expect.stringContaining('room for 2') });
  });

  it('find their rows by name, in any order and from any cell', () => {
    expect(placePasted('estr\t2.1\ncdx na ig\tS47\t5y\t51', 1, INPUTS)).toEqual({ values: { a: '51', c: '2.1' } });
  });

  it('never go to a row of another name, nor pick one of two values', () => {
    expect(placePasted('CDX.NA.IG 4 75Y\t51\nESTR\t2.1\nESTR\t2.2\nCDX.NA.IG 47 10Y\t90', 0, INPUTS)).toEqual({
      values: { b: '90' },
      fault: expect.stringContaining('CDX.NA.IG 4 75Y, ESTR.'),
    });
  });

  it('are left to the importer where they name no row', () => {
    expect(placePasted('Date\tESTR\n2025-10-09\t2.1', 0, INPUTS)).toBeUndefined();
  });
});
