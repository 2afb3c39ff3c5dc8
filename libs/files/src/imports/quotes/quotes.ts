import { HISTORY_LAYOUT } from '../../tables/histories';
import { type Importer } from '../importer';
import { readIndexQuotes } from './index-quotes';
import { quotesSingleNames, readSingleNameQuotes } from './single-name-quotes';

export const quotes: Importer = {
  summary: 'Spreads and prices of indices, or spreads of single names, by date.',
  takes: ['family', 'series', 'tenor', 'name', 'column', 'unit', 'quotedIn'],
  layout: HISTORY_LAYOUT,
  read: (reading) => (quotesSingleNames(reading.table) ? readSingleNameQuotes(reading) : readIndexQuotes(reading)),
};
