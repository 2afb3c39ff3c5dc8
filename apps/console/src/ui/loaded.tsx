import { RollbookError } from '@rollbook/client';
import { type UseQueryResult } from '@tanstack/react-query';
import { type ReactNode } from 'react';
import { Notice } from './notice';

export function Loading() {
  return (
    <div className="loading" role="status" aria-label="Loading">
      <i />
      <i />
      <i />
    </div>
  );
}

export function Empty({ children }: { children: ReactNode }) {
  return <p className="empty">{children}</p>;
}

export function Failure({ query }: { query: UseQueryResult }) {
  const isRefusal = query.error instanceof RollbookError && !query.error.isTemporary;
  const retry = !isRefusal && (
    <button type="button" className="button small" disabled={query.isFetching} onClick={() => void query.refetch()}>
      Try again
    </button>
  );
  return (
    <Notice tone="bad" action={retry}>
      {query.error?.message}
    </Notice>
  );
}

/** Where reading again fails, the failure takes the place of the figures, which may be out of date. */
export function Loaded<Data>({
  query,
  children,
}: {
  query: UseQueryResult<Data>;
  children: (data: Data) => ReactNode;
}) {
  if (query.isError) return <Failure query={query} />;
  return query.isPending ? <Loading /> : children(query.data);
}
