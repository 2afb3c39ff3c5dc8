import { QueryHandler } from '@nestjs/cqrs';
import { type DiffRequest, diffView, type ViewDiff } from '../../reading/diff-view';
import { LedgerQuery, LedgerQueryHandler } from './ledger-query';

/** How the rows of a view differ between two dates, or two points of the log. */
export class DiffView extends LedgerQuery<DiffRequest, ViewDiff> {}

@QueryHandler(DiffView)
export class DiffViewHandler extends LedgerQueryHandler<DiffView> {
  protected answer({ request, options }: DiffView): Promise<ViewDiff> {
    return diffView(this.ledger, this.actors.principalOf(options), request);
  }
}
