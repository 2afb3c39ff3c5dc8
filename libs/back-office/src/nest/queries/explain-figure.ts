import { QueryHandler } from '@nestjs/cqrs';
import { type ExplainedFigure, explainFigure, type ExplainRequest } from '../../audit/explain';
import { LedgerQuery, LedgerQueryHandler } from './ledger-query';

/** The terms of one figure, and the events behind them. */
export class ExplainFigure extends LedgerQuery<ExplainRequest, ExplainedFigure> {}

@QueryHandler(ExplainFigure)
export class ExplainFigureHandler extends LedgerQueryHandler<ExplainFigure> {
  protected answer({ request, options }: ExplainFigure): Promise<ExplainedFigure> {
    this.requireReader(options);
    return explainFigure(this.ledger, request);
  }
}
