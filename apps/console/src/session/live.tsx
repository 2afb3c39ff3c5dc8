import { type LedgerPosition, RollbookError, type Subscription } from '@rollbook/client';
import { type Query, type QueryClient, useQueryClient } from '@tanstack/react-query';
import { createContext, type ReactNode, use, useEffect, useState } from 'react';
import { useSession } from './session';

/** The least time between two readings of a page, however busy the ledger is. */
const PAUSE_MS = 400;

interface Live {
  readonly status: 'connecting' | 'live' | 'reconnecting' | 'stopped';
  /** The end of the log. */
  readonly position?: number;
}

const LiveContext = createContext<Live>({ status: 'connecting' });

export const useLive = (): Live => use(LiveContext);

function isBehind({ state, meta }: Query, now: LedgerPosition, isNewDay: boolean): boolean {
  if (state.status === 'error') return true;
  if (meta?.isSettled) return false;
  return isNewDay || ((state.data as { knownAt?: number } | undefined)?.knownAt ?? -1) < now.position;
}

/** Gives a function to call with each notice of the feed. Notices that come during a reading share the next one. */
function rereader(queries: QueryClient): (now: LedgerPosition) => void {
  let waiting: LedgerPosition | undefined;
  let day: string | undefined;
  let turn = Promise.resolve();
  const reread = async (): Promise<void> => {
    // A reading under way may have begun before the change, so wait for it before asking which are out of date.
    await queries.refetchQueries({ fetchStatus: 'fetching' }, { cancelRefetch: false });
    const now = waiting;
    waiting = undefined;
    if (!now) return;
    const isNewDay = (day ?? now.asOf) !== now.asOf;
    day = now.asOf;
    await queries.invalidateQueries({ predicate: (query) => isBehind(query, now, isNewDay) });
    await new Promise((resume) => setTimeout(resume, PAUSE_MS));
  };
  return (now) => {
    if (!waiting) turn = turn.then(reread);
    waiting = now;
  };
}

/** One connection tells every page that the log has grown. */
export function LiveUpdates({ onRefused, children }: { onRefused: (why: string) => void; children: ReactNode }) {
  const { client } = useSession();
  const queries = useQueryClient();
  const [live, setLive] = useState<Live>({ status: 'connecting' });
  useEffect(() => {
    const reread = rereader(queries);
    let wasAdmitted = false;
    const onAdvance = (now: LedgerPosition): void => {
      wasAdmitted = true;
      setLive({ status: 'live', position: now.position });
      reread(now);
    };
    const follow = (): Subscription =>
      client.followPosition(onAdvance, {
        onStatus: (status) => setLive((was) => ({ ...was, status })),
        onError(error) {
          const isRefused = error instanceof RollbookError && error.status === 401;
          // The server ends a feed when its token expires, but the token may have been renewed since.
          if (isRefused && wasAdmitted) feed = follow();
          else if (isRefused) onRefused(error.message);
          else setLive((was) => ({ ...was, status: 'stopped' }));
          wasAdmitted = false;
        },
      });
    // A browser allows about six connections to one server, so a tab out of sight gives its own up.
    let feed = follow();
    const onVisibility = (): void => {
      feed.close();
      if (!document.hidden) feed = follow();
    };
    if (document.hidden) feed.close();
    document.addEventListener('visibilitychange', onVisibility);
    return () => {
      document.removeEventListener('visibilitychange', onVisibility);
      feed.close();
    };
  }, [client, queries, onRefused]);
  return <LiveContext value={live}>{children}</LiveContext>;
}
