import { STATUS_CODES } from 'node:http';
import { type ArgumentsHost, Catch, type ExceptionFilter } from '@nestjs/common';
import { type ProblemDetails } from '@rollbook/client';
import { Refusal } from '@rollbook/conventions';
import { StoreFailure } from '@rollbook/event-log';
import { FileRefusal } from '@rollbook/files';
import { type FastifyReply } from 'fastify';
import { noteOn, replyOf } from './request';

export const PROBLEM_TYPE = 'application/problem+json';

/** A refusal that belongs to HTTP rather than to the ledger. */
export class HttpRefusal extends Refusal {
  constructor(
    readonly status: number,
    code: string,
    message: string,
    readonly headers: Readonly<Record<string, string>> = {},
  ) {
    super(code, message);
  }
}

export const retryAfter = (milliseconds: number): Record<string, string> => ({
  'retry-after': String(Math.max(1, Math.ceil(milliseconds / 1000))),
});

export const shuttingDown = (): HttpRefusal =>
  new HttpRefusal(503, 'shutting-down', 'The server is shutting down. Try again shortly.', retryAfter(1000));

/** Nobody receives this refusal, but it is logged. The status is the one that nginx logs for the same. */
export const abandoned = (): HttpRefusal =>
  new HttpRefusal(499, 'abandoned', 'The caller went away before the answer was ready.');

export const unknownRoute = (): HttpRefusal =>
  new HttpRefusal(404, 'unknown-route', 'No route has this method and path. /v1/openapi.json lists them.');

const CODES_BY_STATUS = {
  400: ['invalid-field', 'one-of-fields', 'not-a-command', 'not-json', 'not-text'],
  403: ['forbidden', 'same-person'],
  409: ['command-id-reused', 'superseded', 'proposal-decided', 'proposal-lapsed', 'has-dependents', 'another-history'],
  413: ['file-too-large'],
  499: ['abandoned'],
  503: ['busy'],
};
const STATUS_BY_CODE = new Map(
  Object.entries(CODES_BY_STATUS).flatMap(([status, codes]) => codes.map((code) => [code, Number(status)])),
);

/** For a refusal by the ledger. Keys that name nothing are a 404 in a read, and a broken rule in a write. */
export function statusOfCode(code: string, method: string): number {
  return STATUS_BY_CODE.get(code) ?? (method !== 'POST' && code.startsWith('unknown-') ? 404 : 422);
}

function statusOf(refusal: Refusal, method: string): number {
  if (refusal instanceof HttpRefusal) return refusal.status;
  if (refusal instanceof StoreFailure) return 503;
  return statusOfCode(refusal.code, method);
}

export function problemOf(refusal: Refusal, method = 'GET'): ProblemDetails {
  const status = statusOf(refusal, method);
  const { code, message, place, problems } = refusal;
  const title = STATUS_CODES[status] ?? '';
  const file = refusal instanceof FileRefusal ? refusal.file : undefined;
  return { type: 'about:blank', title, status, code, detail: message, ...place, problems, file };
}

/** Nest's errors give their status as `status`, and Fastify's as `statusCode`. */
export function refusalOf(error: unknown, { log, request }: FastifyReply): Refusal {
  if (error instanceof StoreFailure) log.error({ code: error.code }, error.message);
  // The ledger knows only that its work was cancelled. The signal knows whether the caller went or the server is stopping.
  if (error instanceof Refusal)
    return error.code === 'abandoned' ? (request.cancellation.signal.reason as Refusal) : error;
  if (error instanceof Error && error.name === 'ProjectionDamaged') {
    return new HttpRefusal(503, 'not-ready', 'The projection is being rebuilt. Try again shortly.', retryAfter(1000));
  }
  const { statusCode, status = statusCode ?? 500 } = Object(error) as { status?: number; statusCode?: number };
  if (status === 404) return unknownRoute();
  if (status >= 400 && status < 500) return malformedRequest(status);
  log.error({ err: error }, 'a request failed');
  return new HttpRefusal(500, 'internal-error', `The server failed. Its log has the details, under ${request.id}.`);
}

export function malformedRequest(status: number): HttpRefusal {
  return new HttpRefusal(status, 'malformed-request', "The request's address or headers cannot be read.");
}

export function sendProblem(error: unknown, reply: FastifyReply): void {
  const refusal = refusalOf(error, reply);
  noteOn(reply.request, { code: refusal.code });
  if (reply.raw.headersSent || reply.raw.destroyed) return void reply.raw.destroy();
  const problem = problemOf(refusal, reply.request.method);
  void reply
    .status(problem.status)
    .removeHeader('content-disposition')
    .headers(refusal instanceof HttpRefusal ? refusal.headers : {})
    .type(PROBLEM_TYPE)
    .send(JSON.stringify(problem));
}

/** Answers every error, expected or not, with an RFC 9457 problem. */
@Catch()
export class ProblemFilter implements ExceptionFilter {
  catch(error: unknown, host: ArgumentsHost): void {
    sendProblem(error, replyOf(host));
  }
}
