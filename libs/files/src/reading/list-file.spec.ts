import { readListFile } from './list-file';

const NAMES = ['Acme Co.,Ltd', 'Société "Fictive", S.A.'];
const read = (text) => readListFile(Buffer.from(text));

it.each([
  ['as typed', ' Acme Co.,Ltd \r\n\r\nSociété "Fictive", S.A.'],
  ['as a spreadsheet saves one column', '"Acme Co.,Ltd"\n"Société ""Fictive"", S.A."\n'],
  ['with a heading and empty cells', 'Name;;\nAcme Co.,Ltd;;\n;;\n"Société ""Fictive"", S.A.";;\n'],
  ['as indented JSON', JSON.stringify(NAMES, null, 2)],
])('reads names %s', (_, text) => expect(read(text)).toEqual(NAMES));

it('reads JSON on a line beside names, and names the line where it is broken', () => {
  expect(read('{"entity":"Acme","weightPct":40}\nElm')).toEqual([{ entity: 'Acme', weightPct: 40 }, 'Elm']);
  expect(() => read('Elm\n\n{"entity":')).toThrow(/^Line 3: .*not valid JSON/);
});

it.each(['Acme,40\nElm,60', 'Acme;40', 'Acme\t1A2B3C', '"Acme, Inc",40', '1,"Acme, Inc"'])(
  'does not take the cells of %j for one name',
  (text) => expect(() => read(text)).toThrow(/^Line 1: The line has several cells/),
);

it('keeps the comma before a legal form, though every name has one', () => {
  expect(read('Acme Co.,Ltd.\nElm,Inc')).toEqual(['Acme Co.,Ltd.', 'Elm,Inc']);
});
