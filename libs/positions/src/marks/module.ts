import { type Module } from '@rollbook/declarations';
import { dailyPnlView } from '../pnl/daily-pnl-view';
import { pnlExplainer } from '../pnl/pnl-explainer';
import { pnlView } from '../pnl/pnl-view';
import { marksAgenda } from './agenda';
import { marksEffects } from './effects';
import { exposureView } from './exposure-view';
import { markExplainer } from './mark-explainer';
import { baseCorrelationsView } from './tranches/base-correlations-view';
import { valuationTotalsView } from './valuation-totals-view';
import { valuationsView } from './valuations-view';

export const marksModule: Module = {
  title: 'Marks and P&L',
  facts: [],
  commands: [],
  views: [valuationsView, valuationTotalsView, baseCorrelationsView, pnlView, dailyPnlView, exposureView],
  explainers: [markExplainer, pnlExplainer],
  effects: marksEffects,
  agenda: marksAgenda,
};
