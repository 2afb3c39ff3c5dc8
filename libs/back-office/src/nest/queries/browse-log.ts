import { type IQueryHandler, QueryHandler } from '@nestjs/cqrs';
import { browseLog, type LogRequest } from '../../audit/browse-log';
import { type Table } from '../../reading/show-view';
import { LedgerHandler } from '../ledger-handler';
import { LedgerQuery } from './ledger-query';

/** A page of the log's events. */
export class BrowseLog extends LedgerQuery<LogRequest, Table> {}

@QueryHandler(BrowseLog)
export class BrowseLogHandler extends LedgerHandler implements IQueryHandler<BrowseLog> {
  async execute({ request, options }: BrowseLog): Promise<Table> {
    this.requireReader(options);
    return browseLog(this.ledger, request);
  }
}
