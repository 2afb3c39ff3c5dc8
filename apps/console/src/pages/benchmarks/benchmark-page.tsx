import { type Row } from '@rollbook/client';
import { useSelections } from '../../address/address';
import { Link } from '../../address/link';
import { benchmarkPath } from '../../address/paths';
import { useRows, useView } from '../../data/readings';
import { counted } from '../../format/figures';
import { textOf } from '../../format/words';
import { useMayRead } from '../../session/session';
import { ViewPanel } from '../../table/view-panel';
import { Notice } from '../../ui/notice';
import { Page } from '../../ui/page';
import { Tabs } from '../../ui/tabs';
import { CommandLink } from '../../writing/command-link';
import { Explanation, useExplanation } from '../audit/explanation';
import { ChartPanel } from './chart-panel';
import { DAY_DISPLAY } from './display';
import { Standing } from './standing';
import { WaitingChip } from './waiting-chip';

/** Each is named for its view. */
const TABLES = {
  levels: 'Levels',
  'published-levels': 'Published',
  rebalances: 'Rebalances',
  restatements: 'Restatements',
  parameters: 'Parameters',
};
const DAY_TAB = ['day', 'The day explained'] as const;

function Differing({ benchmark, days }: { benchmark: string; days: readonly Row[] }) {
  const differing = days.filter(({ differs }) => differs);
  const [first, last] = [differing[0]?.date, differing.at(-1)?.date];
  const restate = <CommandLink type="RestateLevels" fields={{ benchmark, through: last }} className="button small" />;
  return (
    first && (
      <Notice tone="warn" action={restate}>
        The calculation now differs from {counted(differing.length, 'published level')}, from{' '}
        <Link to={benchmarkPath(benchmark, { date: first })}>{first}</Link>.
      </Notice>
    )
  );
}

export function BenchmarkPage() {
  const [{ benchmark = '', date: chosen, range, tab: chosenTab }, select] = useSelections();
  const mayRead = useMayRead();
  const seesCalculation = mayRead('levels');
  const tabs = [...(seesCalculation ? [DAY_TAB] : []), ...Object.entries(TABLES).filter(([view]) => mayRead(view))];
  const [tab, tabTitle] = tabs.find(([name]) => name === chosenTab) ?? tabs[0] ?? DAY_TAB;
  const keys = { benchmark };
  const levels = useView(seesCalculation ? 'levels' : 'published-levels', keys);
  const terms = useRows('benchmarks').find((row) => row.benchmark === benchmark);
  const stoppedBy = textOf(terms?.stoppedBy);
  const days = levels.data?.rows ?? [];
  const latest = days.at(-1)?.date;
  const date = chosen ?? textOf(latest);
  const explanation = useExplanation('level', { benchmark, date }, tab === 'day' && date !== '');
  const actions = levels.isSuccess && (
    <>
      {stoppedBy !== '' && <WaitingChip benchmark={benchmark} reason={stoppedBy} />}
      <CommandLink type="RebalancePortfolio" fields={keys} />
      <CommandLink type="PublishLevels" fields={{ benchmark, through: latest }} />
    </>
  );
  return (
    <Page
      title={benchmark}
      summary={terms && [terms.method, terms.family, terms.tenor, terms.currency].join(' · ')}
      crumbs={[['Benchmarks', '/benchmarks']]}
      actions={actions}
    >
      <Differing benchmark={benchmark} days={days} />
      <div className="columns wide-first">
        <ChartPanel levels={levels} date={date} stoppedBy={stoppedBy} />
        <Standing benchmark={benchmark} days={days} />
      </div>
      {latest && (
        <>
          <Tabs
            label="About the benchmark"
            tabs={tabs.map(([name, label]) => ({
              label,
              to: benchmarkPath(benchmark, { date: chosen, range, tab: name }),
              isCurrent: name === tab,
            }))}
          />
          {tab === 'day' ? (
            <Explanation query={explanation} />
          ) : (
            <ViewPanel
              title={tabTitle}
              view={tab}
              keys={keys}
              display={DAY_DISPLAY}
              order="-date"
              onOpen={tab === 'parameters' ? undefined : (row) => select({ date: row.date, tab: null }, 'push')}
            />
          )}
        </>
      )}
    </Page>
  );
}
