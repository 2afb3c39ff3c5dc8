import { QueryHandler } from '@nestjs/cqrs';
import { browseLog, type LogRequest } from '../../audit/browse-log';
import { type Table } from '../../reading/show-view';
import { LedgerQuery, LedgerQueryHandler } from './ledger-query';

/** A page of the log's events. */
export class BrowseLog extends LedgerQuery<LogRequest, Table> {}

@QueryHandler(BrowseLog)
export class BrowseLogHandler extends LedgerQueryHandler<BrowseLog> {
  protected answer({ request, options }: BrowseLog): Promise<Table> {
    this.requireReader(options);
    return browseLog(this.ledger, request);
  }
}
