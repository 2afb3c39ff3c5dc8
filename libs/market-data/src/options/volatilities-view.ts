import { column, defineView } from '@rollbook/declarations';
import { LOG_POSITION_COLUMN } from '../by-date';
import { everyTenor } from '../quotes/of-tenor';
import { selectedBy, TenorDayKeys } from '../quotes/tenor-days';
import { compareStrikeDays, STRIKE_DAY_COLUMNS, strikeDayCells } from './strike';
import { VolatilityRecorded } from './volatilities';

export const volatilitiesView = defineView({
  name: 'volatilities',
  summary: 'The recorded volatilities of options on one tenor of a series.',
  keys: TenorDayKeys,
  example: { family: 'CDX.NA.HY', series: 33, tenor: '5Y' },
  columns: {
    ...STRIKE_DAY_COLUMNS,
    volatilityPct: column.decimal('The volatility a year, in percent.'),
    of: column.text('spread or price.'),
    position: LOG_POSITION_COLUMN,
  },
  rowKey: ['date', 'expiry', 'strikePrice', 'strikeBp'],
  rows: (facts, keys, { asOf }) =>
    selectedBy(facts, VolatilityRecorded, keys, asOf)
      .sort(compareStrikeDays)
      .map(({ data, logPosition }) => ({
        ...strikeDayCells(data),
        volatilityPct: data.volatilityPct,
        of: data.of,
        position: logPosition,
      })),
  everyKey: everyTenor,
});
