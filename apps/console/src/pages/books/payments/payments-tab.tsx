import { type Row } from '@rollbook/client';
import { useState } from 'react';
import { useSelections } from '../../../address/address';
import { useRows } from '../../../data/readings';
import { counted, figure } from '../../../format/figures';
import { todayInUtc } from '../../../format/times';
import { textOf } from '../../../format/words';
import { type ColumnDisplays, columnNames } from '../../../table/columns';
import { type Ticks } from '../../../table/ticks';
import { ViewPanel } from '../../../table/view-panel';
import { Segments } from '../../../ui/tabs';
import { useMayIssue } from '../../../writing/command-link';
import { TickBar } from '../../../writing/tick-bar';
import { BOOK_DISPLAY } from '../display';
import { useOwner } from '../owner';
import { ConfirmDialog } from './confirm-dialog';
import { CounterpartyTotals } from './counterparty-totals';
import { PaymentFlows, paymentName } from './payment-flows';
import { isPaymentTicked, NOTHING_TICKED, paymentKey, type Ticked, tickPayments, totalsOf } from './ticked';

const COLUMNS = columnNames('counterparty settlementDate status book flows receive pay net currency');
const DISPLAY: ColumnDisplays = { ...BOOK_DISPLAY, receive: { isMinor: true }, pay: { isMinor: true } };
const [ALL, DUE] = ['All', 'Due or overdue'];

/** Cash cannot be confirmed before its day. */
const hasMoved = (payment: Row): boolean => textOf(payment.settlementDate) <= todayInUtc();

function Payments() {
  const [{ asOf = todayInUtc(), payment: opened, when = ALL, since, through }, select] = useSelections();
  const keys = { ...useOwner(), since, through: when === DUE ? asOf : through };
  const payments = useRows('payments', keys);
  const open = payments.find((payment) => paymentKey(payment) === opened);
  const [ticked, setTicked] = useState(NOTHING_TICKED);
  const [confirming, setConfirming] = useState<Ticked>();
  const mayConfirm = useMayIssue()('ConfirmSettlement');
  const ticks: Ticks<Row> = {
    isTicked: (payment) => isPaymentTicked(ticked, payment),
    onTick: (some, isTicked) => setTicked(tickPayments(ticked, some, isTicked)),
    labelOf: (payment) => `Tick ${paymentName(payment)}`,
    mayTick: hasMoved,
  };
  const clear = (): void => setTicked(NOTHING_TICKED);
  const totals = totalsOf(ticked).map(
    ({ currency, net, flows }) => `${figure(net)} ${currency} in ${counted(flows, 'flow')}`,
  );
  return (
    <>
      {payments.length > 1 && <CounterpartyTotals payments={payments} />}
      <ViewPanel
        title="Payments"
        view="payments"
        keys={keys}
        show={COLUMNS}
        display={DISPLAY}
        actions={
          <Segments
            label="Payments to show"
            options={[ALL, DUE]}
            value={when}
            onChange={(next) => select({ when: next })}
          />
        }
        ticks={mayConfirm && payments.some(hasMoved) ? ticks : undefined}
        isSelected={(payment) => payment === open}
        onOpen={(payment) => select({ payment: payment === open ? null : paymentKey(payment) })}
        empty="No payment is due."
      />
      {open && (
        <PaymentFlows
          key={opened}
          payment={open}
          ticked={ticked}
          onTicked={mayConfirm && hasMoved(open) ? setTicked : undefined}
        />
      )}
      {mayConfirm && ticked.size > 0 && (
        <TickBar
          summary={totals.join('; ')}
          verb="Confirm as settled"
          onGo={() => setConfirming(ticked)}
          onClear={clear}
        />
      )}
      {confirming && <ConfirmDialog ticked={confirming} onWritten={clear} onClose={() => setConfirming(undefined)} />}
    </>
  );
}

/** Ticks are dropped when the book or the counterparty changes, so that none is left out of sight. */
export function PaymentsTab() {
  return <Payments key={JSON.stringify(useOwner())} />;
}
