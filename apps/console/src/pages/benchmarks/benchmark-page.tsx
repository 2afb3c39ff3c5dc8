import { useDeferredValue, useMemo } from 'react';
import { useSelections } from '../../address/address';
import { Link } from '../../address/link';
import { benchmarkPath, seriesPath } from '../../address/paths';
import { textOf, useRows, useView } from '../../data/readings';
import { counted } from '../../format/figures';
import { addDays } from '../../format/times';
import { useMayRead } from '../../session/session';
import { type Looks } from '../../table/columns';
import { ViewPanel } from '../../table/view-panel';
import { Empty, Loaded } from '../../ui/loaded';
import { Notes, Notice } from '../../ui/notice';
import { Page } from '../../ui/page';
import { Panel } from '../../ui/panel';
import { Segments, Tabs } from '../../ui/tabs';
import { CommandLink } from '../../writing/command-link';
import { Explanation, useExplanation } from '../audit/explanation';
import { DAY_LOOKS } from './benchmarks-page';
import { LevelChart } from './level-chart';
import { Standing } from './standing';

const RANGE_DAYS: Readonly<Record<string, number>> = { '1M': 31, '6M': 183, '1Y': 366, '3Y': 1096, All: 100_000 };
const TABS = {
  portfolio: 'Day and legs',
  levels: 'Levels',
  'published-levels': 'Published',
  rebalances: 'Rebalances',
  restatements: 'Restatements',
  parameters: 'Parameters',
};
const LEG_LOOKS: Looks = {
  series: { to: seriesPath },
  notional: { places: 4 },
  currentNotional: { places: 4 },
  spreadBp: { places: 2 },
};

function DayExplained({ benchmark, date }: { benchmark: string; date: string }) {
  return <Explanation query={useExplanation('level', { benchmark, date: useDeferredValue(date) })} />;
}

export function BenchmarkPage() {
  const mayRead = useMayRead();
  const tabs = Object.entries(TABS).filter(([view]) => mayRead(view));
  const [{ benchmark = '', date: chosen, range = 'All', tab: chosenTab }, select] = useSelections();
  const [tab = '', tabTitle = ''] = tabs.find(([view]) => view === chosenTab) ?? tabs[0] ?? [];
  const keys = { benchmark };
  const levels = useView(mayRead('levels') ? 'levels' : 'published-levels', keys);
  const terms = useRows('benchmarks').find((row) => row.benchmark === benchmark);
  const all = levels.data?.rows;
  const latest = all?.at(-1)?.date;
  const days = useMemo(() => {
    const first = latest ? addDays(textOf(latest), -(RANGE_DAYS[range] ?? 0)) : '';
    return (all ?? []).filter(({ date, level }) => level !== null && textOf(date) >= first);
  }, [all, latest, range]);
  const date = chosen ?? textOf(latest);
  const differing = all?.filter(({ differs }) => differs) ?? [];
  const restate = { benchmark, through: differing.at(-1)?.date };
  const here = { date: chosen, range: range === 'All' ? null : range };
  return (
    <Page
      title={benchmark}
      summary={
        terms && [terms.method, terms.family, terms.tenor, terms.protection, terms.currency].filter(Boolean).join(' · ')
      }
      crumbs={[['Benchmarks', '/benchmarks']]}
      actions={
        <>
          <CommandLink type="RebalancePortfolio" fields={keys} />
          <CommandLink type="PublishLevels" fields={{ benchmark, through: latest }} />
        </>
      }
    >
      <Standing days={all ?? []} />
      {differing.length > 0 && (
        <Notice tone="warn" action={<CommandLink type="RestateLevels" fields={restate} className="button small" />}>
          {counted(differing.length, 'published level')} now {differing.length === 1 ? 'differs' : 'differ'} from the
          calculation, from{' '}
          <Link to={benchmarkPath(benchmark, { date: differing[0]?.date })}>{differing[0]?.date}</Link>.
        </Notice>
      )}
      <Panel
        title="Level"
        aside={mayRead('levels') && 'Click a day for its explanation'}
        actions={
          <Segments
            label="Range"
            options={Object.keys(RANGE_DAYS)}
            value={range}
            onChange={(next) => select({ range: next })}
          />
        }
      >
        <Loaded query={levels}>
          {({ notes }) => (
            <>
              <Notes notes={notes} />
              {days.length === 0 ? (
                <Empty>It has no level by this date.</Empty>
              ) : (
                <LevelChart days={days} date={date} onDate={(next) => select({ date: next, tab: null })} />
              )}
            </>
          )}
        </Loaded>
      </Panel>
      {days.length > 0 && (
        <>
          <Tabs
            label="About the benchmark"
            tabs={tabs.map(([view, label]) => ({
              label,
              to: benchmarkPath(benchmark, { ...here, tab: view }),
              isCurrent: view === tab,
            }))}
          />
          {tab === 'portfolio' ? (
            <>
              <ViewPanel title="Current legs" view={tab} keys={keys} looks={LEG_LOOKS} />
              <DayExplained benchmark={benchmark} date={date} />
            </>
          ) : (
            <ViewPanel
              title={tabTitle}
              view={tab}
              keys={keys}
              looks={DAY_LOOKS}
              order="-date"
              onOpen={(row) => select({ date: row.date, tab: null }, 'push')}
            />
          )}
        </>
      )}
    </Page>
  );
}
