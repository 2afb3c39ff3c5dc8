import { subtle } from 'node:crypto';
import { Refusal } from '@rollbook/conventions';
import { choice, Field, readFields } from '@rollbook/declarations';
import {
  type FileSummary,
  type ImportFile,
  IMPORTERS,
  type ImportKind,
  ImportOptions,
  readImport,
  recogniseFile,
  type Recognition,
  TableOptions,
} from '@rollbook/files';
import { type Principal, requireMayIssue } from '../access/roles';
import { type BackOffice } from '../nest/back-office';
import { type Outcome, type Submission } from '../writing/submission';

class KindOfFile {
  @Field(choice(Object.keys(IMPORTERS)), 'What the file holds.')
  kind!: ImportKind;
}

export interface ImportRequest extends ImportFile, Pick<Submission, 'dryRun' | 'idempotencyKey' | 'onProgress'> {
  /** quotes, fixings, annex, auctions, trades, credit-events, curves or options. */
  readonly kind: string;
  /** The fields of ImportOptions, as they arrived. */
  readonly options?: Readonly<Record<string, unknown>>;
}

/** What was read and skipped, beside the outcome of its commands: what changed, or would. */
export interface ImportReport extends Outcome {
  readonly file: FileSummary;
}

/** Reads a file against the ledger as it stands, and records all of it or nothing. */
export async function importFile(
  backOffice: BackOffice,
  principal: Principal,
  request: ImportRequest,
): Promise<ImportReport> {
  requireMayIssue(principal);
  const { kind } = readFields(KindOfFile, { kind: request.kind });
  const options = readFields(ImportOptions, request.options ?? {});
  const read = await readImport(kind, request, options, await backOffice.facts());
  const { commands, hasBadRows, summary } = read;
  const { fileName: name, idempotencyKey, signal, onProgress } = request;
  const submission = {
    commands,
    isFile: commands.length > 0,
    file: {
      name,
      sha256: Buffer.from(await subtle.digest('SHA-256', request.bytes)).toString('hex'),
    },
    idempotencyKey,
    listEveryFault: true,
    // Where some rows are bad, a dry run of the others finds those that would be refused next.
    dryRun: request.dryRun === true || hasBadRows,
    signal,
    onProgress,
  };
  const outcome = await backOffice
    .apiFor(principal)
    .submit(submission)
    .catch((error: unknown) => {
      const isOfRows =
        error instanceof Refusal && [error.place, ...error.problems].some(({ line }) => line !== undefined);
      if (isOfRows) read.refuseIfAny(error);
      throw error;
    });
  read.refuseIfAny();
  return { ...outcome, file: summary };
}

export interface RecogniseRequest extends ImportFile {
  /** The fields of TableOptions, as they arrived. */
  readonly options?: Readonly<Record<string, unknown>>;
}

/** Tells which kinds of import a file fits. It reads no ledger, but is work that only those who may import can ask for. */
export function recogniseImport(principal: Principal, request: RecogniseRequest): Promise<Recognition> {
  requireMayIssue(principal);
  return recogniseFile(request, readFields(TableOptions, request.options ?? {}));
}
