import type * as Server from './start-server';

export { ServerSettings } from './settings';
export type { RunningServer, ServerOptions } from './start-server';

/** Opens the ledger and listens. The HTTP stack is loaded only now, so that other subcommands start quickly. */
export function startServer(options: Server.ServerOptions): Promise<Server.RunningServer> {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return (require('./start-server') as typeof Server).startServer(options);
}
