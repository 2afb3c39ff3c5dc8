import { fromModel } from '@rollbook/conventions';
import { seriesName } from '@rollbook/indices';
import { isSpreadJump } from '@rollbook/market-data';
import { type Day, type ClosingPrice } from '../calculation/day';
import { type Flag } from './publications';

export interface Doubt {
  readonly flag: Flag;
  readonly message: string;
}

const jumps = (from: ClosingPrice, to: ClosingPrice): boolean =>
  from.factor.eq(to.factor) && isSpreadJump(from.spreadBp, to.spreadBp);

const inBp = ({ spreadBp }: ClosingPrice): string => fromModel(spreadBp).toDecimalPlaces(3).toFixed();

/** The warnings about a day's level. They deserve a second look, but do not stop its publication. */
export function doubtsAbout({ date, earnings, carried }: Day): Doubt[] {
  const doubts = earnings
    .filter(({ before, after }) => jumps(before.closing, after.closing))
    .map(({ before: { closing: from }, after: { closing: to } }): Doubt => {
      const move = `from ${inBp(from)} to ${inBp(to)} bp on ${date}`;
      const message = `${seriesName(to)} ${to.tenor} jumps ${move}. Check the quote at position ${to.sources[0] ?? ''}.`;
      return { flag: 'quote-jump', message };
    });
  if (carried.length > 0)
    doubts.push({ flag: 'carried-input', message: `The level of ${date} carries ${carried.join('; ')}.` });
  return doubts;
}
