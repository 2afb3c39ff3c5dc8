import { type Row } from '@rollbook/client';
import { type KeyboardEvent, useEffect, useEffectEvent, useRef, useState } from 'react';
import type uPlot from 'uplot';
import { figureOfKind } from '../../format/places';
import { textOf } from '../../format/words';
import { ChartLegend, type LegendEntry, LINE_SYMBOL } from '../../ui/chart-legend';
import { fitToWidth, KEY_STEPS } from '../../ui/time-plot';
import { MARKERS, markersOn } from './markers';
import { createPlot, dataOf } from './plot';

function dayInWords(day: Row | undefined): string {
  if (!day) return '';
  const markers = markersOn(day).map(({ label, column }) =>
    day[column] === true ? label : `${label}: ${textOf(day[column])}`,
  );
  const published = day.differs ? [`published as ${textOf(day.published)}`] : [];
  return [day.date, figureOfKind('level', day.level), ...published, ...markers].join('  ·  ');
}

const DIFFERS: LegendEntry = { label: 'Published, now differs', colour: '--warn-line', path: LINE_SYMBOL };

const legendOf = (days: readonly Row[]): LegendEntry[] => [
  ...MARKERS.filter(({ column }) => days[0] && column in days[0]),
  ...(days.some((day) => day.differs) ? [DIFFERS] : []),
];

interface ChartProps {
  readonly days: readonly Row[];
  readonly date: string | undefined;
  readonly onDate: (date: string) => void;
}

export function LevelChart({ days, date, onDate }: ChartProps) {
  const element = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot>(undefined);
  const [pointedAt, setPointedAt] = useState<number>();
  const selected = days.findIndex((day) => day.date === date);
  const plotted = useEffectEvent(() => ({ days, selected }));

  useEffect(() => {
    const host = element.current;
    if (host) return fitToWidth((plot.current = createPlot(host, () => plotted(), setPointedAt)), host);
  }, []);
  useEffect(() => {
    plot.current?.setData(dataOf(days));
  }, [days, selected]);

  const choose = (index: number | undefined): void => {
    const day = index === undefined ? undefined : days[Math.max(0, Math.min(index, days.length - 1))];
    if (day) onDate(textOf(day.date));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = KEY_STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    choose((selected < 0 ? days.length - 1 : selected) + step);
  };
  return (
    <div className="chart">
      <div className="row">
        <span className="figure readout">{dayInWords(days[pointedAt ?? selected])}</span>
        <ChartLegend entries={legendOf(days)} />
      </div>
      <div
        ref={element}
        role="slider"
        tabIndex={0}
        aria-label="Day on the chart of levels"
        aria-valuemin={0}
        aria-valuemax={days.length - 1}
        aria-valuenow={Math.max(selected, 0)}
        aria-valuetext={dayInWords(days[selected])}
        onKeyDown={onKeyDown}
        onClickCapture={() => choose(plot.current?.cursor.idx ?? undefined)}
      />
    </div>
  );
}
