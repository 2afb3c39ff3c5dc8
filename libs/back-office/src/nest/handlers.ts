import { type Type } from '@nestjs/common';
import { LEDGER_COMMAND_HANDLERS } from './commands/ledger-command';
import { RestoreLedgerHandler } from './commands/restore-ledger';
import { SubmitBatchHandler } from './commands/submit-batch';
import { BrowseLogHandler } from './queries/browse-log';
import { DiffViewHandler } from './queries/diff-view';
import { ExplainFigureHandler } from './queries/explain-figure';
import { GatherEvidenceHandler } from './queries/gather-evidence';
import { ReconcileFileHandler } from './queries/reconcile-file';
import { ReviewProposalHandler } from './queries/review-proposal';
import { ShowEventHandler } from './queries/show-event';
import { ShowLevelFileHandler } from './queries/show-level-file';
import { ShowViewHandler } from './queries/show-view';
import { VerifyLedgerHandler } from './queries/verify-ledger';

export const HANDLERS: readonly Type[] = [
  ...LEDGER_COMMAND_HANDLERS,
  SubmitBatchHandler,
  RestoreLedgerHandler,
  ShowViewHandler,
  DiffViewHandler,
  ExplainFigureHandler,
  GatherEvidenceHandler,
  ShowLevelFileHandler,
  ReconcileFileHandler,
  BrowseLogHandler,
  ShowEventHandler,
  ReviewProposalHandler,
  VerifyLedgerHandler,
];
