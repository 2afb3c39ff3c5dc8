import { type KeysInput, type Row } from '@rollbook/client';
import { useMemo } from 'react';
import { useSelections } from '../../../address/address';
import { useView } from '../../../data/readings';
import { counted, signedFigure, sumFigures } from '../../../format/figures';
import { textOf } from '../../../format/words';
import { Download } from '../../../table/download';
import { Empty, Loaded } from '../../../ui/loaded';
import { Panel } from '../../../ui/panel';
import { Segments } from '../../../ui/tabs';
import { TimeChart, type Trace } from '../../../ui/time-chart';

const TRACES: readonly Trace[] = [
  { label: 'Gain', colour: '--gain', shape: 'bars', at: ({ total }) => (Number(total) > 0 ? Number(total) : null) },
  { label: 'Loss', colour: '--loss', shape: 'bars', at: ({ total }) => (Number(total) < 0 ? Number(total) : null) },
  { label: 'Running total', colour: '--accent', shape: 'line', at: ({ running }) => Number(running) },
];

function withRunningTotal(days: readonly Row[]): Row[] {
  let [running, gaps] = ['0', 0];
  return days.map((day) => {
    running = sumFigures([running, textOf(day.total ?? 0)]);
    if (day.missing) gaps++;
    return { ...day, running, gaps };
  });
}

function dayInWords({ date, total, running, currency, gaps }: Row): string {
  const money = (amount: string): string => `${signedFigure(amount)} ${textOf(currency)}`;
  const lacking = gaps ? `, leaving out trades with no mark on ${counted(Number(gaps), 'day')}` : '';
  const own = total === null ? 'no mark' : money(textOf(total));
  return [date, own, `running total ${money(textOf(running))}${lacking}`].join('  ·  ');
}

/** One currency at a time, as currencies are never added together. */
export function PnlChart({ keys }: { keys: KeysInput }) {
  const [{ currency: chosen }, select] = useSelections();
  const query = useView('daily-pnl', keys);
  const { data } = query;
  const currencies = [...new Set(data?.rows.map((day) => textOf(day.currency)))].sort();
  const currency = currencies.find((each) => each === chosen) ?? currencies[0];
  const days = useMemo(
    () => withRunningTotal(data?.rows.filter((day) => day.currency === currency) ?? []),
    [data, currency],
  );
  const actions = data && days.length > 0 && (
    <>
      {currencies.length > 1 && (
        <Segments
          label="Currency"
          options={currencies}
          value={currency}
          onChange={(next) => select({ currency: next })}
        />
      )}
      <Download view="daily-pnl" keys={keys} asOf={data.asOf} knownAt={data.knownAt} />
    </>
  );
  return (
    <Panel title="Day by day" aside={days[0] && `from ${textOf(days[0].date)}`} actions={actions}>
      <Loaded query={query}>
        {() =>
          days.length === 0 ? (
            <Empty>There is no day to show.</Empty>
          ) : (
            <div className="pnl-chart">
              <TimeChart label="Day on the chart of P&L" days={days} traces={TRACES} dayInWords={dayInWords} />
            </div>
          )
        }
      </Loaded>
    </Panel>
  );
}
