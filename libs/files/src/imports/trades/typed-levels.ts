import { convert } from '../../cells/numbers';
import { FIELD_OF_KIND } from '../../names/index-name';
import { termsIn } from '../../names/index-names';
import { type SheetRow } from '../../reading/sheet';
import { rateFigures } from '../../tables/amounts';
import { findByTopic } from '../../tables/column-topics';
import { type Columns, unreadable } from '../../tables/named-columns';
import { type Reading } from '../reading';
import { type DealtAt } from './dealt-at';

/**
 * Some blotters have one column of levels, and another such as Price Type that says what each is.
 * Gives a reader of the two, if the table has them.
 */
export function typedLevels(
  reading: Reading,
  { price, spreadBp, upfrontPct }: Columns<keyof DealtAt>,
): ((row: SheetRow) => DealtAt) | undefined {
  const { table } = reading;
  const [column, another] = [price, spreadBp].filter((each) => each !== undefined);
  if (column === undefined || (another ?? upfrontPct) !== undefined) return undefined;
  const typeColumn = findByTopic(table, 'field');
  if (typeColumn === undefined) return undefined;
  reading.refuseOptions(['quotedIn'], 'a file that says in each row what its level is');
  const figureAt = rateFigures(table, column, 'bp');
  // The unit of a column headed Price (%) is that of its prices, and says nothing of the spreads in it.
  const [kindOfHeading, unitOfHeading] = [price === undefined ? 'spread' : 'price', table.unitOf(column)];
  return (row) => {
    const [figure, type = ''] = [figureAt(row), reading.wordAt(row, typeColumn)];
    if (!figure) return {};
    const kind = termsIn(type).quotedIn;
    if (kind === undefined) {
      throw unreadable(
        table,
        typeColumn,
        'unsettled-column',
        'spread, price or upfront, or a word that --map makes one',
        type,
      );
    }
    const unit = kind === 'spread' ? 'bp' : 'percent';
    const stated = figure.unit ?? (kind === kindOfHeading ? unitOfHeading : undefined);
    return { [FIELD_OF_KIND[kind]]: convert(figure.value, stated ?? unit, unit) };
  };
}
