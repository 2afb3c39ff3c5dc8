import { type IsoDate } from '@rollbook/conventions';
import { type CreditEvent, type EntityId } from '@rollbook/indices';

/** One party's notice that it triggers one restructuring. */
export interface CreditEventNotice {
  readonly entity: EntityId;
  readonly occurrence: number;
  readonly date: IsoDate;
  /** The side of the protection that gave it. */
  readonly party: 'buyer' | 'seller';
}

/** A notice stays good for a credit event that a merge shows to have been recorded twice. */
export const isNoticeOf = (notice: CreditEventNotice, event: CreditEvent): boolean =>
  [event, ...event.twins].some(
    ({ entity, occurrence }) => entity === notice.entity && occurrence === notice.occurrence,
  );
