import { type Row } from '@rollbook/client';
import { useMemo } from 'react';
import { useSelections } from '../../address/address';
import { useView } from '../../data/readings';
import { figureOfKind } from '../../format/places';
import { textOf } from '../../format/words';
import { isLastOf } from '../../table/arrange';
import { Empty, Loaded } from '../../ui/loaded';
import { Panel } from '../../ui/panel';
import { Segments } from '../../ui/tabs';
import { TimeChart, type Trace } from '../../ui/time-chart';
import { type TenorKeys } from './display';

const COLUMN_OF: Readonly<Record<string, string>> = { Spread: 'spreadBp', Price: 'price' };

/** Where two versions were quoted on one day, the chart has the later. */
const isLastOfDay = isLastOf('date');

/** Spreads and prices have no common scale, so a series that was quoted in both offers each. */
export function QuoteChart({ keys }: { keys: TenorKeys }) {
  const [{ quotedIn }, select] = useSelections();
  const query = useView('quotes', keys);
  const rows = query.data?.rows;
  const measures = Object.entries(COLUMN_OF).flatMap(([label, name]) =>
    rows?.some((row) => row[name] !== null) ? [label] : [],
  );
  const latest = rows?.at(-1)?.price === null ? 'Spread' : 'Price';
  const measure = measures.find((each) => each === quotedIn) ?? latest;
  const name = COLUMN_OF[measure] ?? '';
  const days = useMemo(() => rows?.filter((row) => row[name] !== null).filter(isLastOfDay) ?? [], [rows, name]);
  const traces = useMemo(
    (): Trace[] => [{ label: measure, colour: '--accent', shape: 'line', at: (day) => Number(day[name]) }],
    [measure, name],
  );
  const dayInWords = (day: Row): string => {
    const quoted = `${figureOfKind(name, day[name])}${name === 'price' ? '' : ' bp'}`;
    return [day.date, quoted, `version ${textOf(day.version)}`].join('  ·  ');
  };
  const choice = measures.length > 1 && (
    <Segments label="Quoted in" options={measures} value={measure} onChange={(next) => select({ quotedIn: next })} />
  );
  return (
    <Panel title={`${keys.tenor} ${measure.toLowerCase()}`} actions={choice}>
      <Loaded query={query}>
        {() =>
          days.length === 0 ? (
            <Empty>It has not been quoted by this date.</Empty>
          ) : (
            <TimeChart label="Day on the chart of quotes" days={days} traces={traces} dayInWords={dayInWords} />
          )
        }
      </Loaded>
    </Panel>
  );
}
