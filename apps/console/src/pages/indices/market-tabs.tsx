import { type Row } from '@rollbook/client';
import { type ComponentType, type ReactNode } from 'react';
import { useSelections } from '../../address/address';
import { useView } from '../../data/readings';
import { todayInUtc } from '../../format/times';
import { textOf } from '../../format/words';
import { columnNames } from '../../table/columns';
import { useActions } from '../../table/event-actions';
import { ViewPanel } from '../../table/view-panel';
import { Loaded } from '../../ui/loaded';
import { Segments } from '../../ui/tabs';
import { CommandLink } from '../../writing/command-link';
import { type SeriesKeys, type TenorKeys } from './display';
import { QuoteChart } from './quote-chart';

const USUAL_TENOR = '5Y';
const CORRELATION_COLUMNS = columnNames('date detachPct correlationPct source pool correct');
const COLUMNS = {
  quotes: columnNames('date version spreadBp price position correct'),
  'tranche-quotes': columnNames('date tranche upfrontPct price couponBp position correct'),
  volatilities: columnNames('date expiry strikePrice strikeBp volatilityPct of position correct'),
  'option-quotes': columnNames('date expiry strikePrice strikeBp kind premiumBp position correct'),
};

interface TenorProps {
  readonly keys: TenorKeys;
}

function Enter({ type, keys, children }: TenorProps & { type: string; children: ReactNode }) {
  return (
    <CommandLink type={type} fields={{ ...keys, date: todayInUtc() }} className="button small">
      {children}
    </CommandLink>
  );
}

/** What has been recorded, latest first. Each row can be corrected. */
function Recorded({
  title,
  view,
  type,
  keys,
}: TenorProps & { title: string; view: keyof typeof COLUMNS; type: string }) {
  return (
    <ViewPanel
      title={title}
      view={view}
      keys={keys}
      show={COLUMNS[view]}
      extras={useActions()}
      order="-date"
      actions={
        <Enter type={type} keys={keys}>
          Enter one
        </Enter>
      }
      empty="None has been recorded by this date."
    />
  );
}

function IndexQuotes({ keys }: TenorProps) {
  return (
    <>
      <QuoteChart keys={keys} />
      <Recorded title="Quotes" view="quotes" type="RecordQuote" keys={keys} />
    </>
  );
}

function TrancheQuotes({ keys }: TenorProps) {
  // A bootstrapped correlation is corrected through the quotes that it came from.
  const cell = ({ source, date, detachPct, correlationPct }: Row, tabIndex: number) =>
    source === 'recorded' && (
      <CommandLink
        type="RecordBaseCorrelation"
        fields={{ ...keys, date, detachPct, correlationPct }}
        className=""
        tabIndex={tabIndex}
      >
        Correct
      </CommandLink>
    );
  return (
    <>
      <ViewPanel
        title="Base correlations"
        view="base-correlations"
        show={CORRELATION_COLUMNS}
        extras={useActions({ correct: { label: 'Action', cell } })}
        keys={keys}
        actions={
          <Enter type="RecordBaseCorrelation" keys={keys}>
            Enter one
          </Enter>
        }
        empty="None has been recorded, and no ladder has been quoted."
      />
      <Recorded title="Tranche quotes" view="tranche-quotes" type="RecordTrancheQuote" keys={keys} />
    </>
  );
}

function OptionQuotes({ keys }: TenorProps) {
  return (
    <>
      <Recorded title="Volatilities" view="volatilities" type="RecordVolatility" keys={keys} />
      <Recorded title="Option quotes" view="option-quotes" type="RecordOptionQuote" keys={keys} />
    </>
  );
}

/** Gives a tab one tenor of the series, and a way to pick another. */
const byTenor = (Content: ComponentType<TenorProps>) =>
  function TenorTab({ keys }: { keys: SeriesKeys }) {
    const [{ tenor: asked = USUAL_TENOR }, select] = useSelections();
    return (
      <Loaded query={useView('tenors', keys)}>
        {({ rows }) => {
          const tenors = rows.map((row) => textOf(row.tenor));
          const tenor = tenors.includes(asked) ? asked : (tenors[0] ?? asked);
          return (
            <>
              {tenors.length > 1 && (
                <div className="row">
                  <Segments label="Tenor" options={tenors} value={tenor} onChange={(next) => select({ tenor: next })} />
                </div>
              )}
              <Content keys={{ ...keys, tenor }} />
            </>
          );
        }}
      </Loaded>
    );
  };

export const QuotesTab = byTenor(IndexQuotes);
export const TrancheQuotesTab = byTenor(TrancheQuotes);
export const OptionQuotesTab = byTenor(OptionQuotes);
