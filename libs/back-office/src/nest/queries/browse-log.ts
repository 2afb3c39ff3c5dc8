import { QueryHandler } from '@nestjs/cqrs';
import { browseLog, type LogPage, type LogRequest } from '../../audit/browse-log';
import { LedgerQuery, LedgerQueryHandler } from './ledger-query';

/** A page of the log's events. */
export class BrowseLog extends LedgerQuery<LogRequest, LogPage> {}

@QueryHandler(BrowseLog)
export class BrowseLogHandler extends LedgerQueryHandler<BrowseLog> {
  protected answer({ request, options }: BrowseLog): Promise<LogPage> {
    this.requireReader(options);
    return browseLog(this.ledger, request);
  }
}
