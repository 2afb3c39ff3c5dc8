import { type KeysInput, type RollbookClient, type Row } from '@rollbook/client';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { isPosition, type Times, useTimes } from '../address/address';
import { useMayRead, useSession } from '../session/session';

const NO_ROWS: readonly Row[] = [];

/**
 * Reads at the two times on show, and again whenever the log grows. `key` holds all else that `read` depends on.
 * Pass `isSettled` for a reading that no new event can change, and it is not read again.
 */
export function useReading<Data>(
  key: readonly unknown[],
  read: (client: RollbookClient, times: Times) => Promise<Data>,
  { enabled = true, isSettled = false } = {},
): UseQueryResult<Data> {
  const { client } = useSession();
  const times = useTimes();
  return useQuery({
    // `enabled` is part of the key, so that a disabled reading never shows what another component has cached.
    queryKey: [...key, times, enabled],
    queryFn: () => read(client, times),
    enabled,
    // Matching 100,000 new rows against the old would cost more than drawing the few in sight.
    structuralSharing: false,
    meta: { isSettled },
  });
}

export function useView(view: string, keys: KeysInput = {}, enabled = true) {
  const isOpen = useMayRead()(view);
  const options = { enabled: enabled && isOpen, isSettled: isPosition(useTimes().knownAt) };
  return useReading(['view', view, keys], (client, times) => client.show({ view, keys, ...times }), options);
}

/** A view's rows, for a page that works without them. The list is empty while they load, and if the role may not read them. */
export const useRows = (view: string, keys?: KeysInput, enabled?: boolean): readonly Row[] =>
  useView(view, keys, enabled).data?.rows ?? NO_ROWS;
