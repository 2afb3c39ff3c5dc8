import { RollbookClient, RollbookError } from '@rollbook/client';
import { QueryCache, QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query';
import { type ReactNode, useCallback, useMemo, useState, useSyncExternalStore } from 'react';
import { Failure, Loading } from '../ui/loaded';
import { dropCredential, onSignInChange, signInState, signOut } from './credential';
import { LiveUpdates } from './live';
import { currentToken } from './oidc';
import { SessionContext } from './session';
import { SignIn } from './sign-in';

const MOST_RETRIES = 2;

interface SignedInProps {
  /** The id of the credential. */
  readonly id: string;
  readonly children: ReactNode;
}

const isCurrent = (id: string): boolean => signInState().credential?.id === id;

/** A late answer to one person's request must not sign the next one out. */
function onRefused(id: string, why: string): void {
  if (isCurrent(id)) dropCredential(why);
}

/** Asks the server who has signed in, and what their role may use. */
function SessionLoader({ id, children }: SignedInProps) {
  const client = useMemo(
    () => new RollbookClient({ url: '', token: () => (isCurrent(id) ? currentToken() : '') }),
    [id],
  );
  const onFeedRefused = useCallback((why: string) => onRefused(id, why), [id]);
  const query = useQuery({
    queryKey: ['session'],
    queryFn: async () => {
      const [me, catalogue] = await Promise.all([client.me(), client.catalogue()]);
      return { me, catalogue };
    },
  });
  const { data } = query;
  const session = useMemo(() => data && { ...data, client, signOut }, [data, client]);
  if (!session) {
    return (
      <main className="entrance">
        {query.isError ? (
          <div className="stack">
            <Failure query={query} />
            <button type="button" className="button" onClick={signOut}>
              Sign in as someone else
            </button>
          </div>
        ) : (
          <Loading />
        )}
      </main>
    );
  }
  return (
    <SessionContext value={session}>
      <LiveUpdates onRefused={onFeedRefused}>{children}</LiveUpdates>
    </SessionContext>
  );
}

/** Each sign-in has a cache of its own, so nothing that one person read is shown to the next. */
function SignedIn(props: SignedInProps) {
  const [queries] = useState(
    () =>
      new QueryClient({
        queryCache: new QueryCache({
          onError: (error) =>
            error instanceof RollbookError && error.status === 401 && onRefused(props.id, error.message),
        }),
        defaultOptions: {
          queries: {
            // The feed says when a reading is out of date.
            staleTime: Infinity,
            gcTime: 60_000,
            networkMode: 'always',
            retry: (count, error) => count < MOST_RETRIES && error instanceof RollbookError && error.isTemporary,
          },
          mutations: { networkMode: 'always' },
        },
      }),
  );
  return (
    <QueryClientProvider client={queries}>
      <SessionLoader {...props} />
    </QueryClientProvider>
  );
}

/** Shows its children to someone who is signed in, and the way in to anyone else. */
export function Gate({ children }: { children: ReactNode }) {
  const { credential, refusal } = useSyncExternalStore(onSignInChange, signInState);
  if (!credential) return <SignIn refusal={refusal} />;
  return (
    <SignedIn key={credential.id} id={credential.id}>
      {children}
    </SignedIn>
  );
}
