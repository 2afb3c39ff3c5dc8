import { type Row } from '@rollbook/client';
import { figureOfKind } from '../../format/places';
import { textOf } from '../../format/words';
import { type ColumnDisplays } from '../../table/columns';
import { ViewPanel } from '../../table/view-panel';
import { Pairs, Panel } from '../../ui/panel';
import { CONTRACT } from '../books/display';
import { Change } from './change';

const LEG_COLUMNS = ['family', 'protection', 'notional', 'spreadBp'];
const LEG_DISPLAY: ColumnDisplays = {
  family: CONTRACT,
  protection: { label: 'Side' },
  notional: { places: 4 },
};

/** The latest level, how it has done, and what the benchmark holds. */
export function Standing({ benchmark, days }: { benchmark: string; days: readonly Row[] }) {
  const last = days.at(-1);
  if (!last) return null;
  const yearEnd = days.findLast(({ date }) => textOf(date) < textOf(last.date).slice(0, 4));
  const published = days.findLast((day) => day.published);
  const standing = {
    'Last day': days.length > 1 ? <Change from={days.at(-2)} to={last} /> : null,
    'Year to date': yearEnd && <Change from={yearEnd} to={last} />,
    [`Since ${textOf(days[0]?.date)}`]: <Change from={days[0]} to={last} />,
    [`Published for ${textOf(published?.date)}`]: published && figureOfKind('level', published.published),
  };
  return (
    <div className="standing-figures">
      <Panel
        title="Latest level"
        aside={last.date}
        actions={<strong className="figure headline">{figureOfKind('level', last.level)}</strong>}
      >
        <div className="padded figure">
          <Pairs look="facts" of={standing} />
        </div>
      </Panel>
      <ViewPanel title="Current legs" view="portfolio" keys={{ benchmark }} show={LEG_COLUMNS} display={LEG_DISPLAY} />
    </div>
  );
}
