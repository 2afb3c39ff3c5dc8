import { type Module } from '@rollbook/declarations';
import { booksAgenda } from './books/agenda';
import { booksView } from './books/books-view';
import { paymentsView } from './books/payments-view';
import { cashflowExplainer } from './cashflows/cashflow-explainer';
import { cashflowsView } from './cashflows/cashflows-view';
import { TRADE_FACTS } from './dependencies/trade-fact-types';
import { marksModule } from './marks/module';
import { bookOption } from './options/book-option';
import { closeOutOption } from './options/close-out-option';
import { exerciseOption } from './options/exercise-option';
import { optionsView } from './options/options-view';
import { counterpartiesView } from './owners/counterparties-view';
import { transferTrade } from './owners/transfer-trade';
import { notionalExplainer } from './positions/notional-explainer';
import { positionsView } from './positions/positions-view';
import { booksEffects } from './previews/effects';
import { triggerRestructuring } from './restructuring/trigger-restructuring';
import { confirmSettlement } from './settlement/confirm-settlement';
import { bookTrade } from './trades/book-trade';
import { dealingsView } from './trades/dealings-view';
import { rollPosition } from './trades/roll-position';
import { tradesView } from './trades/trades-view';
import { unwindTrade } from './trades/unwind-trade';

export const positionsModules: Module[] = [
  {
    title: 'Trades and books',
    facts: TRADE_FACTS,
    commands: [
      bookTrade,
      unwindTrade,
      rollPosition,
      transferTrade,
      triggerRestructuring,
      bookOption,
      closeOutOption,
      exerciseOption,
      confirmSettlement,
    ],
    views: [
      booksView,
      counterpartiesView,
      tradesView,
      dealingsView,
      positionsView,
      optionsView,
      cashflowsView,
      paymentsView,
    ],
    explainers: [notionalExplainer, cashflowExplainer],
    effects: booksEffects,
    agenda: booksAgenda,
  },
  marksModule,
];
