import { type Row } from '@rollbook/client';
import uPlot from 'uplot';
import { secondsOf } from '../../format/times';
import { textOf } from '../../format/words';
import '../../ui/time-chart.css';
import { colourIn, timePlotOptions } from '../../ui/time-plot';
import { MARKERS } from './markers';

const HEIGHT = 280;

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
  // A run of restated days would hide its own markers behind their outlines, so all outlines are drawn first.
  for (const { column, colour, path, lift } of MARKERS) {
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
  const colourOf = (name: string): string => colourIn(element, name)();
  const options: uPlot.Options = {
    ...timePlotOptions(element, HEIGHT),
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
