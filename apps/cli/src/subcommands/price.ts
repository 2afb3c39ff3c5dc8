import { readFields } from '@rollbook/declarations';
import { PRICE_COLUMNS, priceFile, TableOptions } from '@rollbook/files';
import { type Command } from 'commander';
import { addFieldFlags } from '../flags';
import { addColumnsHelp, addExamples } from '../help';
import { readInput } from '../input-file';
import { addFormatFlag, printRows, ROW_FORMATS } from '../output/formats';

export function addPrice(program: Command): void {
  const command = program
    .command('price')
    .summary('Convert spreads, upfronts and prices by the ISDA standard model.')
    .description(
      'Convert each row of a table by the ISDA standard model. A row needs trade_date, maturity, coupon_bp, recovery ' +
        'and rate, and one of spread_bp, clean_upfront and clean_price. No ledger is used.',
    )
    .argument('<file>', 'CSV, TSV or xlsx; - for standard input.')
    .option('--curve <file>', 'A table of date and discount_factor, in place of rate.');
  const tableOptions = addFieldFlags(command, TableOptions);
  const format = addFormatFlag(command, ROW_FORMATS);
  addColumnsHelp(command, PRICE_COLUMNS);
  addExamples(command, 'price quotes.csv --format json', 'price quotes.csv --curve usd-curve.csv');

  command.action(async (file: string, { curve }: { curve?: string }) => {
    const options = readFields(TableOptions, tableOptions());
    const bytes = await readInput(file);
    const rows = await priceFile(bytes, options, curve === undefined ? undefined : await readInput(curve));
    await printRows({ name: 'prices', columns: PRICE_COLUMNS, rows }, format());
  });
}
