import { type ArgumentsHost, createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { type FastifyReply, type FastifyRequest } from 'fastify';
import { type Session } from '../access/session';

/** What is learnt of a request while it is handled, for its line in the access log. */
export interface RequestNotes {
  /** The code of the refusal that it met, or with which its feed was ended. */
  code?: string;
  /** The types of command in a batch. */
  commands?: readonly string[];
  /** What became of a write. */
  written?: { readonly status: string; readonly position: number; readonly repeated: boolean };
}

declare module 'fastify' {
  interface FastifyRequest {
    /** Set by a guard on every route that is not open. */
    session?: Session;
    /** Aborted when the caller has gone, or when a server that is stopping can wait no longer. */
    cancellation: AbortController;
    /** Settles when the route's handler has, which may be after its caller has gone. */
    handled?: Promise<void>;
    notes?: RequestNotes;
  }
}

export type QueryInput = Readonly<Record<string, string | string[] | undefined>>;

export type RoutedRequest = FastifyRequest<{ Params: Record<string, string | undefined>; Querystring: QueryInput }>;

export const requestOf = (host: ArgumentsHost): RoutedRequest => host.switchToHttp().getRequest();
export const replyOf = (host: ArgumentsHost): FastifyReply => host.switchToHttp().getResponse();

export function noteOn(request: FastifyRequest, notes: RequestNotes): void {
  request.notes = { ...request.notes, ...notes };
}

/** Gives a handler the AbortSignal of its request. */
export const Signal = createParamDecorator(
  (_: unknown, context: ExecutionContext) => requestOf(context).cancellation.signal,
);
