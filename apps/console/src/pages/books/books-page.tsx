import { useParams } from 'react-router';
import { address, useSelections } from '../../address/address';
import { useRows, useView } from '../../data/readings';
import { textOf } from '../../format/words';
import { KeysForm, useKeys } from '../../forms/keys-form';
import { withOnly } from '../../forms/form-value';
import { useSession, viewIn } from '../../session/session';
import { ViewPanel, type ViewPanelProps } from '../../table/view-panel';
import { Page } from '../../ui/page';
import { Segments, Tabs } from '../../ui/tabs';
import { CommandLink } from '../../writing/command-link';
import { NotFound } from '../not-found';
import { BOOK_COLUMNS, BOOK_DISPLAY } from './display';

interface Tab extends Pick<ViewPanelProps, 'title' | 'view' | 'show' | 'order' | 'empty'> {
  /** The view's keys to offer in a form, besides the book. */
  readonly asks?: readonly string[];
}

const TABS: readonly Tab[] = [
  { title: 'Positions', view: 'positions', show: BOOK_COLUMNS.positions, empty: 'There is no such position.' },
  {
    title: 'Cash flows',
    view: 'cashflows',
    show: BOOK_COLUMNS.cashflows,
    order: '-date',
    asks: ['kind', 'since'],
    empty: 'There is no such flow.',
  },
  { title: 'Payments due', view: 'payments', asks: ['since', 'through'], empty: 'No payment is due.' },
  {
    title: 'Exposure by name',
    view: 'exposure',
    order: 'payout',
    asks: ['entity', 'recoveryPct'],
    empty: 'No name is held.',
  },
  { title: 'Valuations', view: 'valuations', empty: 'No position is open.' },
  { title: 'Options', view: 'options', show: BOOK_COLUMNS.options, empty: 'No option has been booked.' },
  { title: 'Totals', view: 'books', empty: 'No trade has been booked.' },
];

const OPEN_POSITION_COLUMNS = BOOK_COLUMNS.positions.filter((name) => name !== 'status');

function BookSelect() {
  const [{ book = '' }, select] = useSelections();
  const books = new Set([book, ...useRows('books').map((row) => textOf(row.book))]);
  return (
    <select
      className="input book"
      aria-label="Book"
      value={book}
      onChange={({ target }) => select({ book: target.value })}
    >
      <option value="">All books</option>
      {[...books]
        .filter(Boolean)
        .sort()
        .map((name) => (
          <option key={name}>{name}</option>
        ))}
    </select>
  );
}

function BookTable({ asks = [], ...tab }: Tab) {
  const [{ book, status = 'Open' }, select] = useSelections();
  const declared = viewIn(useSession().catalogue, tab.view)?.keys ?? {};
  const asked = withOnly(declared, (name) => asks.includes(name));
  const isPositions = tab.view === 'positions';
  const isOpenOnly = isPositions && status === 'Open';
  const keys = {
    ...useKeys(asked).keys,
    ...(declared.properties?.book && { book }),
    ...(isOpenOnly && { status: 'open' }),
  };
  const openOrAll = isPositions && (
    <Segments label="Status" options={['Open', 'All']} value={status} onChange={(next) => select({ status: next })} />
  );
  return (
    <>
      <KeysForm schema={asked} error={useView(tab.view, keys).error} />
      <ViewPanel
        {...tab}
        show={isOpenOnly ? OPEN_POSITION_COLUMNS : tab.show}
        keys={keys}
        display={BOOK_DISPLAY}
        actions={openOrAll}
        fill
      />
    </>
  );
}

export function BooksPage() {
  const { tab: view = 'positions' } = useParams();
  const [{ book }] = useSelections();
  const tab = TABS.find((each) => each.view === view);
  if (!tab) return <NotFound />;
  const actions = (
    <>
      <BookSelect />
      <CommandLink type="ConfirmSettlement" fields={{ book }} />
      <CommandLink type="BookOption" fields={{ book }} />
      <CommandLink type="BookTrade" fields={{ book }} />
    </>
  );
  const tabs = TABS.map((each) => ({
    label: each.title,
    to: address(`/books/${each.view}`, { book }),
    isCurrent: each === tab,
  }));
  return (
    <Page title="Books" summary="Cash received is positive, and cash paid negative." actions={actions}>
      <Tabs label="About the books" tabs={tabs} />
      <BookTable key={view} {...tab} />
    </Page>
  );
}
