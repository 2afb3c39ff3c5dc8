import { RollbookClient, RollbookError } from '@rollbook/client';
import { QueryCache, QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query';
import { type ReactNode, useCallback, useEffect, useMemo, useState } from 'react';
import { Failure, Loading } from '../ui/loaded';
import { LiveUpdates } from './live';
import { SessionContext } from './session';
import { SignIn } from './sign-in';
import { savedToken, saveToken, takeTokenFromAddress } from './token';

const MOST_RETRIES = 2;

interface SignedInProps {
  readonly token: string;
  readonly signOut: (why?: string) => void;
  readonly children: ReactNode;
}

function Introduced({ token, signOut, children }: SignedInProps) {
  const client = useMemo(() => new RollbookClient({ url: '', token }), [token]);
  const query = useQuery({
    queryKey: ['session'],
    queryFn: async () => {
      const [me, catalogue] = await Promise.all([client.me(), client.catalogue()]);
      return { me, catalogue };
    },
  });
  const { data } = query;
  const session = useMemo(() => data && { ...data, client, signOut: () => signOut() }, [data, client, signOut]);
  if (!session) return <main className="entrance">{query.isError ? <Failure query={query} /> : <Loading />}</main>;
  return (
    <SessionContext value={session}>
      <LiveUpdates onRefused={signOut}>{children}</LiveUpdates>
    </SessionContext>
  );
}

/** Each sign-in has a cache of its own, so nothing that one person read is shown to the next. */
function SignedIn(props: SignedInProps) {
  const [queries] = useState(
    () =>
      new QueryClient({
        queryCache: new QueryCache({
          onError: (error) => error instanceof RollbookError && error.status === 401 && props.signOut(error.message),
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
      <Introduced {...props} />
    </QueryClientProvider>
  );
}

/** Shows its children to someone who is signed in, and the way in to anyone else. */
export function Gate({ children }: { children: ReactNode }) {
  const [{ token, refusal }, setState] = useState<{ token: string | null; refusal?: string }>({ token: savedToken() });
  const change = useCallback((token: string | null, refusal?: string) => {
    saveToken(token);
    setState({ token, refusal });
  }, []);
  const signOut = useCallback((why?: string) => change(null, why), [change]);
  useEffect(() => {
    const onLink = () => takeTokenFromAddress() && change(savedToken());
    addEventListener('hashchange', onLink);
    return () => removeEventListener('hashchange', onLink);
  }, [change]);

  if (token === null) return <SignIn refusal={refusal} onToken={change} />;
  return (
    <SignedIn key={token} token={token} signOut={signOut}>
      {children}
    </SignedIn>
  );
}
