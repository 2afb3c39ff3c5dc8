import { type Row } from '@rollbook/client';
import { address, useSelections } from '../../address/address';
import { Link } from '../../address/link';
import { tradePath } from '../../address/paths';
import { useRows, useView } from '../../data/readings';
import { todayInUtc } from '../../format/times';
import { type ColumnDisplays, columnNames } from '../../table/columns';
import { correctColumn, useActions } from '../../table/event-actions';
import { ViewPanel } from '../../table/view-panel';
import { Empty, Loaded } from '../../ui/loaded';
import { Page } from '../../ui/page';
import { CommandLink } from '../../writing/command-link';
import { NotFound } from '../not-found';
import './books.css';
import { BOOK_COLUMNS, BOOK_DISPLAY, contract, LEVEL } from './display';
import { Mark, Standing, TermsAsDealt } from './trade-terms';

const FLOW_COLUMNS = BOOK_COLUMNS.cashflows.filter((name) => name !== 'trade');
const DEALING_COLUMNS = columnNames(
  'date kind trade notional currency level rolledInto book counterparty entity party position correct',
);
const DEALING_DISPLAY: ColumnDisplays = {
  ...BOOK_DISPLAY,
  rolledInto: { to: (row) => tradePath(row.rolledInto) },
  book: { label: 'To book' },
  counterparty: { label: 'To counterparty' },
};
/** A notice to trigger is voided, and never corrected. */
const CORRECT_DEALING = correctColumn((row) => (row.kind === 'trigger' ? null : row.position));
const POSITION_ACTIONS = { RollPosition: 'Roll', UnwindTrade: 'Unwind' };
const OPTION_ACTIONS = { CloseOutOption: 'Close out', ExerciseOption: 'Exercise' };

function Holder({ held }: { held: Row }) {
  const { book, counterparty } = held;
  return (
    <>
      {contract(held)}, in <Link to={address('/books', { book })}>{book}</Link>
      {counterparty && (
        <>
          {' '}
          with <Link to={address('/books', { counterparty })}>{counterparty}</Link>
        </>
      )}
    </>
  );
}

function Trade({ trade }: { trade: string }) {
  // "T-1/Acme Corp" came out of T-1, which has the ticket and is what a transfer moves.
  const [booked = trade] = trade.split('/');
  const keys = { trade };
  const deals = useView('trades', { trade: booked });
  const [deal] = deals.data?.rows ?? [];
  const [[position], [option]] = [useRows('positions', keys), useRows('options', keys)];
  const held = position ?? option;
  const marks = useView('valuations', keys).data;
  const dealings = useRows('dealings', keys);
  const correct = useActions(CORRECT_DEALING);
  const date = todayInUtc();
  const actions = (
    <>
      <Link className="button" to={address('/audit', { subject: trade })}>
        Find in the log
      </Link>
      {held?.status === 'open' && (
        <>
          <CommandLink type="TransferTrade" fields={{ trade: booked, date }}>
            Transfer
          </CommandLink>
          {Object.entries(position ? POSITION_ACTIONS : OPTION_ACTIONS).map(([type, verb]) => (
            <CommandLink key={type} type={type} fields={{ trade, date }}>
              {verb}
            </CommandLink>
          ))}
        </>
      )}
    </>
  );
  return (
    <Page title={trade} summary={held && <Holder held={held} />} crumbs={[['Books', '/books']]} actions={actions}>
      {held && <Standing held={held} />}
      <Loaded query={deals}>
        {() =>
          deal ? (
            <div className="trade-panels">
              <TermsAsDealt deal={deal} isOwn={booked === trade} />
              {marks?.rows[0] && <Mark mark={marks.rows[0]} asOf={marks.asOf} />}
            </div>
          ) : (
            <Empty>Nothing had been dealt under this id by the as-of date.</Empty>
          )
        }
      </Loaded>
      {dealings.length > 0 && (
        <ViewPanel
          title="Since it was dealt"
          view="dealings"
          keys={keys}
          show={DEALING_COLUMNS}
          display={DEALING_DISPLAY}
          extras={{ ...LEVEL, ...correct }}
        />
      )}
      {held && (
        <ViewPanel
          title="Cash flows"
          view="cashflows"
          keys={keys}
          show={FLOW_COLUMNS}
          display={BOOK_DISPLAY}
          order="-date"
        />
      )}
    </Page>
  );
}

export function TradePage() {
  const [{ trade }] = useSelections();
  return trade === undefined ? <NotFound /> : <Trade trade={trade} />;
}
