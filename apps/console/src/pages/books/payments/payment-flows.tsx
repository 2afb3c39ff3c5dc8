import { type Row } from '@rollbook/client';
import { useEffect, useRef } from 'react';
import { useView } from '../../../data/readings';
import { textOf } from '../../../format/words';
import { columnNames } from '../../../table/columns';
import { type Ticks } from '../../../table/ticks';
import { ViewPanel } from '../../../table/view-panel';
import { BOOK_DISPLAY } from '../display';
import { isFlowTicked, keysOf, type Ticked, tickFlows } from './ticked';

const COLUMNS = columnNames('trade kind entity date amount currency debt');

export const paymentName = ({ book, counterparty, currency, settlementDate }: Row): string =>
  `${textOf(book)}${counterparty === null ? '' : ` with ${textOf(counterparty)}`}, ${textOf(currency)} on ${textOf(settlementDate)}`;

interface PaymentFlowsProps {
  readonly payment: Row;
  readonly ticked: Ticked;
  /** Left out where the payment cannot be confirmed. */
  readonly onTicked?: (ticked: Ticked) => void;
}

export function PaymentFlows({ payment, ticked, onTicked }: PaymentFlowsProps) {
  const keys = { ...keysOf(payment), settled: false };
  const { data, isSuccess } = useView('cashflows', keys);
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    element.current?.scrollIntoView({ block: 'nearest' });
  }, [isSuccess]);
  const ticks: Ticks<Row> | undefined = onTicked && {
    isTicked: (flow) => isFlowTicked(ticked, payment, flow),
    onTick: (flows, isTicked) => onTicked(tickFlows(ticked, payment, data?.rows ?? [], flows, isTicked)),
    labelOf: ({ kind, trade }) => `Tick the ${textOf(kind)} of ${textOf(trade)}`,
  };
  return (
    <div ref={element} className="payment-flows">
      <ViewPanel
        title={`Flows of ${paymentName(payment)}`}
        view="cashflows"
        keys={keys}
        show={COLUMNS}
        display={BOOK_DISPLAY}
        ticks={ticks}
        empty="All of its flows are confirmed."
      />
    </div>
  );
}
