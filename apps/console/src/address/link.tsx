import { type ComponentProps, useCallback } from 'react';
import { Link as RouterLink, useNavigate } from 'react-router';
import { address, type Times, useTimes } from './address';

/** An address keeps the two times on show, unless it gives one of its own. */
function withTimes(to: string, times: Times): string {
  const own = new URLSearchParams(to.split('?')[1]);
  return address(to, { asOf: own.get('asOf') ?? times.asOf, knownAt: own.get('knownAt') ?? times.knownAt });
}

export function Link({ to, ...rest }: ComponentProps<'a'> & { to: string }) {
  return <RouterLink to={withTimes(to, useTimes())} {...rest} />;
}

export function useGo(): (to: string) => void {
  const [navigate, times] = [useNavigate(), useTimes()];
  return useCallback((to) => void navigate(withTimes(to, times)), [navigate, times]);
}
