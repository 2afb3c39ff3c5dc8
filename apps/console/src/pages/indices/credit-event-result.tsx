import { type Row } from '@rollbook/client';
import { useSelections } from '../../address/address';
import { Link, useGo } from '../../address/link';
import { entityPath, seriesPath } from '../../address/paths';
import { useReading } from '../../data/readings';
import { figure, sumFigures } from '../../format/figures';
import { addDays, todayInUtc } from '../../format/times';
import { textOf } from '../../format/words';
import { Download } from '../../table/download';
import { TablePanel, type TablePanelProps } from '../../table/table-panel';
import { Notice } from '../../ui/notice';
import { BOOK_DISPLAY, ENTITY_FLOW_COLUMNS } from '../books/display';
import { ENTITY_SERIES_COLUMNS, ENTITY_SERIES_DISPLAY } from './display';

/** Long enough for the business day after an auction to have come, whatever the holidays. */
const DAYS_AFTER_AUCTION = 14;
const isTouched = ({ status }: Row): boolean => status === 'removed' || status === 'pending';

function netByCurrency(flows: readonly Row[]): string {
  const currencies = [...new Set(flows.map(({ currency }) => textOf(currency)))].sort();
  const netOf = (currency: string) =>
    sumFigures(flows.filter((flow) => flow.currency === currency).map(({ amount }) => textOf(amount)));
  return currencies.map((currency) => `${figure(netOf(currency))} ${currency}`).join('; ');
}

interface AheadProps extends Omit<TablePanelProps, 'id' | 'query' | 'footer'> {
  readonly view: string;
  readonly entity: string;
  readonly asOf: string;
  readonly sumUp?: (rows: readonly Row[]) => string;
}

/** A view of one name, as of a day of its own. */
function Ahead({ view, entity, asOf, sumUp, ...panel }: AheadProps) {
  const keys = { entity };
  const query = useReading(['ahead', view, entity, asOf], (client, { knownAt }) =>
    client.show({ view, keys, asOf, knownAt }),
  );
  const data = query.data?.rows.length ? query.data : undefined;
  const download = data && <Download view={view} keys={keys} asOf={data.asOf} knownAt={data.knownAt} />;
  const footer = data && sumUp && <strong className="figure">{sumUp(data.rows)}</strong>;
  return <TablePanel id={view} query={query} actions={download} footer={footer} {...panel} />;
}

/** The versions and the cash that a credit event makes. They follow its auction, so they are read ahead of the day on show. */
export function CreditEventResult({ event }: { event: Row }) {
  const [{ asOf: onShow = todayInUtc() }] = useSelections();
  const go = useGo();
  const entity = textOf(event.entity);
  const after = event.auctionDate === null ? onShow : addDays(textOf(event.auctionDate), DAYS_AFTER_AUCTION);
  const ahead = { entity, asOf: after > onShow ? after : onShow };
  return (
    <>
      {event.status === 'pending' && (
        <Notice tone="info">
          Versions and cash follow once the auction is recorded.{' '}
          <Link to={entityPath(entity)}>See the exposure to {entity}</Link>.
        </Notice>
      )}
      <Ahead
        {...ahead}
        title="Versions"
        view="entity-series"
        where={isTouched}
        show={ENTITY_SERIES_COLUMNS}
        display={ENTITY_SERIES_DISPLAY}
        order="-series"
        onOpen={(row) => go(seriesPath(row))}
        empty="It changed no series."
      />
      <Ahead
        {...ahead}
        title="Cash"
        view="cashflows"
        show={ENTITY_FLOW_COLUMNS}
        display={BOOK_DISPLAY}
        sumUp={(flows) => `Net: ${netByCurrency(flows)}`}
        empty="It makes no cash flow in any book."
      />
    </>
  );
}
