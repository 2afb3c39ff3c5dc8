import { QueryHandler } from '@nestjs/cqrs';
import { reconcileFile, type ReconcileRequest, type Reconciliation } from '../../imports/reconcile-file';
import { LedgerQuery, LedgerQueryHandler } from './ledger-query';

/** The breaks between another party's file and the ledger. */
export class ReconcileFile extends LedgerQuery<ReconcileRequest, Reconciliation> {}

@QueryHandler(ReconcileFile)
export class ReconcileFileHandler extends LedgerQueryHandler<ReconcileFile> {
  protected answer({ request, options }: ReconcileFile): Promise<Reconciliation> {
    this.requireReader(options);
    return reconcileFile(this.ledger, request);
  }
}
