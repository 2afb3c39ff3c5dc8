import { type Cell, type Row } from '@rollbook/client';
import { useParams } from 'react-router';
import { address } from '../../address/address';
import { useGo } from '../../address/link';
import { familyPath, seriesPath } from '../../address/paths';
import { textOf, useRows } from '../../data/readings';
import { type Looks } from '../../table/columns';
import { ViewPanel } from '../../table/view-panel';
import { Page } from '../../ui/page';
import { Pairs } from '../../ui/panel';
import { CommandLink } from '../../writing/command-link';
import { CREDIT_EVENT_GUIDE, ROLL_GUIDE } from '../commands/guides';
import { CREDIT_EVENT_COLUMNS, CREDIT_EVENT_LOOKS } from './credit-events';

const TERMS = ['version', 'factor', 'size', 'pending', 'currency', 'couponBp', 'recoveryPct', 'tenors', 'tranches'];
const LATEST_COLUMNS = ['family', 'series', 'date', ...TERMS];
const SERIES_COLUMNS = ['series', 'status', 'date', ...TERMS.filter((name) => name !== 'currency'), 'lastMaturity'];
const withCommas = (list: Cell | undefined): string => textOf(list).replaceAll(' ', ', ');
const LOOKS: Looks = {
  family: { to: (row) => familyPath(row.family) },
  series: { to: seriesPath },
  date: { label: 'Rolled' },
  size: { label: 'Names' },
  factor: { places: 5 },
  lastMaturity: { isMinor: true },
  currency: { label: 'Ccy' },
  tenors: { isMinor: true, cell: ({ tenors }) => withCommas(tenors) },
  tranches: { cell: ({ tranches }) => withCommas(tranches) },
  pending: { cell: ({ pending }) => (pending ? <span className="badge tone-warn">{pending}</span> : null) },
};
/** The view gives each family's series together, oldest first. */
const isLatest = (row: Row, index: number, rows: readonly Row[]): boolean => rows[index + 1]?.family !== row.family;

export function IndicesPage() {
  const go = useGo();
  const actions = (
    <>
      <CommandLink type="DeclareCreditEvent" to={CREDIT_EVENT_GUIDE.path}>
        {CREDIT_EVENT_GUIDE.title}
      </CommandLink>
      <CommandLink type="RollSeries" to={ROLL_GUIDE.path}>
        {ROLL_GUIDE.title}
      </CommandLink>
    </>
  );
  return (
    <Page
      title="Indices"
      summary="Each family with its latest series. Open a family for its earlier series."
      actions={actions}
    >
      <ViewPanel
        title="Families"
        view="series"
        where={isLatest}
        show={LATEST_COLUMNS}
        looks={LOOKS}
        onOpen={(row) => go(familyPath(row.family))}
        empty="No series has been rolled yet."
      />
      <ViewPanel
        title="Credit events"
        view="credit-events"
        show={CREDIT_EVENT_COLUMNS}
        looks={CREDIT_EVENT_LOOKS}
        order="-determinationDate"
        empty="No credit event has been declared."
        fill
      />
    </Page>
  );
}

export function FamilyPage() {
  const { family = '' } = useParams();
  const go = useGo();
  const [terms] = useRows('families', { family });
  const roll = terms && !terms.retiredOn && (
    <CommandLink type="RollSeries" to={address(ROLL_GUIDE.path, { family, series: Number(terms.onTheRun) + 1 })}>
      Roll the next series
    </CommandLink>
  );
  return (
    <Page title={family} crumbs={[['Indices', '/indices']]} actions={roll}>
      {terms && (
        <Pairs
          look="stats"
          of={{
            'On the run': terms.onTheRun,
            'Next roll': terms.nextRoll,
            Retired: terms.retiredOn,
            Currency: terms.currency,
            'Quoted in': terms.quotedIn,
            Tier: terms.tier,
            Parent: terms.parent,
            'Business days': withCommas(terms.centres),
          }}
        />
      )}
      <ViewPanel
        title="Series"
        view="series"
        keys={{ family }}
        show={SERIES_COLUMNS}
        looks={LOOKS}
        order="-series"
        onOpen={(row) => go(seriesPath(row))}
        empty="No series of this family has been rolled."
        fill
      />
    </Page>
  );
}
