import { Inject, Injectable } from '@nestjs/common';
import { catalogue } from '@rollbook/back-office';
import { IMPORTERS, RECONCILERS } from '@rollbook/files';
import { type FastifyReply, type FastifyRequest } from 'fastify';
import { abandoned } from '../http/problems';
import { type RoutedRequest } from '../http/request';
import { Metrics } from './metrics';

/** How much of its answer a caller had been sent when the connection was done with. */
export interface Delivery {
  readonly hasBegun: boolean;
  readonly isWhole: boolean;
}

const FILE_KINDS = new Set([...Object.keys(IMPORTERS), ...Object.keys(RECONCILERS)]);

/** Only declared names, and never other text of the URL, where a careless client may have put a token. */
function subjectOf(request: FastifyRequest): object {
  const { params, query, notes } = request as RoutedRequest;
  const among = (known: { has(name: string): boolean }, name: unknown): unknown =>
    typeof name === 'string' && known.has(name) ? name : undefined;
  return {
    view: among(catalogue.views, params.view ?? query.view),
    command: among(catalogue.commands, params.type),
    commands: notes?.commands,
    figure: among(catalogue.explainers, params.figure),
    kind: among(FILE_KINDS, params.kind),
  };
}

function endingOf({ request, raw }: FastifyReply, { hasBegun, isWhole }: Delivery) {
  const { code, written } = request.notes ?? {};
  // Closing the connection is how a reader ends a feed.
  const isFeed = hasBegun && request.routeOptions.url?.startsWith('/v1/feed') === true;
  const isCut = !isWhole && !isFeed;
  const status = hasBegun ? raw.statusCode : abandoned().status;
  const ofAnswer = status >= 500 ? 'failed' : status >= 400 ? 'refused' : 'answered';
  const ofCut = hasBegun && code !== undefined ? 'failed' : 'abandoned';
  return {
    status,
    outcome: written?.status ?? (isCut ? ofCut : ofAnswer),
    code: code ?? (isCut ? abandoned().code : undefined),
    position: written?.position,
    repeated: written?.repeated === true ? true : undefined,
  };
}

/** Logs and counts each request: who asked for what, with which credential, and what came of it. */
@Injectable()
export class AccessLog {
  constructor(@Inject(Metrics) private readonly metrics: Metrics) {}

  /** Gives the way to write the request's line, once it is over. */
  begin(request: FastifyRequest, reply: FastifyReply): (delivery: Delivery) => void {
    const startedAt = performance.now();
    const address = request.ip;
    return (delivery) => {
      const milliseconds = performance.now() - startedAt;
      const { status, ...ending } = endingOf(reply, delivery);
      const labels = { method: request.method, route: request.routeOptions.url ?? 'none', status };
      this.metrics.requestSeconds.observe(labels, milliseconds / 1000);
      if (ending.code !== undefined) this.metrics.refusals.inc({ code: ending.code });
      const { name: actor, role, credential } = request.session?.principal ?? {};
      const who = { actor, role, credential, address };
      request.log.info(
        { ...labels, ...subjectOf(request), ...ending, ...who, ms: Math.round(milliseconds) },
        'request',
      );
    };
  }
}
