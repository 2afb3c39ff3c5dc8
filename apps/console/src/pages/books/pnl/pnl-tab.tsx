import { type Row } from '@rollbook/client';
import { useMemo, useState } from 'react';
import { useSelections } from '../../../address/address';
import { explanationPath } from '../../../address/paths';
import { isPlainDate, todayInUtc } from '../../../format/times';
import { DateInput } from '../../../forms/date-input';
import { type ColumnDisplays, columnNames } from '../../../table/columns';
import { ViewPanel } from '../../../table/view-panel';
import { Segments } from '../../../ui/tabs';
import { BOOK_DISPLAY } from '../display';
import { NO_COUNTERPARTY } from '../no-counterparty';
import { useOwner } from '../owner';
import { useOpenTrade } from '../table-tabs';
import { PERIODS } from './periods';
import { PnlChart } from './pnl-chart';

const GROUPINGS = ['Trade', 'Book', 'Counterparty'];
const FIGURES = 'currency price carry defaults adjustments total missing stale';
const TOTAL_COLUMNS = columnNames(`${FIGURES} from`);
const COLUMNS: Readonly<Record<string, readonly string[]>> = {
  Trade: columnNames(`trade book counterparty ${FIGURES}`),
  Book: columnNames(`book ${FIGURES}`),
  Counterparty: columnNames(`counterparty ${FIGURES}`),
};
const SUM_DISPLAY: ColumnDisplays = { ...BOOK_DISPLAY, from: { label: 'From the close of' } };

/** A date goes into the address once it is whole, so that half of one is never sent. */
function FromInput({ from }: { from: string }) {
  const [, select] = useSelections();
  const [typed, setTyped] = useState<{ over: string; text: string }>();
  const onChange = (text: string): void => {
    const isWhole = text === '' || isPlainDate(text);
    setTyped(isWhole ? undefined : { over: from, text });
    if (isWhole) select({ from: text });
  };
  return <DateInput id="pnl-from" value={typed?.over === from ? typed.text : from} onChange={onChange} />;
}

export function PnlTab() {
  const [{ asOf = todayInUtc(), from, by = 'Trade' }, select] = useSelections();
  const { book, counterparty } = useOwner();
  const keys = { book, counterparty, from };
  const openTrade = useOpenTrade();
  const open = (row: Row): void => {
    if (by === 'Trade') openTrade(row);
    else
      select(
        { by: null, ...(by === 'Book' ? { book: row.book } : { counterparty: row.counterparty ?? NO_COUNTERPARTY }) },
        'push',
      );
  };
  const tradeDisplay = useMemo(
    (): ColumnDisplays => ({
      ...BOOK_DISPLAY,
      counterparty: { ...BOOK_DISPLAY.counterparty, isMinor: true },
      total: {
        to: ({ trade }) => explanationPath('pnl', { trade, book, counterparty, from }),
        isQuiet: true,
      },
    }),
    [book, counterparty, from],
  );
  return (
    <>
      <div className="row period">
        <Segments
          label="Period"
          options={Object.keys(PERIODS)}
          value={Object.keys(PERIODS).find((period) => PERIODS[period]?.(asOf) === from)}
          onChange={(period) => select({ from: PERIODS[period]?.(asOf) })}
        />
        <label htmlFor="pnl-from">From the close of</label>
        <FromInput from={from ?? ''} />
      </div>
      <ViewPanel
        title="Totals by currency"
        id="pnl-totals"
        view="pnl"
        keys={{ ...keys, by: 'currency' }}
        show={TOTAL_COLUMNS}
        display={SUM_DISPLAY}
        empty="Nothing was held in this period."
      />
      <PnlChart keys={keys} />
      <ViewPanel
        title={`P&L by ${by.toLowerCase()}`}
        view="pnl"
        keys={{ ...keys, by: by.toLowerCase() }}
        show={COLUMNS[by]}
        display={by === 'Trade' ? tradeDisplay : SUM_DISPLAY}
        actions={<Segments label="Group by" options={GROUPINGS} value={by} onChange={(next) => select({ by: next })} />}
        onOpen={open}
        empty="Nothing was held in this period."
        hidesNotes
      />
    </>
  );
}
