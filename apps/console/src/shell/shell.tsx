import { Search } from 'lucide-react';
import { useState } from 'react';
import { Outlet, useLocation } from 'react-router';
import { isPast, useTimes } from '../address/address';
import { useLive } from '../session/live';
import { useSession } from '../session/session';
import { Empty } from '../ui/loaded';
import { Page } from '../ui/page';
import { CrashBarrier } from './crash-barrier';
import { Palette } from './palette';
import { Rail } from './rail';
import { sectionAt } from './sections';
import { type Overlay, ShortcutsDialog, useShortcuts } from './shortcuts';
import { TimeBanner, TimeButton } from './time-control';
import { TimeDialog } from './time-dialog';

const OVERLAYS = { palette: Palette, times: TimeDialog, shortcuts: ShortcutsDialog };
const LIVE_WORDS = { connecting: 'Connecting', live: 'Live', reconnecting: 'Reconnecting', stopped: 'Not updating' };

function LiveStatus() {
  const { status, position } = useLive();
  return (
    <span className={`live ${status}`} title="Pages update as the log grows. The number is that of its last event.">
      <span role="status">{LIVE_WORDS[status]}</span>
      {status === 'live' && <span className="figure">{position}</span>}
    </span>
  );
}

export function Shell() {
  const { me, catalogue } = useSession();
  const { pathname } = useLocation();
  const [overlay, setOverlay] = useState<Overlay>();
  useShortcuts(setOverlay);
  const Open = overlay && OVERLAYS[overlay];
  const section = sectionAt(pathname);
  return (
    <div className={isPast(useTimes()) ? 'shell past' : 'shell'}>
      <button type="button" className="button skip" onClick={() => document.querySelector('main')?.focus()}>
        Skip to the page
      </button>
      <Rail onShortcuts={() => setOverlay('shortcuts')} />
      <header>
        <div className="top-bar">
          <button type="button" className="button jump" onClick={() => setOverlay('palette')}>
            <Search /> <span>Jump to…</span> <kbd>Ctrl K</kbd>
          </button>
          {me.serverLabel !== null && <span className="badge tone-warn">{me.serverLabel}</span>}
          <LiveStatus />
          <TimeButton onClick={() => setOverlay('times')} />
          <span className="who">
            <strong>{me.name}</strong> <span className="badge">{me.role}</span>
          </span>
        </div>
        <TimeBanner />
      </header>
      <main tabIndex={-1}>
        <CrashBarrier key={section?.path}>
          {section?.isOpenTo(catalogue) === false ? (
            <Page title={section.title}>
              <Empty>The {me.role} role may not use this page.</Empty>
            </Page>
          ) : (
            <Outlet />
          )}
        </CrashBarrier>
      </main>
      {Open && <Open onClose={() => setOverlay(undefined)} />}
    </div>
  );
}
