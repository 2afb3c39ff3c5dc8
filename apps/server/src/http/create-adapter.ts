import { randomUUID } from 'node:crypto';
import { isIPv4, isIPv6, type Socket } from 'node:net';
import accepts from '@fastify/accepts';
import cors from '@fastify/cors';
import helmet from '@fastify/helmet';
import fastifyStatic from '@fastify/static';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { Refusal } from '@rollbook/conventions';
import { type FastifyInstance, type FastifyReply, LogController } from 'fastify';
import { type Settings } from '../settings';
import { CONTENT_SECURITY_POLICY, corsOptions } from './browser-policy';
import { HttpRefusal, malformedRequest, PROBLEM_TYPE, problemOf, sendProblem } from './problems';

const LONGEST_REQUEST_MS = 300_000;
const MAX_HEADER_BYTES = 64 * 1024;

export interface LogStream {
  write(line: string): unknown;
}

function unreadable(code: string): HttpRefusal {
  if (code === 'ERR_HTTP_REQUEST_TIMEOUT') {
    return new HttpRefusal(408, 'too-slow', 'The request took too long to arrive.');
  }
  if (code !== 'HPE_HEADER_OVERFLOW') return malformedRequest(400);
  const message = `The address and headers are larger than the limit of ${MAX_HEADER_BYTES / 1024} KiB.`;
  return new HttpRefusal(431, 'headers-too-large', message);
}

/** For what never became a request, and so has no reply to answer through. */
function refuseConnection({ code }: { code: string }, socket: Socket): void {
  const problem = problemOf(unreadable(code));
  const body = JSON.stringify(problem);
  const head = [
    `HTTP/1.1 ${problem.status} ${problem.title}`,
    `Content-Type: ${PROBLEM_TYPE}`,
    `Content-Length: ${Buffer.byteLength(body)}`,
    'Connection: close',
  ];
  if (socket.writable) socket.write(`${head.join('\r\n')}\r\n\r\n${body}`);
  socket.destroy();
}

function isAddressOrRange(text: string): boolean {
  const [, address = '', prefix = '1'] = /^([^/]+)(?:\/(\d+))?$/.exec(text) ?? [];
  const bits = isIPv4(address) ? 32 : isIPv6(address) ? 128 : 0;
  return Number(prefix) >= 1 && Number(prefix) <= bits;
}

function trustedProxies({ trustProxy }: Settings): string[] | false {
  if (trustProxy === undefined) return false;
  const ranges = trustProxy.split(',').map((range) => range.trim());
  if (ranges.every(isAddressOrRange)) return ranges;
  const message = 'trustProxy must be IP addresses or ranges such as 10.0.0.0/8, with commas between.';
  throw new Refusal('invalid-field', message, { field: 'trustProxy' });
}

export async function createAdapter(settings: Settings, stream: LogStream): Promise<FastifyAdapter> {
  const adapter = new FastifyAdapter({
    logger: {
      level: settings.logLevel,
      stream,
      formatters: { level: (level: string) => ({ level }) },
      timestamp: () => `,"time":"${new Date().toISOString()}"`,
    },
    // Fastify's own lines hold the whole URL, where a careless client may have put a token.
    logController: new LogController({ disableRequestLogging: true, requestIdLogLabel: 'requestId' }),
    genReqId: () => randomUUID(),
    trustProxy: trustedProxies(settings),
    requestTimeout: LONGEST_REQUEST_MS,
    http: { maxHeaderSize: MAX_HEADER_BYTES },
    return503OnClosing: false,
    // By then, the open requests have had their time to finish.
    forceCloseConnections: true,
    frameworkErrors: (error: Error, _request: unknown, reply: FastifyReply) => sendProblem(error, reply),
    clientErrorHandler: refuseConnection,
  });
  const fastify = adapter.getInstance<FastifyInstance>();
  // Each route reads its own body, against its own limit, once the sender is known to be allowed.
  fastify.removeAllContentTypeParsers();
  fastify.addContentTypeParser('*', (_request, _body, done) => done(null));
  await fastify.register(helmet, {
    contentSecurityPolicy: { useDefaults: false, directives: CONTENT_SECURITY_POLICY },
    frameguard: { action: 'deny' },
    // Whatever ends TLS in front of this server knows which hosts that should bind.
    hsts: false,
  });
  if (settings.allowOrigins !== undefined) await fastify.register(cors, corsOptions(settings.allowOrigins));
  await fastify.register(accepts);
  await fastify.register(fastifyStatic, { serve: false });
  return adapter;
}
