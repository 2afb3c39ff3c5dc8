import uPlot from 'uplot';
import { figure, placesOf } from '../format/figures';

const FONT = '11.5px "Inter Variable", system-ui, sans-serif';
const DAY = 86_400;
/** From each step between ticks upward, how a tick is written. */
const TICKS = [
  [365 * DAY, '{YYYY}'],
  [28 * DAY, '{MMM} {YYYY}'],
  [0, '{D} {MMM}'],
];
const STEPS = [1, 2, 7, 14, 30, 60, 90, 180, 365, 730, 1825].map((days) => days * DAY);
/** In pixels: a digit of an axis, and the room around its figures. */
const [DIGIT_WIDTH, AXIS_MARGIN] = [7, 18];

/** How many days each key moves along a chart. */
export const KEY_STEPS: Readonly<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  PageDown: -21,
  PageUp: 21,
  Home: -Infinity,
  End: Infinity,
};

/** Reads a colour of the theme when it is needed, since a canvas cannot use a CSS variable. */
export const colourIn = (element: HTMLElement, name: string) => (): string =>
  getComputedStyle(element).getPropertyValue(name);

const withEqualPlaces = (ticks: string[]) =>
  ticks.map((tick) => figure(tick, Math.min(4, Math.max(...ticks.map(placesOf)))));

const widthFor = (ticks: string[] | null): number =>
  AXIS_MARGIN + DIGIT_WIDTH * Math.max(4, ...(ticks ?? []).map(({ length }) => length));

/** The size, axes and cursor that every chart of figures by day has. */
export function timePlotOptions(element: HTMLElement, height: number): Omit<uPlot.Options, 'series'> {
  const axis = {
    font: FONT,
    stroke: colourIn(element, '--ink-faint'),
    grid: { stroke: colourIn(element, '--line-soft'), width: 1 },
    ticks: { show: false },
  };
  return {
    width: element.clientWidth,
    height,
    padding: [16, 28, 0, 0],
    legend: { show: false },
    tzDate: (seconds) => uPlot.tzDate(new Date(seconds * 1000), 'Etc/UTC'),
    cursor: { y: false, drag: { x: false, y: false } },
    axes: [
      { ...axis, size: 30, space: 84, values: TICKS, incrs: STEPS },
      {
        ...axis,
        size: (_plot, ticks) => widthFor(ticks),
        space: 40,
        values: (_plot, ticks) => withEqualPlaces(ticks.map(String)),
      },
    ],
  };
}

/** Keeps a plot as wide as its element. The function that it returns takes the plot away. */
export function fitToWidth(plot: uPlot, element: HTMLElement): () => void {
  const resizing = new ResizeObserver(() => plot.setSize({ width: element.clientWidth, height: plot.height }));
  resizing.observe(element);
  return () => {
    resizing.disconnect();
    plot.destroy();
  };
}
