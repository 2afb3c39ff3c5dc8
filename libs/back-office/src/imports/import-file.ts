import { Refusal } from '@rollbook/conventions';
import { choice, Field, readFields } from '@rollbook/declarations';
import {
  type FileSummary,
  type ImportFile,
  IMPORTERS,
  type ImportKind,
  ImportOptions,
  readImport,
} from '@rollbook/files';
import { type Principal, requireMayIssue } from '../access/roles';
import { type BackOffice } from '../nest/back-office';
import { type Outcome, type Submission } from '../writing/submission';

class KindOfFile {
  @Field(choice(Object.keys(IMPORTERS)), 'What the file holds.')
  kind!: ImportKind;
}

export interface ImportRequest extends ImportFile, Pick<Submission, 'dryRun' | 'onProgress'> {
  /** quotes, fixings, annex, auctions or trades. */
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
  const { commands, badRows, summary } = await readImport(kind, request, options, await backOffice.facts());

  // Where some rows are bad, a dry run of the others finds those that would be refused next.
  const dryRun = request.dryRun === true || badRows.count > 0;
  const submission = {
    commands,
    isFile: commands.length > 0,
    listEveryFault: true,
    dryRun,
    onProgress: request.onProgress,
  };
  const outcome = await backOffice
    .deskOf(principal)
    .submit(submission)
    .catch((error: unknown) => {
      if (error instanceof Refusal) badRows.refuseIfAny(error);
      throw error;
    });
  badRows.refuseIfAny();
  return { ...outcome, file: summary };
}
