import { historyLayout } from '../../tables/history-layout';
import { CHECKED_HEADINGS } from '../contract-checks';
import { type Importer } from '../importer';
import { OPTION_HEADINGS } from '../options/option-columns';
import { quotesOptions, readOptionQuotes } from '../options/option-quotes';
import { STATUS_HEADINGS } from '../row-words';
import { TRANCHE_HEADINGS } from '../tranche-columns';
import { COUPON_HEADINGS, readIndexQuotes } from './index-quotes';
import { VALUE_FIELDS } from './quote-columns';
import { QUOTED_CONTRACT_HEADINGS } from './quoted-contracts';
import { entityColumn, hasNamesAcross, SINGLE_NAME_HEADINGS } from './single-name-columns';
import { readSingleNameQuotes } from './single-name-quotes';

const FIELDS = [
  ...[VALUE_FIELDS, QUOTED_CONTRACT_HEADINGS, TRANCHE_HEADINGS, COUPON_HEADINGS, SINGLE_NAME_HEADINGS].flatMap(
    Object.keys,
  ),
  ...[OPTION_HEADINGS, CHECKED_HEADINGS, STATUS_HEADINGS].flatMap(Object.keys),
  ...['field', 'unit'],
];

export const quotes: Importer = {
  summary: 'Quotes of indices, tranches, options or single names, by date.',
  takes: ['family', 'series', 'tenor', 'name', 'column', 'unit', 'quotedIn', 'date', 'currency', 'clause'],
  layout: historyLayout(FIELDS, { takesDate: true }),
  read(reading) {
    if (quotesOptions(reading.table)) return readOptionQuotes(reading);
    const nameColumn = entityColumn(reading);
    const isOfSingleNames = nameColumn !== undefined || hasNamesAcross(reading);
    return isOfSingleNames ? readSingleNameQuotes(reading, nameColumn) : readIndexQuotes(reading);
  },
};
