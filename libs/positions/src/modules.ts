import { type Module } from '@rollbook/declarations';
import { cashflowExplainer } from './cashflows/cashflow-explainer';
import { cashflowsView } from './cashflows/cashflows-view';
import { TRADE_FACTS } from './dependencies';
import { bookOption } from './options/book-option';
import { closeOutOption } from './options/close-out-option';
import { exerciseOption } from './options/exercise-option';
import { optionsView } from './options/options-view';
import { notionalExplainer } from './positions/notional-explainer';
import { positionsView } from './positions/positions-view';
import { triggerRestructuring } from './restructuring/trigger-restructuring';
import { confirmSettlement } from './settlement/confirm-settlement';
import { bookTrade } from './trades/book-trade';
import { rollPosition } from './trades/roll-position';
import { unwindTrade } from './trades/unwind-trade';

export const positionsModules: Module[] = [
  {
    title: 'Trades and books',
    facts: TRADE_FACTS,
    commands: [
      bookTrade,
      unwindTrade,
      rollPosition,
      triggerRestructuring,
      bookOption,
      closeOutOption,
      exerciseOption,
      confirmSettlement,
    ],
    views: [positionsView, optionsView, cashflowsView],
    explainers: [notionalExplainer, cashflowExplainer],
  },
];
