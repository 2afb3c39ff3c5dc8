import { compareText } from '@rollbook/conventions';
import { column, defineView } from '@rollbook/declarations';
import { LOG_POSITION_COLUMN } from '../by-date';
import { everyTenor } from '../quotes/of-tenor';
import { selectedBy, TenorDayKeys } from '../quotes/tenor-days';
import { OptionQuoteRecorded } from './option-quotes';
import { compareStrikeDays, STRIKE_DAY_COLUMNS, strikeDayCells } from './strike';

export const optionQuotesView = defineView({
  name: 'option-quotes',
  summary: 'The recorded premiums of options on one tenor of a series.',
  keys: TenorDayKeys,
  example: { family: 'CDX.NA.HY', series: 33, tenor: '5Y' },
  columns: {
    ...STRIKE_DAY_COLUMNS,
    kind: column.text('payer or receiver.'),
    premiumBp: column.decimal('The premium, in basis points of current notional.'),
    position: LOG_POSITION_COLUMN,
  },
  rowKey: ['date', 'expiry', 'strikePrice', 'strikeBp', 'kind'],
  rows: (facts, keys, { asOf }) =>
    selectedBy(facts, OptionQuoteRecorded, keys, asOf)
      .sort((a, b) => compareStrikeDays(a, b) || compareText(a.data.kind, b.data.kind))
      .map(({ data, logPosition }) => ({
        ...strikeDayCells(data),
        kind: data.kind,
        premiumBp: data.premiumBp,
        position: logPosition,
      })),
  everyKey: everyTenor,
});
