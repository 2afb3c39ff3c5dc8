import { type Row } from '@rollbook/client';
import { ClipboardCheck } from 'lucide-react';
import { useState } from 'react';
import { Link } from '../../address/link';
import { viewPath } from '../../address/paths';
import { useView } from '../../data/readings';
import { isLastOf } from '../../table/arrange';
import { ViewPanel } from '../../table/view-panel';
import { Page } from '../../ui/page';
import { CommandLink } from '../../writing/command-link';
import { ApprovalsWaiting } from '../approvals/approvals-page';
import { DAY_DISPLAY } from '../benchmarks/display';
import { LatestLevels } from '../benchmarks/latest-levels';
import { closePath, isClosingWork } from '../close/paths';
import { FirstSteps } from '../first-run/first-steps';
import { useIsNewLedger } from '../first-run/progress';
import { AgendaPanel, useHorizon } from './agenda-panel';
import './today.css';

const LEVEL_COLUMNS = ['benchmark', 'date', 'level', 'trend'];
const DIFFERENCE_COLUMNS = ['benchmark', 'date', 'published', 'level', 'difference'];
const LONG_DATE = new Intl.DateTimeFormat('en-GB', { dateStyle: 'full', timeZone: 'UTC' });
const NO_ITEMS: readonly Row[] = [];

/** The view gives each benchmark's days together, oldest first. */
const isLatest = isLastOf('benchmark');

function Differences() {
  const count = useView('differences').data?.rows.length ?? 0;
  return (
    <ViewPanel
      title="Published, and now differs"
      view="differences"
      where={isLatest}
      show={DIFFERENCE_COLUMNS}
      display={DAY_DISPLAY}
      empty="Every published level agrees with its calculation."
      footer={
        count > 1 && (
          <span className="faint">
            The latest day of each benchmark. <Link to={viewPath('differences')}>See all {count} days</Link>
          </span>
        )
      }
    />
  );
}

export function TodayPage() {
  const { asOf, rows: items = NO_ITEMS } = useView('agenda-commands', { days: useHorizon() }).data ?? {};
  const [isNew, [areStepsHidden, hideSteps]] = [useIsNewLedger(), useState(false)];
  const isEmpty = useView('series', {}, isNew === true).data?.rows.length === 0;
  const hide = !isEmpty && (
    <button type="button" className="button quiet small" onClick={() => hideSteps(true)}>
      Hide
    </button>
  );
  const close = !isEmpty && (
    <CommandLink
      type="PublishLevels"
      to={closePath()}
      className={items.some(isClosingWork) && !isNew ? 'button primary' : 'button'}
    >
      <ClipboardCheck /> Close the day
    </CommandLink>
  );
  return (
    <Page title="Today" summary={asOf === undefined ? '…' : LONG_DATE.format(new Date(asOf))} actions={close}>
      {isNew && !areStepsHidden && <FirstSteps actions={hide} />}
      {!isEmpty && (
        <div className="stack today">
          <AgendaPanel />
          <ApprovalsWaiting />
          <div className="columns">
            <LatestLevels title="Latest levels" show={LEVEL_COLUMNS} />
            <Differences />
          </div>
        </div>
      )}
    </Page>
  );
}
