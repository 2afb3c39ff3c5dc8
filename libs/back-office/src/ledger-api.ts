import { type Envelope } from '@rollbook/event-log';
import { type Review, type ReviewOptions } from './approvals/review';
import { type LogPage, type LogRequest } from './audit/browse-log';
import { type EventDetail } from './audit/event-detail';
import { type ExplainedFigure, type ExplainRequest } from './audit/explain';
import { type Verification, type VerifyRequest } from './audit/verify';
import { type Evidence } from './evidence/evidence';
import { type EvidenceFormat } from './evidence/evidence-file';
import { type ReconcileRequest, type Reconciliation } from './imports/reconcile-file';
import { type DiffRequest, type ViewDiff } from './reading/diff-view';
import { type LevelFile, type LevelFileRequest } from './reading/level-file';
import { type Table, type ViewRequest } from './reading/show-view';
import { type Outcome, type Submission } from './writing/submission';

/** What one person can do with a ledger, whether it is open in this process or behind a server. */
export interface LedgerApi {
  submit(submission: Submission): Promise<Outcome>;
  show(request: ViewRequest): Promise<Table>;
  diff(request: DiffRequest): Promise<ViewDiff>;
  explain(request: ExplainRequest): Promise<ExplainedFigure>;
  evidence(request: ExplainRequest): Promise<Evidence>;
  /** Only through a server: the file that it writes, signed with its key if it has one. */
  evidenceFile?(request: ExplainRequest, format: EvidenceFormat): Promise<string>;
  levelFile(request: LevelFileRequest): Promise<LevelFile>;
  reconcile(request: ReconcileRequest): Promise<Reconciliation>;
  log(request: LogRequest): Promise<LogPage>;
  event(logPosition: number | string, knownAt?: number | string): Promise<EventDetail>;
  review(proposal: number | string, options?: ReviewOptions): Promise<Review>;
  verify(request: VerifyRequest): Promise<Verification>;
  /** The stored envelopes after a position, in pages. */
  export(afterPosition?: number): AsyncIterable<readonly Envelope[]>;
}
