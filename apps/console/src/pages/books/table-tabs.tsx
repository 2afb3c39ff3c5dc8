import { type Row } from '@rollbook/client';
import { useCallback } from 'react';
import { useSelections } from '../../address/address';
import { useGo } from '../../address/link';
import { entityPath, tradePath } from '../../address/paths';
import { useView } from '../../data/readings';
import { withOnly } from '../../forms/form-value';
import { KeysForm, useKeys } from '../../forms/keys-form';
import { useSession, viewIn } from '../../session/session';
import { useActions } from '../../table/event-actions';
import { ViewPanel, type ViewPanelProps } from '../../table/view-panel';
import { Segments } from '../../ui/tabs';
import { BOOK_COLUMNS, BOOK_DISPLAY, LEVEL } from './display';
import { useOwner } from './owner';

const OPEN_POSITION_COLUMNS = BOOK_COLUMNS.positions.filter((name) => name !== 'status');

interface BookTableProps extends ViewPanelProps {
  /** The view's keys to offer in a form, besides the book and the counterparty. */
  readonly asks?: readonly string[];
}

/** A view, cut to the book and the counterparty if it takes them. */
function BookTable({ asks = [], ...panel }: BookTableProps) {
  const declared = viewIn(useSession().catalogue, panel.view)?.keys ?? {};
  const asked = withOnly(declared, (name) => asks.includes(name));
  const { keys: given } = useKeys(withOnly(declared, (name) => ['book', 'counterparty', ...asks].includes(name)));
  const keys = { ...given, ...panel.keys };
  return (
    <>
      <KeysForm schema={asked} owner={{ view: panel.view }} error={useView(panel.view, keys).error} />
      <ViewPanel display={BOOK_DISPLAY} fill {...panel} keys={keys} />
    </>
  );
}

export function useOpenTrade(): (row: Row) => void {
  const go = useGo();
  return (row) => go(tradePath(row.trade));
}

export function PositionsTab() {
  const [{ status = 'Open' }, select] = useSelections();
  const isOpenOnly = status === 'Open';
  return (
    <BookTable
      title="Positions"
      view="positions"
      keys={isOpenOnly ? { status: 'open' } : {}}
      show={isOpenOnly ? OPEN_POSITION_COLUMNS : BOOK_COLUMNS.positions}
      actions={
        <Segments
          label="Status"
          options={['Open', 'All']}
          value={status}
          onChange={(next) => select({ status: next })}
        />
      }
      onOpen={useOpenTrade()}
      empty="There is no such position."
    />
  );
}

export function OptionsTab() {
  return (
    <BookTable
      title="Options"
      view="options"
      show={BOOK_COLUMNS.options}
      onOpen={useOpenTrade()}
      empty="There is no such option."
    />
  );
}

export function TradesTab() {
  return (
    <BookTable
      title="Trades as dealt"
      view="trades"
      show={BOOK_COLUMNS.trades}
      extras={{ ...LEVEL, ...useActions() }}
      order="-tradeDate"
      onOpen={useOpenTrade()}
      empty="There is no such trade."
    />
  );
}

export function CashflowsTab() {
  return (
    <BookTable
      title="Cash flows"
      view="cashflows"
      show={BOOK_COLUMNS.cashflows}
      order="-date"
      asks={['kind', 'since']}
      empty="There is no such flow."
    />
  );
}

export function ExposureTab() {
  const go = useGo();
  return (
    <BookTable
      title="Exposure by name"
      view="exposure"
      order="payout"
      asks={['entity', 'recoveryPct']}
      onOpen={(row) => go(entityPath(row.entity))}
      empty="No name is held."
    />
  );
}

export function TotalsTab() {
  const { book } = useOwner();
  const isChosen = useCallback((row: Row) => book === undefined || row.book === book, [book]);
  return <BookTable title="Totals" view="books" where={isChosen} empty="No trade has been booked." />;
}
