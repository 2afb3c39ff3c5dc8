import { type Row } from '@rollbook/client';
import uPlot from 'uplot';
import { figure, placesOf } from '../../format/figures';
import { secondsOf } from '../../format/times';
import { textOf } from '../../format/words';
import { MARKS } from './marks';

const FONT = '11.5px "Inter Variable", system-ui, sans-serif';
const HEIGHT = 280;
const DAY = 86_400;
/** From each step between ticks upward, how a tick is written. */
const TICKS = [
  [365 * DAY, '{YYYY}'],
  [28 * DAY, '{MMM} {YYYY}'],
  [0, '{D} {MMM}'],
];
const STEPS = [1, 2, 7, 14, 30, 60, 90, 180, 365, 730, 1825].map((days) => days * DAY);

interface Plotted {
  readonly days: readonly Row[];
  readonly selected: number;
}

/** Floats place the pixels. Every figure that is read comes from the rows' own digits. */
export function dataOf(days: readonly Row[]): uPlot.AlignedData {
  return [
    days.map(({ date }) => secondsOf(textOf(date))),
    days.map(({ level }) => Number(level)),
    days.map(({ differs, published }) => (differs && published !== null ? Number(published) : null)),
  ];
}

const withEqualPlaces = (ticks: string[]) =>
  ticks.map((tick) => figure(tick, Math.min(4, Math.max(...ticks.map(placesOf)))));

function drawMarks(plot: uPlot, { days, selected }: Plotted, colourOf: (name: string) => string): void {
  const { ctx, bbox, data } = plot;
  const pointOf = (index: number) =>
    [plot.valToPos(data[0][index] ?? 0, 'x', true), plot.valToPos(data[1]?.[index] ?? 0, 'y', true)] as const;
  const scale = uPlot.pxRatio;
  ctx.save();
  ctx.setLineDash([]);
  if (selected >= 0) {
    ctx.fillStyle = colourOf('--accent');
    ctx.fillRect(Math.round(pointOf(selected)[0]), bbox.top, scale, bbox.height);
  }
  ctx.strokeStyle = colourOf('--surface');
  // A run of restated days would hide its own marks behind their outlines, so all outlines are drawn first.
  for (const { column, colour, path, lift } of MARKS) {
    const [shape, all] = [new Path2D(path), new Path2D()];
    days.forEach((day, index) => {
      if (!day[column]) return;
      const [x, y] = pointOf(index);
      all.addPath(shape, { a: scale, d: scale, e: x, f: y - lift * scale });
    });
    ctx.lineWidth = 2 * scale;
    ctx.fillStyle = colourOf(colour);
    ctx.stroke(all);
    ctx.fill(all);
  }
  ctx.restore();
}

export function createPlot(element: HTMLElement, plotted: () => Plotted, onCursor: (index?: number) => void): uPlot {
  const colourOf = (name: string): string => getComputedStyle(element).getPropertyValue(name);
  const axis = {
    font: FONT,
    stroke: () => colourOf('--ink-faint'),
    grid: { stroke: () => colourOf('--line-soft'), width: 1 },
    ticks: { show: false },
  };
  const options: uPlot.Options = {
    width: element.clientWidth,
    height: HEIGHT,
    padding: [16, 28, 0, 0],
    legend: { show: false },
    tzDate: (seconds) => uPlot.tzDate(new Date(seconds * 1000), 'Etc/UTC'),
    cursor: { y: false, drag: { x: false, y: false } },
    axes: [
      { ...axis, size: 30, space: 84, values: TICKS, incrs: STEPS },
      { ...axis, size: 56, space: 40, values: (_plot, ticks) => withEqualPlaces(ticks.map(String)) },
    ],
    series: [
      {},
      { stroke: () => colourOf('--accent'), width: 1.5, points: { show: false } },
      {
        stroke: () => colourOf('--warn-line'),
        width: 1.5,
        points: { show: true, size: 4, fill: () => colourOf('--warn-line') },
      },
    ],
    hooks: {
      draw: [(plot) => drawMarks(plot, plotted(), colourOf)],
      setCursor: [({ cursor }) => onCursor(cursor.idx ?? undefined)],
    },
  };
  return new uPlot(options, dataOf(plotted().days), element);
}
