import { type ComponentType } from 'react';
import { useParams } from 'react-router';
import { address } from '../../address/address';
import { Page } from '../../ui/page';
import { Tabs } from '../../ui/tabs';
import { CommandLink } from '../../writing/command-link';
import { NotFound } from '../not-found';
import './books.css';
import { MarksTab } from './marks-tab';
import { OwnerSelects, useOwner } from './owner';
import { PaymentsTab } from './payments/payments-tab';
import { PnlTab } from './pnl/pnl-tab';
import { ReconcileTab } from './reconcile/reconcile-tab';
import { CashflowsTab, ExposureTab, OptionsTab, PositionsTab, TotalsTab, TradesTab } from './table-tabs';

interface Tab {
  /** The end of its address. */
  readonly id: string;
  readonly label: string;
  readonly Content: ComponentType;
  /** For a tab whose figures cannot be cut by counterparty. */
  readonly isByBookOnly?: boolean;
  /** For a tab whose own form asks for the book and the counterparty. */
  readonly choosesOwner?: boolean;
}

const TABS: readonly Tab[] = [
  { id: 'positions', label: 'Positions', Content: PositionsTab },
  { id: 'options', label: 'Options', Content: OptionsTab },
  { id: 'trades', label: 'Trades', Content: TradesTab },
  { id: 'valuations', label: 'Marks', Content: MarksTab },
  { id: 'pnl', label: 'P&L', Content: PnlTab },
  { id: 'payments', label: 'Payments', Content: PaymentsTab },
  { id: 'cashflows', label: 'Cash flows', Content: CashflowsTab },
  { id: 'exposure', label: 'Exposure by name', Content: ExposureTab, isByBookOnly: true },
  { id: 'books', label: 'Totals', Content: TotalsTab, isByBookOnly: true },
  { id: 'reconcile', label: 'Reconcile', Content: ReconcileTab, choosesOwner: true },
];

export function BooksPage() {
  const { tab: id = 'positions' } = useParams();
  const owner = useOwner();
  const tab = TABS.find((each) => each.id === id);
  if (!tab) return <NotFound />;
  const actions = (
    <>
      {!tab.choosesOwner && <OwnerSelects isByBookOnly={tab.isByBookOnly} />}
      <CommandLink type="BookOption" fields={owner} />
      <CommandLink type="BookTrade" fields={owner} />
    </>
  );
  const tabs = TABS.map((each) => ({
    label: each.label,
    to: address(`/books/${each.id}`, owner),
    isCurrent: each === tab,
  }));
  return (
    <Page title="Books" summary="Cash received is positive, and cash paid negative." actions={actions}>
      <Tabs label="About the books" tabs={tabs} />
      <tab.Content />
    </Page>
  );
}
