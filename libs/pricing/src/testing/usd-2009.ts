import { curveFromRates, swapConventions } from '..';

/** The short end of the USD rates of 2009-05-21 behind ISDA's and Markit's test grid (cdsmodel.com). */
export const USD_2009 = curveFromRates(
  '2009-05-21',
  {
    deposits: { '1M': 0.003081, '2M': 0.005525, '3M': 0.007163, '6M': 0.012413, '9M': 0.014, '1Y': 0.015488 },
    swaps: { '2Y': 0.011907, '3Y': 0.01699 },
  },
  swapConventions('USD', 'ibor'),
);
