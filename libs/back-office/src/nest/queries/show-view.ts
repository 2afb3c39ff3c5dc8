import { QueryHandler } from '@nestjs/cqrs';
import { showView, type Table, type ViewRequest } from '../../reading/show-view';
import { LedgerQuery, LedgerQueryHandler } from './ledger-query';

/** The rows of a view, as of a date and as known at a time. */
export class ShowView extends LedgerQuery<ViewRequest, Table> {}

@QueryHandler(ShowView)
export class ShowViewHandler extends LedgerQueryHandler<ShowView> {
  protected answer({ request, options }: ShowView): Promise<Table> {
    return showView(this.ledger, this.actors.principalOf(options), request);
  }
}
