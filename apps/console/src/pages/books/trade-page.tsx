import { type Row } from '@rollbook/client';
import { address, useSelections } from '../../address/address';
import { Link } from '../../address/link';
import { explanationPath } from '../../address/paths';
import { useRows, useView } from '../../data/readings';
import { figure } from '../../format/figures';
import { textOf } from '../../format/words';
import { ViewPanel } from '../../table/view-panel';
import { Badge } from '../../ui/badge';
import { Empty, Loaded } from '../../ui/loaded';
import { Page } from '../../ui/page';
import { Pairs } from '../../ui/panel';
import { CommandLink } from '../../writing/command-link';
import { BOOK_COLUMNS, BOOK_DISPLAY, contract } from './display';

const isOwn = (name: string): boolean => name !== 'trade' && name !== 'book';
const FLOW_COLUMNS = BOOK_COLUMNS.cashflows.filter(isOwn);
const OPTION_COLUMNS = BOOK_COLUMNS.options.filter(isOwn);
const VALUE_DISPLAY = { price: { places: 4 }, spreadBp: { places: 2 } };
const VALUE_COLUMNS = ['quoteDate', 'price', 'spreadBp', 'cleanValue', 'accrued', 'markToMarket', 'dv01', 'currency'];

function Terms({ position }: { position: Row }) {
  const { trade, currency } = position;
  const money = (name: string): string => `${figure(textOf(position[name]))} ${textOf(currency)}`;
  const terms = {
    Status: <Badge state={textOf(position.status)} />,
    Protection: position.protection,
    Face: money('notional'),
    Factor: figure(textOf(position.factor), 5),
    'Current notional': (
      <Link to={explanationPath('notional', { trade })} title="Explain it">
        {money('currentNotional')}
      </Link>
    ),
    Coupon: `${textOf(position.couponBp)} bp`,
    Traded: position.tradeDate,
    Maturity: position.maturity,
  };
  return <Pairs look="stats" of={terms} />;
}

export function TradePage() {
  const [{ trade = '' }] = useSelections();
  const keys = { trade };
  const positions = useView('positions', keys);
  const [position] = positions.data?.rows ?? [];
  const [option] = useRows('options', keys);
  const held = position ?? option;
  const commands = position ? ['RollPosition', 'UnwindTrade'] : ['CloseOutOption', 'ExerciseOption'];
  const summary = held && (
    <>
      {contract(held)}, in <Link to={address('/books', { book: held.book })}>{held.book}</Link>
    </>
  );
  const actions = (
    <>
      <Link className="button" to={address('/audit', { subject: trade })}>
        Find in the log
      </Link>
      {held?.status === 'open' && commands.map((type) => <CommandLink key={type} type={type} fields={keys} />)}
    </>
  );
  return (
    <Page title={trade} summary={summary} crumbs={[['Books', '/books']]} actions={actions}>
      <Loaded query={positions}>
        {() => (
          <>
            {position && <Terms position={position} />}
            {!held && <Empty>Nothing is held under this id on the as-of date.</Empty>}
            {option && (
              <ViewPanel title="Option" view="options" keys={keys} show={OPTION_COLUMNS} display={BOOK_DISPLAY} />
            )}
            {position?.status === 'open' && (
              <ViewPanel
                title="Valuation"
                view="valuations"
                keys={keys}
                show={VALUE_COLUMNS}
                display={VALUE_DISPLAY}
                empty="It has no valuation."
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
                fill
              />
            )}
          </>
        )}
      </Loaded>
    </Page>
  );
}
