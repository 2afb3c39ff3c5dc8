import { column } from '@rollbook/declarations';
import { strFromU8, unzipSync } from 'fflate';
import { readSheets } from '../reading/read-sheets';
import { writeCsv } from './write-csv';
import { writeXlsx } from './write-xlsx';

const COLUMNS = { name: column.text(''), date: column.date(''), amount: column.money(''), days: column.whole('') };
const ROWS = [
  { name: '=1+1', date: '2024-03-20', amount: '-1234.50', days: -3 },
  { name: '-5', date: null, amount: '0.00', days: 0 },
  { name: '@A, "B"', date: null, amount: null, days: null },
  { name: '+007', date: null, amount: '=2', days: null },
];

it('writes CSV with numbers as numbers, and text that no spreadsheet will run', () => {
  expect(writeCsv(COLUMNS, ROWS).split('\n')).toEqual([
    'name,date,amount,days',
    "'=1+1,2024-03-20,-1234.50,-3",
    "'-5,,0.00,0",
    `"'@A, ""B""",,,`,
    "'+007,,'=2,",
    '',
  ]);
});

it('writes a workbook with numbers as numbers, text as text and no formula', async () => {
  const workbook = await writeXlsx('cash/flows', COLUMNS, ROWS);
  const [{ name, rows }] = await readSheets(workbook);
  expect(name).toBe('cash flows');
  expect(rows.map(({ cells }) => cells)).toEqual([
    ['name', 'date', 'amount', 'days'],
    ['=1+1', '2024-03-20', -1234.5, -3],
    ['-5', '', 0, 0],
    ['@A, "B"', '', '', ''],
    ['+007', '', '=2', ''],
  ]);
  expect(strFromU8(unzipSync(workbook)['xl/worksheets/sheet1.xml'])).not.toContain('<f>');
});
