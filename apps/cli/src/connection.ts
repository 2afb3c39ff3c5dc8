import {
  type BackOffice,
  type LedgerApi,
  importFile,
  type ImportReport,
  type ImportRequest,
  openLedger,
} from '@rollbook/back-office';
import { RollbookClient, RollbookError } from '@rollbook/client';
import { Refusal } from '@rollbook/conventions';
import { type Command } from 'commander';
import { localPrincipal, mayCreateLedger, serverOf, settingOf, storeAddressOf } from './ledger-flags';
import { logReadingProgress } from './output/progress';

async function withClient<Result>(
  command: Command,
  server: string,
  work: (client: RollbookClient) => Promise<Result>,
): Promise<Result> {
  if (!/^https?:\/\/[^@?#]+$/i.test(server) || !URL.canParse(server)) {
    throw new Refusal('invalid-field', '--server must be a URL such as http://127.0.0.1:8080.', { field: 'server' });
  }
  const token = settingOf(command, 'token');
  if (token === undefined) {
    throw new Refusal('no-token', 'A server needs a token. Set ROLLBOOK_TOKEN, or give --token.', { field: 'token' });
  }
  try {
    return await work(new RollbookClient({ url: server, token }));
  } catch (error) {
    if (!(error instanceof RollbookError)) throw error;
    throw new Refusal(error.code, error.message, { field: error.field, line: error.line }, error.problems);
  }
}

export async function withBackOffice<Result>(
  command: Command,
  work: (backOffice: BackOffice) => Promise<Result>,
): Promise<Result> {
  if (serverOf(command) !== undefined) {
    const message = `${command.name()} needs the store itself, and cannot go through a server. Give --store, and not --server.`;
    throw new Refusal('needs-store', message, { field: 'server' });
  }
  const { backOffice, close } = await openLedger(storeAddressOf(command), {
    mustExist: !mayCreateLedger(command),
    onProgress: logReadingProgress(),
  });
  try {
    return await work(backOffice);
  } finally {
    await close();
  }
}

/** What can be done alike on a store and through a server. */
interface ImportingApi extends LedgerApi {
  importFile(request: ImportRequest): Promise<ImportReport>;
}

export function withApi<Result>(command: Command, work: (api: ImportingApi) => Promise<Result>): Promise<Result> {
  const server = serverOf(command);
  if (server !== undefined) return withClient(command, server, work);
  const principal = localPrincipal(command);
  return withBackOffice(command, (backOffice) =>
    work({ ...backOffice.apiFor(principal), importFile: (request) => importFile(backOffice, principal, request) }),
  );
}
