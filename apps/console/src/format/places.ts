import { type Cell } from '@rollbook/client';
import { figure } from './figures';
import { textOf } from './words';

/** The first pattern that fits a column's name gives its decimal places. */
const PLACES: readonly (readonly [RegExp, number])[] = [
  [/^factor$|Factor$/, 6],
  [/^(level|published|difference)$|Level$/, 4],
  [/^price$|Price$/, 4],
  [/^(delta|rpv01)$/, 4],
  [/^(volatility|correlation)Pct$/, 2],
  [/^recoveryPct$/, 3],
  [/^(?!quoted).*Pct$/, 4],
  [/^(?!coupon).*Bp$/, 2],
];

/**
 * The places of a kind of figure, which are the same on every page. There are none for terms that are round by
 * convention, such as a coupon, or for a column of mixed kinds, such as the values of fixings.
 */
export const placesOfKind = (name: string): number | undefined => PLACES.find(([pattern]) => pattern.test(name))?.[1];

/** A cell as a figure, with the places that belong to a column of that name. */
export const figureOfKind = (name: string, cell: Cell | undefined): string => figure(textOf(cell), placesOfKind(name));
