export {
  type Actor,
  type BatchOptions,
  BrowseLog,
  type Checkpoint,
  type CommandOptions,
  DiffView,
  type EventSubscriber,
  ExplainFigure,
  GatherEvidence,
  LedgerCommand,
  LedgerEvent,
  LedgerEvents,
  type MessageOptions,
  type Outcome,
  ReconcileFile,
  ReviewProposal,
  RollbookModule,
  type RollbookOptions,
  ShowEvent,
  ShowLevelFile,
  ShowView,
  SubmitBatch,
  type Table,
  VerifyLedger,
} from '@rollbook/back-office';
export { Refusal } from '@rollbook/conventions';
export * from './generated/commands';
export * from './generated/events';
