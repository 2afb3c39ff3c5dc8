import { type Row } from '@rollbook/client';
import { type LegendEntry } from '../../ui/chart-legend';

/** The chart draws the same symbol as its legend. */
interface Marker extends LegendEntry {
  /** The column of the levels view that holds something on such a day. */
  readonly column: string;
  /** How far above the line it stands, in pixels, so that markers of one day don't hide each other. */
  readonly lift: number;
}

export const MARKERS: readonly Marker[] = [
  {
    label: 'Rebalance',
    column: 'rebalance',
    colour: '--ink-faint',
    path: 'M-2.5 0a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0-5 0',
    lift: 0,
  },
  { label: 'Roll', column: 'roll', colour: '--ink', path: 'M0-5L5 0 0 5-5 0Z', lift: 0 },
  { label: 'Default', column: 'creditEvent', colour: '--bad', path: 'M-5-4H5L0 5Z', lift: 12 },
  { label: 'Restatement', column: 'restated', colour: '--violet', path: 'M-3.5-3.5h7v7h-7Z', lift: -12 },
];

export const markersOn = (day: Row): Marker[] => MARKERS.filter(({ column }) => day[column]);
