import { FactHistory } from './fact-history';
import { Facts } from './facts';

export { LoadLimitReached } from './archived-facts';
export type { EventStamp } from './fact';
export type { ArchivedEvent, ArchivedKey, FactArchive } from './fact-archive';

/** The state of a ledger: the fold of its events. `at` reads it as known at any position, with no replay. */
export class FactBook extends FactHistory {
  at(logPosition: number = this.logPosition): Facts {
    return new Facts(this, logPosition);
  }
}
