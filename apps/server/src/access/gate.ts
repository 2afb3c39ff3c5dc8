import { Inject, Injectable } from '@nestjs/common';
import { requireMayIssue, requireMayRead } from '@rollbook/back-office';
import { nameKey } from '@rollbook/conventions';
import { type FastifyReply, type FastifyRequest } from 'fastify';
import { SETTINGS, type Settings } from '../settings';
import { Allowance } from './allowance';
import { SignIn } from './sign-in';

const RATE_WINDOW_SECONDS = 10;

/** Every request passes here first, matched to a route or not, before any of its body is read. */
@Injectable()
export class Gate {
  readonly #requests: Allowance;

  constructor(
    @Inject(SignIn) private readonly signIn: SignIn,
    @Inject(SETTINGS) { maxRate }: Settings,
  ) {
    const most = maxRate * RATE_WINDOW_SECONDS;
    this.#requests = new Allowance(most, RATE_WINDOW_SECONDS, {
      code: 'too-many-requests',
      message: `You have passed the limit of ${most} requests in ${RATE_WINDOW_SECONDS} seconds. Wait, or send commands as one batch.`,
    });
  }

  async admit(request: FastifyRequest, reply: FastifyReply): Promise<void> {
    const { access = 'any-role' } = request.routeOptions.config;
    void reply.header('cache-control', 'no-store');
    if (access === 'open') return this.#requests.use(`address ${request.ip}`);

    request.session = await this.signIn.sessionOf(request.headers.authorization, request.ip);
    const { principal } = request.session;
    await this.#requests.use(`person ${nameKey(principal.name)}`);
    if (access === 'readers') requireMayRead(principal);
    if (access === 'writers') requireMayIssue(principal);
  }
}
