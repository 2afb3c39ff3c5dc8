import { type IsoDate, maturityAnchor, monthOf } from '@rollbook/conventions';
import { findFamily, findSeries, type SeriesKey } from '@rollbook/indices';
import { currencyNamed, isCurrency } from '../../cells/money';
import { parseDate } from '../../cells/dates';
import { type ColumnTopic, topicOf } from '../../tables/column-topics';
import { accountForOtherColumns, doubtColumns } from '../../tables/other-columns';
import { smallNumber } from '../contract-columns';
import { ABOUT_ENTITY } from '../entities';
import { type Reading } from '../reading';
import { doubtUnnamedWeights } from './annex-weights';

/** What vendors put beside each name: its own quotes and terms, and those of its reference obligation. */
const OF_THE_NAME =
  /spread|sprd|recovery|notional|price|upfront|clause|restructuring|^\d+(?:y|yr|m|mo)$|dv01|duration|^(?:cds|bond|obligation|refob|referenceobligation)|^index(?:id|redcode|code)$|guarantor/;

/** Tells whether a column that has the same value in every row agrees with the series' own terms. */
function agreement(
  { facts, options }: Reading,
  key: SeriesKey,
  date: IsoDate,
): Partial<Record<ColumnTopic, (text: string) => boolean>> {
  const [rolled, family] = [findSeries(facts, key), findFamily(facts, key.family)];
  const coupons =
    options.couponBp === undefined
      ? (rolled?.tenors.map(({ couponBp }) => couponBp) ?? [family?.couponBp])
      : [options.couponBp];
  return {
    currency: (text) => isCurrency(currencyNamed(text) ?? '', (rolled ?? family)?.currency ?? ''),
    coupon: (text) =>
      coupons.some((coupon) =>
        [1, 100, 10_000].some((scale) => Math.abs(Number(smallNumber(text)) * scale - Number(coupon)) < 1e-6),
      ),
    maturity(text) {
      const maturity = parseDate(text, 'day-first') ?? parseDate(text, 'month-first');
      if (maturity === undefined) return true;
      if (rolled) return rolled.tenors.some((each) => each.maturity === maturity);
      return maturity.endsWith('-20') && monthOf(maturity) === monthOf(maturityAnchor(date));
    },
    tenor: () => true,
  };
}

/**
 * A currency, coupon or maturity that varies by name is the name's own, and one that is the same throughout is checked
 * against the series. `roll` is left out where the series or its date is in doubt.
 */
export async function accountForAnnexColumns(
  reading: Reading,
  roll?: { key: SeriesKey; date: IsoDate },
): Promise<void> {
  const { table } = reading;
  const agrees = roll ? agreement(reading, roll.key, roll.date) : {};
  for (const column of table.freeColumns) {
    const [topic, [only, another]] = [topicOf(table, column), table.sampleOf(column)];
    const check = topic && agrees[topic];
    if (
      !check ||
      only === undefined ||
      another !== undefined ||
      /^(?:cds|bond|obligation|ref)/i.test(table.headings[column] ?? '')
    )
      continue;
    if (check(String(only))) table.use(column, 'checked', topic);
    else
      doubtColumns(
        table,
        [column],
        `gives another ${topic} than the series would have`,
        topic === 'coupon' ? 'Set it with --coupon-bp' : 'Check --family and --date',
      );
  }
  doubtUnnamedWeights(reading);
  const headings = new RegExp(`${ABOUT_ENTITY.source}|${OF_THE_NAME.source}`);
  await accountForOtherColumns(table, { headings, topics: ['currency', 'coupon', 'maturity', 'tenor'] });
}
