import type { RunningServer, ServerOptions } from './start-server';

export { ServerSettings } from './settings';
export type { RunningServer, ServerOptions };

/** Opens the ledger and listens. The HTTP stack is loaded only now, so that other subcommands start quickly. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  return (await import('./start-server.js')).startServer(options);
}
