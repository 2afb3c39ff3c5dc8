import { type Row } from '@rollbook/client';
import { textOf } from '../../data/readings';
import { figure } from '../../format/figures';
import { Pairs } from '../../ui/panel';
import { Change } from './change';

export function Standing({ days }: { days: readonly Row[] }) {
  const last = days.at(-1);
  if (!last) return null;
  const yearEnd = days.findLast(({ date }) => textOf(date) < textOf(last.date).slice(0, 4));
  const published = days.findLast((day) => day.published);
  const standing = {
    [`Level on ${textOf(last.date)}`]: figure(textOf(last.level), 4),
    Day: days.length > 1 ? <Change from={days.at(-2)} to={last} /> : null,
    'Year to date': yearEnd && <Change from={yearEnd} to={last} />,
    [`Since ${textOf(days[0]?.date)}`]: <Change from={days[0]} to={last} />,
    [`Published for ${textOf(published?.date)}`]: published && figure(textOf(published.published), 4),
  };
  return <Pairs look="stats" of={standing} />;
}
