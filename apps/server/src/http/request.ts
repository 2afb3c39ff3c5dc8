import type { Access } from '../access/access';
import type { Session } from '../access/sign-in';

declare module 'fastify' {
  interface FastifyContextConfig {
    access?: Access;
  }

  interface FastifyRequest {
    /** Set by the gate, before any handler runs, on every route that is not open. */
    session?: Session;
    refusalCode?: string;
  }
}

export type QueryInput = Readonly<Record<string, string | string[] | undefined>>;
