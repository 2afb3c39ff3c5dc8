import { QueryHandler } from '@nestjs/cqrs';
import { type EventDetail, eventDetail, type EventRequest } from '../../audit/event-detail';
import { LedgerQuery, LedgerQueryHandler } from './ledger-query';

/** One event in full, with the others under its key. */
export class ShowEvent extends LedgerQuery<EventRequest, EventDetail> {}

@QueryHandler(ShowEvent)
export class ShowEventHandler extends LedgerQueryHandler<ShowEvent> {
  protected answer({ request, options }: ShowEvent): Promise<EventDetail> {
    this.requireReader(options);
    return eventDetail(this.ledger, request);
  }
}
