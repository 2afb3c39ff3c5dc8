import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';

/** A grid's rows by heading. Numbers are read as numbers, and empty cells are undefined. */
export const gridRows = (name) =>
  parse(readFileSync(`test/fixtures/${name}-grid.csv`), {
    columns: true,
    cast: (cell) => (cell === '' ? undefined : Number.isNaN(Number(cell)) ? cell : Number(cell)),
  });

export const indexOf = (row) => ({
  tradeDate: row.date,
  maturity: row.maturity,
  couponBp: row.index_coupon_bp,
  recovery: row.recovery,
  discount: row.rate,
});

/** The weight and the loss of a list such as "0.008:0.25;0.008:0.4". */
export function defaultsOf(list) {
  const names = list?.split(';').map((name) => name.split(':').map(Number)) ?? [];
  return {
    count: names.length,
    weight: names.reduce((sum, [weight]) => sum + weight, 0),
    loss: names.reduce((sum, [weight, recovery]) => sum + weight * (1 - recovery), 0),
  };
}
