import { Inject, Injectable } from '@nestjs/common';
import { type FastifyReply, type FastifyRequest } from 'fastify';
import { shuttingDown } from '../http/problems';
import { Metrics } from './metrics';

/** Logs and counts every request as it ends, and knows when none is left. */
@Injectable()
export class Traffic {
  #inHand = 0;
  #onQuiet: (() => void) | undefined;

  constructor(@Inject(Metrics) private readonly metrics: Metrics) {}

  follow(request: FastifyRequest, reply: FastifyReply): void {
    const startedAt = performance.now();
    const address = request.ip;
    void reply.header('x-request-id', request.id);
    this.#inHand++;
    reply.raw.once('close', () => {
      const milliseconds = performance.now() - startedAt;
      const { method, refusalCode: code, session } = request;
      // The route's pattern, and never the URL, where a careless client may have put a token.
      const labels = { method, route: request.routeOptions.url ?? 'none', status: reply.raw.statusCode };
      this.metrics.requestSeconds.observe(labels, milliseconds / 1000);
      if (code !== undefined) this.metrics.refusals.inc({ code });
      const { name: actor, role } = session?.principal ?? {};
      request.log.info({ ...labels, code, actor, role, address, ms: Math.round(milliseconds) }, 'request');
      if (--this.#inHand === 0) this.#onQuiet?.();
    });
    if (this.#onQuiet) throw shuttingDown();
  }

  /** Refuses new requests from now on, and resolves once those in hand have been answered. */
  windDown(): Promise<void> {
    return new Promise((resolve) => {
      this.#onQuiet = resolve;
      if (this.#inHand === 0) resolve();
    });
  }
}
