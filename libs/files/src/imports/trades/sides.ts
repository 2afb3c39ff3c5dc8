import { type DecimalString, Refusal } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { headingKey } from '../../cells/cell';
import { type SheetRow } from '../../reading/sheet';
import { unreadable } from '../../tables/named-columns';
import { missingOption, type Reading } from '../reading';

type Side = 'buy' | 'sell';

export const isSide = (word: string | undefined): word is Side => word === 'buy' || word === 'sell';

/** Gives buy or sell for their other spellings, and any other text as it is. */
export function sideIn(text: string | undefined): string | undefined {
  const key = headingKey(text ?? '').replace(/prot(?:ection)?/, '');
  if (['b', 'buy', 'buyer', 'bought'].includes(key)) return 'buy';
  return ['s', 'sell', 'seller', 'sold'].includes(key) ? 'sell' : text;
}

/** Long and short are left for the user to map, as desks say them of protection and of risk. */
function statedSide(reading: Reading, row: SheetRow, column: number | undefined): Side | undefined {
  const word = sideIn(reading.wordAt(row, column));
  if (column === undefined || word === undefined) return undefined;
  if (isSide(word)) return word;
  throw unreadable(reading.table, column, 'invalid-field', 'buy or sell, or a word that --map makes one', word);
}

/**
 * Reads who buys, from a column of words or from the sign of the notional, and gives the notional without its sign.
 * A side that is missing is left for the command to refuse.
 */
export function sideAndNotional(
  reading: Reading,
  row: SheetRow,
  column: number | undefined,
  signed: DecimalString,
): { side: Side | undefined; notional: DecimalString } {
  const { positiveNotional } = reading.options;
  const [stated, isNegative] = [statedSide(reading, row, column), signed.startsWith('-')];
  if (positiveNotional === undefined) {
    if (!isNegative) return { side: stated, notional: signed };
    const message =
      'The notional is negative. If its sign gives the side, say what a positive one means with --positive-notional buy or sell.';
    throw missingOption('positiveNotional', message);
  }
  const side = (positiveNotional === 'buy') === isNegative ? 'sell' : 'buy';
  if ((stated ?? side) === side) return { side, notional: signed.replace(/^-/, '') };
  const message = `The row says ${stated ?? ''}, but by --positive-notional a notional of ${echo(signed)} means ${side}.`;
  throw new Refusal('conflicting-cells', message);
}
