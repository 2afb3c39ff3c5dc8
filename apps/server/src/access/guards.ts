import { type CanActivate, type ExecutionContext, Inject, Injectable } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { catalogue, personKey, requireMayIssue, requireMayMonitor, requireMayRead } from '@rollbook/back-office';
import { Refusal } from '@rollbook/conventions';
import { type CommandDeclaration } from '@rollbook/declarations';
import { HttpRefusal } from '../http/problems';
import { requestOf } from '../http/request';
import { SETTINGS, type Settings } from '../settings';
import { accessOf } from './access';
import { RateLimit } from './rate-limit';
import { SignIn } from './sign-in';

const RATE_WINDOW_SECONDS = 10;

@Injectable()
class TokenGuard implements CanActivate {
  constructor(
    @Inject(Reflector) private readonly reflector: Reflector,
    @Inject(SignIn) private readonly signIn: SignIn,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    if (accessOf(this.reflector, context) === 'open') return true;
    const request = requestOf(context);
    request.session = await this.signIn.sessionOf(request.headers.authorization, request.ip);
    return true;
  }
}

@Injectable()
class RateGuard implements CanActivate {
  readonly #requests: RateLimit;

  constructor(@Inject(SETTINGS) { maxRate }: Settings) {
    const most = maxRate * RATE_WINDOW_SECONDS;
    this.#requests = new RateLimit(most, RATE_WINDOW_SECONDS, {
      code: 'too-many-requests',
      message: `You have passed the limit of ${most} requests in ${RATE_WINDOW_SECONDS} seconds. Wait, or send commands as one batch.`,
    });
  }

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const { session, ip } = requestOf(context);
    await this.#requests.use(session ? `person ${personKey(session.principal.name)}` : `address ${ip}`);
    return true;
  }
}

/** An unknown command in a path is a missing resource, where one in a batch is a bad body. */
function commandInPath(type: string | undefined): CommandDeclaration {
  try {
    return catalogue.command(type);
  } catch (error) {
    throw error instanceof Refusal ? new HttpRefusal(404, error.code, error.message) : error;
  }
}

@Injectable()
class RoleGuard implements CanActivate {
  constructor(@Inject(Reflector) private readonly reflector: Reflector) {}

  canActivate(context: ExecutionContext): boolean {
    const access = accessOf(this.reflector, context);
    const { session, params } = requestOf(context);
    if (!session) return access === 'open';
    const { principal } = session;
    if (access === 'readers') requireMayRead(principal);
    if (access === 'monitors') requireMayMonitor(principal);
    if (access === 'consumers') requireMayRead(principal, catalogue.view('published-levels'));
    if (access === 'as-the-view') requireMayRead(principal, catalogue.view(params.view));
    if (access === 'writers' || access === 'as-the-command') requireMayIssue(principal);
    if (access === 'as-the-command') requireMayIssue(principal, commandInPath(params.type));
    return true;
  }
}

/** Every route passes these in this order, before any of its body is read. */
export const GUARDS = [TokenGuard, RateGuard, RoleGuard];
