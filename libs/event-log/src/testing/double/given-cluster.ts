import { eventsAfter } from '../events';
import { useStores } from '../stores';
import { EventStoreDbDouble } from './eventstoredb-double';

/** Short, so that waiting for a silent server or an abandoned batch takes little time. */
const DEADLINE_MS = 1000;

/** Gives a way to start a double that holds a ledger of two events, and to open more stores on it. */
export function useClusters() {
  const open = useStores();
  const doubles: EventStoreDbDouble[] = [];
  afterEach(() => doubles.splice(0).forEach((double) => double.stop()));
  return async ({ nodes = 1, defaultDeadline = DEADLINE_MS } = {}) => {
    const double = await EventStoreDbDouble.start(nodes);
    doubles.push(double);
    const address = double.address({ defaultDeadline });
    const [store, log] = [await open(address), eventsAfter([], 2)];
    await store.append(0, log);
    double.appends.length = 0;
    return { double, address, store, log, open: (at = address) => open(at), records: double.log.records('rollbook') };
  };
}
