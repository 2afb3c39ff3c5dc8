import { type Row } from '@rollbook/client';
import { type KeyboardEvent, useEffect, useRef, useState } from 'react';
import uPlot from 'uplot';
import { secondsOf } from '../format/times';
import { textOf } from '../format/words';
import './time-chart.css';
import { ChartLegend, LINE_SYMBOL } from './chart-legend';
import { colourIn, fitToWidth, KEY_STEPS, timePlotOptions } from './time-plot';

const HEIGHT = 230;
const HALF_A_DAY = 43_200;
/** With no more days than this, a line shows each as a dot. */
const FEW_DAYS = 40;
const SYMBOLS = { line: LINE_SYMBOL, bars: 'M-3-5h6v10h-6Z' };

export interface Trace {
  readonly label: string;
  /** The CSS variable of its colour. */
  readonly colour: string;
  readonly shape: 'line' | 'bars';
  /** The height on that day. It is a float, which only places pixels and is never shown. */
  readonly at: (day: Row) => number | null;
}

interface TimeChartProps {
  readonly label: string;
  /** In the order of their `date`. */
  readonly days: readonly Row[];
  /** Keep it the same from one drawing to the next. */
  readonly traces: readonly Trace[];
  readonly dayInWords: (day: Row) => string;
}

function plotOf(host: HTMLElement, days: readonly Row[], traces: readonly Trace[], onCursor: (index?: number) => void) {
  const series = traces.map(({ colour, shape }): uPlot.Series => {
    const paint = colourIn(host, colour);
    return shape === 'line'
      ? { stroke: paint, width: 1.5, points: { show: days.length <= FEW_DAYS, size: 4, fill: paint } }
      : { fill: paint, width: 0, points: { show: false }, paths: uPlot.paths.bars?.({ size: [0.7, 28] }) };
  });
  const options: uPlot.Options = {
    ...timePlotOptions(host, HEIGHT),
    scales: { x: { range: (_plot, first, last) => [first - HALF_A_DAY, last + HALF_A_DAY] } },
    series: [{}, ...series],
    hooks: { setCursor: [({ cursor }) => onCursor(cursor.idx ?? undefined)] },
  };
  const times = days.map(({ date }) => secondsOf(textOf(date)));
  return new uPlot(options, [times, ...traces.map(({ at }) => days.map(at))], host);
}

/** Figures by day. The day that the pointer or the arrow keys pick, else the last, is spelt out above. */
export function TimeChart({ label, days, traces, dayInWords }: TimeChartProps) {
  const element = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot>(undefined);
  const [picked, setPicked] = useState<number>();
  useEffect(() => {
    const host = element.current;
    if (host) return fitToWidth((plot.current = plotOf(host, days, traces, setPicked)), host);
  }, [days, traces]);

  const index = Math.min(picked ?? Infinity, days.length - 1);
  const readout = days[index] && dayInWords(days[index]);
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = KEY_STEPS[event.key];
    if (step === undefined || !plot.current) return;
    event.preventDefault();
    const next = Math.max(0, Math.min(index + step, days.length - 1));
    plot.current.setCursor({ left: plot.current.valToPos(plot.current.data[0][next] ?? 0, 'x'), top: 0 });
    setPicked(next);
  };
  return (
    <div className="chart">
      <div className="row">
        <span className="figure readout">{readout}</span>
        <ChartLegend entries={traces.map(({ label, colour, shape }) => ({ label, colour, path: SYMBOLS[shape] }))} />
      </div>
      <div
        ref={element}
        role="slider"
        tabIndex={0}
        aria-label={label}
        aria-valuemin={0}
        aria-valuemax={days.length - 1}
        aria-valuenow={index}
        aria-valuetext={readout}
        onKeyDown={onKeyDown}
      />
    </div>
  );
}
