import { type CallHandler, type ExecutionContext, Inject, Injectable, type NestInterceptor } from '@nestjs/common';
import { type FastifyReply, type FastifyRequest } from 'fastify';
import { finalize, type Observable } from 'rxjs';
import { AccessLog } from '../monitoring/access-log';
import { abandoned, shuttingDown } from './problems';
import { requestOf } from './request';

/** Follows each request until its work is over, and cancels that work when nobody is left to answer. */
@Injectable()
export class OpenRequests implements NestInterceptor {
  readonly #requests = new Set<FastifyRequest>();
  #onNoneLeft: (() => void) | undefined;

  constructor(@Inject(AccessLog) private readonly accessLog: AccessLog) {}

  /** Called by Fastify, since Nest's interceptors do not see a request that has no route or that a guard refuses. */
  follow(request: FastifyRequest, reply: FastifyReply): void {
    const writeLogLine = this.accessLog.begin(request, reply);
    void reply.headers({ 'x-request-id': request.id, 'cache-control': 'no-store' });
    request.cancellation = new AbortController();
    this.#requests.add(request);
    reply.raw.once('close', () => {
      const delivery = { hasBegun: reply.raw.headersSent, isWhole: reply.raw.writableFinished };
      if (!delivery.isWhole) request.cancellation.abort(abandoned());
      // A write that was already being stored goes through, and the log must say so.
      void Promise.resolve(request.handled).then(() => {
        writeLogLine(delivery);
        this.#requests.delete(request);
        if (this.#requests.size === 0) this.#onNoneLeft?.();
      });
    });
    if (this.#onNoneLeft) throw shuttingDown();
  }

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const request = requestOf(context);
    request.cancellation.signal.throwIfAborted();
    let settle = (): void => undefined;
    request.handled = new Promise((resolve) => (settle = resolve));
    // The exception filter runs after this, and has yet to note its refusal.
    return next.handle().pipe(finalize(() => setImmediate(settle)));
  }

  /** Refuses new requests from now on, and resolves once the open ones are over. */
  drain(): Promise<void> {
    return new Promise((resolve) => {
      this.#onNoneLeft = resolve;
      if (this.#requests.size === 0) resolve();
    });
  }

  cancelAll(): void {
    for (const { cancellation } of this.#requests) cancellation.abort(shuttingDown());
  }
}
