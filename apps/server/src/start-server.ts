import { type AddressInfo, isIPv6 } from 'node:net';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { NestFactory } from '@nestjs/core';
import { type NestFastifyApplication } from '@nestjs/platform-fastify';
import { BackOffice, BackOfficeModule, type Clock, SigningKey } from '@rollbook/back-office';
import { Refusal } from '@rollbook/conventions';
import { openStore } from '@rollbook/event-log';
import { type FastifyBaseLogger, type FastifyInstance } from 'fastify';
import { OidcProvider } from './access/oidc/oidc-provider';
import { Feeds } from './feed/feeds';
import { createAdapter, type LogStream } from './http/create-adapter';
import { OpenRequests } from './http/open-requests';
import { ServerModule } from './server.module';
import { readSettings, type ServerSettings, type Settings } from './settings';

/** A stopping server gives its open requests this long to finish, and then this long to wind up once cancelled. */
const [TIME_TO_FINISH_MS, TIME_TO_CANCEL_MS] = [5000, 1500];
const PROGRESS_EVERY_MS = 3000;
/** This file runs from dist/apps/server/src. */
const BUILT_CONSOLE = join(__dirname, '../../../console');

export interface ServerOptions extends ServerSettings {
  /** The path of a SQLite file, or an esdb:// address. */
  readonly store: string;
  /** Where the lines of the log go. Default: standard error. */
  readonly logStream?: LogStream;
  readonly consoleFolder?: string;
  readonly clock?: Clock;
}

export interface RunningServer {
  readonly url: string;
  readonly backOffice: BackOffice;
  /** Ends the feeds, lets the open requests finish, and closes the ledger. */
  readonly close: () => Promise<void>;
}

/** A first start reads the whole log, which on a long one would otherwise look like a hang. */
function progressLogger(log: FastifyBaseLogger): (logPosition: number) => void {
  let [lastPageAt, nextLineAt] = [-Infinity, 0];
  return (logPosition) => {
    const now = performance.now();
    if (now - lastPageAt > PROGRESS_EVERY_MS) nextLineAt = now + PROGRESS_EVERY_MS;
    lastPageAt = now;
    if (now < nextLineAt) return;
    nextLineAt = now + PROGRESS_EVERY_MS;
    log.info({ position: logPosition }, 'reading the log');
  };
}

async function listen(application: NestFastifyApplication, { host, port }: Settings): Promise<string> {
  await application.init();
  try {
    await application.listen(port, host);
  } catch (error) {
    const { code = String(error) } = error as NodeJS.ErrnoException;
    const remedy =
      code === 'EADDRINUSE' ? 'The port is in use. Choose another with --port.' : 'Check --host and --port.';
    throw new Refusal('cannot-listen', `Cannot listen on ${host}, port ${port} (${code}). ${remedy}`);
  }
  const bound = application.getHttpServer().address() as AddressInfo;
  return `http://${isIPv6(host) ? `[${host}]` : host}:${bound.port}`;
}

async function shutDown(application: NestFastifyApplication): Promise<void> {
  const requests = application.get(OpenRequests);
  const drained = requests.drain();
  application.get(Feeds).endAll();
  await Promise.race([drained, pause(TIME_TO_FINISH_MS, undefined, { ref: false })]);
  requests.cancelAll();
  await Promise.race([drained, pause(TIME_TO_CANCEL_MS, undefined, { ref: false })]);
  await application.close();
}

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { store: address, logStream = process.stderr, consoleFolder = BUILT_CONSOLE, clock, ...given } = options;
  const settings = readSettings(given);
  const signingKey = settings.signingKey === undefined ? null : SigningKey.read(settings.signingKey);
  const adapter = await createAdapter(settings, logStream);
  const fastify = adapter.getInstance<FastifyInstance>();
  const provider = OidcProvider.of(settings, fastify.log);
  const store = await openStore(address);
  const module = ServerModule.around(BackOfficeModule.on(store, { clock, onProgress: progressLogger(fastify.log) }), {
    settings,
    provider,
    signingKey,
    consoleFolder,
    log: fastify.log,
  });
  const application = await NestFactory.create<NestFastifyApplication>(module, adapter, {
    logger: false,
    abortOnError: false,
    bodyParser: false,
  }).catch(async (error: unknown) => {
    await store.close();
    throw error;
  });

  const requests = application.get(OpenRequests);
  fastify.addHook('onRequest', (request, reply, done) => {
    requests.follow(request, reply);
    done();
  });
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> => (closing ??= shutDown(application).then(() => fastify.log.info('stopped')));
  const url = await listen(application, settings).catch(async (error: unknown) => {
    await application.close();
    throw error;
  });
  return { url, backOffice: application.get(BackOffice), close };
}
