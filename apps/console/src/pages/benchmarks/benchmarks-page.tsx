import { useMayRead } from '../../session/session';
import { isLastOf } from '../../table/arrange';
import { ViewPanel } from '../../table/view-panel';
import { Page } from '../../ui/page';
import { CommandLink } from '../../writing/command-link';
import { LatestLevels } from './latest-levels';
import { DAY_DISPLAY } from './display';

const COLUMNS = ['benchmark', 'method', 'family', 'tenor', 'date', 'level', 'trend', 'publishedDate', 'stoppedBy'];
const PUBLISHED_COLUMNS = ['benchmark', 'date', 'level', 'restated', 'publishedAt'];

/** The view gives each benchmark's days together, oldest first. */
const isLatest = isLastOf('benchmark');

export function BenchmarksPage() {
  return (
    <Page
      title="Benchmarks"
      summary="Total return, excess return and curve indices. Open one for its chart, legs and explanations."
      actions={<CommandLink type="DefineBenchmark" />}
    >
      {useMayRead()('benchmarks') ? (
        <LatestLevels title="Benchmarks" show={COLUMNS} />
      ) : (
        <ViewPanel
          title="Latest published levels"
          view="published-levels"
          where={isLatest}
          show={PUBLISHED_COLUMNS}
          display={DAY_DISPLAY}
          empty="No level has been published."
        />
      )}
      <ViewPanel
        title="Restatements"
        view="restatements"
        display={DAY_DISPLAY}
        order="-position"
        empty="No level has been restated."
      />
      <ViewPanel
        title="Disruptions"
        view="disruptions"
        display={DAY_DISPLAY}
        order="-date"
        empty="No disruption is on record."
      />
    </Page>
  );
}
