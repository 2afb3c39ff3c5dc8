import { useCallback, useMemo } from 'react';
import { useNavigate, useSearchParams } from 'react-router';
import { todayInUtc } from '../format/times';

export type Selections = Readonly<Record<string, string | number | boolean | null | undefined>>;

export interface Times {
  readonly asOf?: string;
  readonly knownAt?: string;
}

/** Adds selections to a path's query. An empty selection is removed from it. */
export function address(path: string, selections: Selections): string {
  const [pathname = '', search] = path.split('?');
  const query = new URLSearchParams(search);
  for (const [name, value] of Object.entries(selections)) {
    if (value === undefined || value === null || value === '') query.delete(name);
    else query.set(name, String(value));
  }
  return query.size > 0 ? `${pathname}?${query.toString()}` : pathname;
}

/** What a page has selected lives in the address, so that a link shows a colleague the same. */
export function useSelections(): [Partial<Record<string, string>>, (changes: Selections, step?: 'push') => void] {
  const [query] = useSearchParams();
  const navigate = useNavigate();
  const select = useCallback(
    (changes: Selections, step?: 'push') =>
      void navigate(address(location.pathname + location.search, changes), { replace: step !== 'push' }),
    [navigate],
  );
  return [useMemo(() => Object.fromEntries(query), [query]), select];
}

export function useTimes(): Times {
  const [{ asOf, knownAt }] = useSelections();
  return useMemo(() => ({ asOf, knownAt }), [asOf, knownAt]);
}

export function useReturnToNow(): () => void {
  const [, select] = useSelections();
  return () => select({ asOf: null, knownAt: null }, 'push');
}

export const isPast = ({ asOf, knownAt }: Times): boolean =>
  knownAt !== undefined || (asOf !== undefined && asOf < todayInUtc());

export const isPosition = (text = ''): boolean => /^\d+$/.test(text);
